import { fitFacets, powerOfTwo, type ScaledPoints, type Sieve } from '@hull/geom/internal';
import { shear } from './shear';

/** Round-off in finding a point's row is far below this share of the scaled range. */
const PADDING = 2 ** -30;

/** `cells` equal steps that lie strictly within the range of some values. Cell 0 and cell `cells + 1` are the rest. */
class Steps {
  readonly start: number;
  readonly width: number;
  /** The largest absolute value. */
  readonly reach: number;

  constructor(values: Float64Array, cells: number) {
    this.start = values.reduce((a, b) => Math.min(a, b)) + PADDING;
    this.width = (values.reduce((a, b) => Math.max(a, b)) - PADDING - this.start) / cells;
    this.reach = values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  }

  cellOf(value: number): number {
    return Math.floor((value - this.start) / this.width) + 1;
  }

  /** The greatest value of `factor` · x in cell 1. */
  peak(factor: number): number {
    return factor * (factor > 0 ? this.start + this.width : this.start);
  }
}

/** Narrows a run of columns to the heights z with `base + i · step + factor · z < 0`, for the ith of them. */
function narrow(limits: Float64Array, first: number, count: number, base: number, step: number, factor: number): void {
  const scale = -1 / factor;
  // A facet so steep that the scale overflows is upright, as far as the clearance can tell.
  if (scale < 0 && scale > -Infinity) {
    for (let i = 0, at = 2 * first + 1; i < count; i++, at += 2) {
      if ((base + i * step) * scale < limits[at]) limits[at] = (base + i * step) * scale;
    }
  } else if (scale > 0 && scale < Infinity) {
    for (let i = 0, at = 2 * first; i < count; i++, at += 2) {
      if ((base + i * step) * scale > limits[at]) limits[at] = (base + i * step) * scale;
    }
  } else {
    for (let i = 0; i < count; i++) if (base + i * step >= 0) limits[2 * (first + i)] = Infinity;
  }
}

/**
 * A sieve that lies strictly inside the hull with these vertices and corners, `cells` columns a side; or nothing if
 * the hull is too thin or too extreme in scale. A row of columns is bounded by just the facets that reach that row.
 */
export function sieveInside(vertices: ScaledPoints, corners: Uint32Array, cells: number): Sieve | undefined {
  const { dimension, powers } = vertices;
  const solid = dimension === 3;
  const { a, b, c, axes } = shear(vertices);
  const [rows, across, heights] = [new Steps(axes[0], cells), new Steps(axes[1], cells), new Steps(axes[2], 1)];
  if (powers.some((power) => Math.abs(power) > 900) || (solid && !(across.width > PADDING))) return undefined;

  // No coordinate in the grid, sheared or not, exceeds `reach`. In units of a plane's error bound, the plane then errs
  // by `reach` at most, and the fewer than 64 roundings here and in sifting by a sixteenth of that each.
  const reach = (1 + Math.abs(a) + across.reach) * (1 + Math.abs(c)) + Math.abs(b) + heights.reach;
  const clearance = 8 * reach;

  const side = cells + 2;
  const run = solid ? cells : 1;
  const firstOf = (row: number): number => (solid ? row * side + 1 : row);
  const limits = new Float64Array(2 * side ** (dimension - 1));
  for (let row = 1; row <= cells; row++) {
    for (let column = firstOf(row); column < firstOf(row) + run; column++) {
      limits[2 * column] = heights.start;
      limits[2 * column + 1] = heights.start + heights.width;
    }
  }

  const { planes, facets } = fitFacets(vertices, corners);
  facets.forEach((facet, i) => {
    const at = facet >> 1;
    const nz = planes[at + dimension - 1];
    const ny = solid ? planes[at + 1] + c * nz : 0;
    const nx = planes[at] + a * ny + b * nz;
    const base = planes[at + dimension] + clearance + rows.peak(nx) + across.peak(ny);
    const xs = Array.from(corners.subarray(i * dimension, (i + 1) * dimension), (corner) => axes[0][corner]);
    const last = Math.min(rows.cellOf(Math.max(...xs) + PADDING), cells);
    for (let row = Math.max(rows.cellOf(Math.min(...xs) - PADDING), 1); row <= last; row++) {
      narrow(limits, firstOf(row), run, base + (row - 1) * rows.width * nx, across.width * ny, nz);
    }
  });

  const scales = powers.map(powerOfTwo);
  return {
    origin: vertices.shifts,
    row: [scales[0] / rows.width, 1 - rows.start / rows.width],
    across: solid ? [(-a * scales[0]) / across.width, scales[1] / across.width, 1 - across.start / across.width] : [],
    height: solid ? [-b * scales[0], -c * scales[1], scales[2]] : [-b * scales[0], scales[1]],
    side,
    limits,
  };
}

import type { FlatPoints } from '@hull/geom';
import { powerOfTwo, type ScaledPoints, type Sieve } from '@hull/geom/internal';
import { planesOf } from './planes';
import { shear } from './shear';
import { Steps } from './steps';

/** Round-off in finding a point's cell is far below this share of the largest coordinate. */
const PADDING = 2 ** -44;

/** Narrows a run of columns to the heights z with `base + slope · y + factor · z < 0` for all y between their edges. */
function narrow(
  limits: Float64Array,
  first: number,
  edges: Float64Array,
  base: number,
  slope: number,
  factor: number,
): void {
  const scale = -1 / factor;
  const start = slope > 0 ? 2 : 1;
  const end = start + edges.length - 2;
  // A facet so steep that the scale overflows is upright, as far as the clearance can tell.
  if (scale < 0 && scale > -Infinity) {
    for (let i = start, at = 2 * first + 1; i < end; i++, at += 2) {
      const ceiling = (base + slope * edges[i]) * scale;
      if (ceiling < limits[at]) limits[at] = ceiling;
    }
  } else if (scale > 0 && scale < Infinity) {
    for (let i = start, at = 2 * first; i < end; i++, at += 2) {
      const floor = (base + slope * edges[i]) * scale;
      if (floor > limits[at]) limits[at] = floor;
    }
  } else {
    for (let i = start, at = 2 * first; i < end; i++, at += 2) if (base + slope * edges[i] >= 0) limits[at] = Infinity;
  }
}

/**
 * A sieve that lies strictly inside the hull with these vertices and corners, `cells` columns a side; or nothing if
 * the hull is too thin or too extreme in scale. With a `crowd`, the columns are narrow where its points are dense, and
 * `cells` must be 2 short of a power of two. A row of columns is bounded by just the facets that reach that row.
 */
export function sieveInside(
  vertices: ScaledPoints,
  corners: Uint32Array,
  cells: number,
  crowd?: FlatPoints,
): Sieve | undefined {
  const { dimension, powers, shifts } = vertices;
  const solid = dimension === 3;
  if (powers.some((power) => Math.abs(power) > 900)) return undefined;
  const scales = powers.map(powerOfTwo);
  const { a, b, c, axes } = shear(vertices);

  // No coordinate in the grid, sheared or not, exceeds `reach`. In units of a plane's error bound, the plane then errs
  // by `reach` at most, and the fewer than 64 roundings here and in sifting by a sixteenth of that each.
  const reach = 2 * (1 + Math.abs(a)) * (1 + Math.abs(c)) + 2 * Math.abs(b) + 1 + Math.abs(c);
  const clearance = 8 * reach;
  const padding = PADDING * reach;

  const sorted = (ofX: number, ofY: number): Float64Array | undefined =>
    crowd &&
    new Float64Array(crowd.count)
      .map(
        (_, i) =>
          ofX * (crowd.coordinates[i * dimension] - shifts[0]) +
          ofY * (crowd.coordinates[i * dimension + 1] - shifts[1]),
      )
      .sort();
  const rows = new Steps(axes[0], cells, padding, sorted(scales[0], 0));
  const across = solid
    ? new Steps(axes[1], cells, padding, sorted(-a * scales[0], scales[1]))
    : new Steps(axes[1], 1, 0);
  const [, bottom, top] = new Steps(axes[2], 1, padding).edges;
  if (!((solid ? Math.min(rows.width, across.width) : rows.width) > padding / cells)) return undefined;

  const side = cells + 2;
  const firstOf = (row: number): number => (solid ? row * side + 1 : row);
  const limits = new Float64Array(2 * side ** (dimension - 1));
  for (let row = 1; row <= cells; row++) {
    for (let column = firstOf(row), last = column + across.edges.length - 2; column < last; column++) {
      limits[2 * column] = bottom;
      limits[2 * column + 1] = top;
    }
  }

  planesOf(vertices, corners).forEach((plane, i) => {
    const nz = plane[dimension - 1];
    const ny = solid ? plane[1] + c * nz : 0;
    const nx = plane[0] + a * ny + b * nz;
    const xs = [0, 1, dimension - 1].map((k) => axes[0][corners[i * dimension + k]]);
    const [least, most] = [Math.min(...xs) - padding, Math.max(...xs) + padding];
    for (let row = 1; row <= cells && rows.edges[row] <= most; row++) {
      if (rows.edges[row + 1] < least) continue;
      const base = plane[dimension] + clearance + nx * rows.edges[nx > 0 ? row + 1 : row];
      narrow(limits, firstOf(row), across.edges, base, ny, nz);
    }
  });

  return {
    origin: shifts,
    row: rows.terms(scales[0]),
    across: solid ? across.terms(-a * scales[0], scales[1]) : [],
    height: solid ? [-b * scales[0], -c * scales[1], scales[2]] : [-b * scales[0], scales[1]],
    side,
    knots: crowd && Float64Array.of(...rows.knots, ...(solid ? across : rows).knots),
    limits,
  };
}

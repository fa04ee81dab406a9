import {
  addMultiple,
  ExactSpan,
  exactDifference,
  type IntegerRow,
  largestMagnitude,
  magnitudeOf,
  orthonormalize,
  projectPoints,
  ratioToDouble,
  rowAt,
  scaleToUnit,
  toIntegerRows,
} from '@hull/geom/internal';
import type { Boundary } from '../boundary';

/** The flat of a hull that lacks full rank, as a graph over the axes of its chart. */
export interface Flat {
  /** For each axis of the chart, the direction in the flat that moves by `minor` along it and not along the others. */
  readonly steps: readonly IntegerRow[];
  readonly minor: bigint;
  /** An orthonormal basis. */
  readonly basis: readonly Float64Array[];
  /** Content in the flat over content in the chart. */
  readonly stretch: number;
}

/** A hull of rank 0 or more, seen on `rank` of its axes, where it has volume. */
export interface Chart {
  readonly boundary: Boundary;
  readonly rank: number;
  readonly axes: readonly number[];
  /** `rank` coordinates for each vertex. */
  readonly coordinates: Float64Array;
  /** -1 where the chart shows the facets inside out, else 1. */
  readonly handedness: number;
  readonly flat?: Flat;
}

export const vertexAt = ({ coordinates, dimension }: Boundary, vertex: number): Float64Array =>
  rowAt(coordinates, dimension, vertex);

/** The column of the largest entry, or -1 if all are 0. */
function largestColumn(row: IntegerRow): number {
  const largest = largestMagnitude(row);
  return largest === 0n ? -1 : row.findIndex((x) => magnitudeOf(x) === largest);
}

function flatOf(span: ExactSpan, dimension: number): Flat {
  const { pivots, minor } = span;
  // `minor` times the unit vector of an axis is the sum of that axis's step and a remainder.
  const steps = pivots.map((axis) => {
    const unit = Array.from({ length: dimension }, (_, k) => (k === axis ? 1n : 0n));
    return span.remainderOf(unit).map((rest, k) => minor * unit[k] - rest);
  });
  const basis: Float64Array[] = [];
  let stretch = 1;
  for (const step of steps) {
    const vector = Float64Array.from(step, (x) => ratioToDouble(x, minor));
    stretch *= orthonormalize(vector, basis);
    basis.push(vector);
  }
  return { steps, minor, basis, stretch };
}

/**
 * The boundary's own axes may see its flat almost edge on. A chart takes those that see it squarely, so that passing
 * between the two loses no digits.
 */
export function chartOf(boundary: Boundary): Chart {
  const { rank, dimension, corners, vertices } = boundary;
  if (rank === dimension)
    return { boundary, rank, axes: boundary.axes, coordinates: boundary.coordinates, handedness: 1 };
  const facet = Array.from(corners.subarray(0, rank));
  // Some vertex lies off the first facet's plane, and from there the facet's spokes have a positive determinant.
  for (let apex = 0; ; apex++) {
    if (facet.includes(apex)) continue;
    const [origin, ...ends] = toIntegerRows([apex, ...facet].map((vertex) => vertexAt(boundary, vertex))).rows;
    const span = new ExactSpan();
    if (!ends.every((end) => span.add(exactDifference(end, origin), largestColumn))) continue;
    const axes = span.pivots;
    const { coordinates } = projectPoints(
      { coordinates: boundary.coordinates, dimension, count: vertices.length },
      axes,
    );
    return { boundary, rank, axes, coordinates, handedness: span.minor > 0n ? 1 : -1, flat: flatOf(span, dimension) };
  }
}

/** Writes the unit vector in the flat that is normal to the plane whose normal in the chart is `normal`. */
export function liftNormal(axes: readonly number[], flat: Flat, normal: Float64Array, target: Float64Array): void {
  target.fill(0);
  for (const unit of flat.basis) {
    let share = 0;
    for (let k = 0; k < axes.length; k++) share += unit[axes[k]] * normal[k];
    addMultiple(target, unit, share);
  }
  scaleToUnit(target);
}

import {
  addMultiple,
  exactDifference,
  type IntegerRow,
  lengthOf,
  orthonormalize,
  ratioToDouble,
  rowAt,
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

const magnitude = (integer: bigint): bigint => (integer < 0n ? -integer : integer);

/** Fraction-free Gauss-Jordan elimination on the largest entry of each row. Undefined if the rows are dependent. */
function eliminate(rows: IntegerRow[]): { axes: number[]; steps: IntegerRow[]; minor: bigint } | undefined {
  const axes: number[] = [];
  let minor = 1n;
  for (const row of rows) {
    const axis = row.reduce((best, x, k) => (magnitude(x) > magnitude(row[best]) ? k : best), 0);
    if (row[axis] === 0n) return undefined;
    rows.forEach((other, i) => {
      if (other !== row) rows[i] = other.map((x, k) => (x * row[axis] - row[k] * other[axis]) / minor);
    });
    axes.push(axis);
    minor = row[axis];
  }
  return { axes, steps: rows, minor };
}

function flatAlong(steps: readonly IntegerRow[], minor: bigint): Flat {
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
    const echelon = eliminate(ends.map((end) => exactDifference(end, origin)));
    if (!echelon) continue;
    const { axes, steps, minor } = echelon;
    const coordinates = new Float64Array(vertices.length * rank);
    for (let i = 0; i < coordinates.length; i++) {
      coordinates[i] = boundary.coordinates[Math.floor(i / rank) * dimension + axes[i % rank]];
    }
    return { boundary, rank, axes, coordinates, handedness: minor > 0n ? 1 : -1, flat: flatAlong(steps, minor) };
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
  const length = lengthOf(target);
  for (let k = 0; k < target.length; k++) target[k] /= length;
}

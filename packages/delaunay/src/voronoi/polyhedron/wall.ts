import {
  gridExponent,
  type IntegerRow,
  largestMagnitude,
  lowestBit,
  negate,
  ratioToDouble,
  toInteger,
  UNDERFLOW,
  unitVector,
} from '@hull/geom/internal';
import { isModerate, ROUNDING } from '../../arithmetic/rounding';
import type { Centers } from '../../centers/centers';

/** The factor by which a sum may be smaller than its terms, and still be good to about twelve digits. */
const MOST_CANCELLATION = 1000;

/** A halfspace as integers. The true normal is the row's times 2^exponent. */
interface ExactWall {
  readonly row: IntegerRow;
  readonly exponent: number;
}

/** A halfspace `normal · y + offset ≤ 0` that bounds a cell, with y measured from the cell's site. */
export interface Wall {
  /** Each entry is rounded once at most. */
  readonly normal: number[];
  readonly offset: number;
  /** The sum of the sizes of the terms that went into `offset`. */
  readonly offsetSize: number;
  /** The offset for coordinates measured from the origin; NaN if cancellation has taken too many of its digits. */
  readonly level: number;
  readonly exact: () => ExactWall;
}

function once(make: () => ExactWall): () => ExactWall {
  let made: ExactWall | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** The side of the bisector of two sites that belongs to the first. */
export function bisectorWall(centers: Centers, site: number, other: number): Wall {
  const { points, dimension, weights, furthest } = centers.mesh;
  const sign = furthest ? -1 : 1;
  const normal: number[] = [];
  let squared = 0;
  let middle = 0;
  let middleSize = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const from = points[site * dimension + axis];
    const to = points[other * dimension + axis];
    normal.push(sign * (to - from));
    squared += (to - from) * (to - from);
    middle += (to - from) * (to + from);
    middleSize += Math.abs((to - from) * (to + from));
  }
  const weight = weights ? weights[other] - weights[site] : 0;
  return {
    normal,
    offset: (sign * (weight - squared)) / 2,
    offsetSize: (Math.abs(weight) + squared) / 2,
    level: middleSize <= MOST_CANCELLATION * Math.abs(weight - middle) ? (sign * (weight - middle)) / 2 : NaN,
    exact: once(() => {
      const row = centers.exact.bisector(site, other);
      return { row: furthest ? negate(row) : row, exponent: centers.exact.exponent - 1 };
    }),
  };
}

/** A row `[...a, b]` of the region, as a site sees it. */
export function regionWall(centers: Centers, site: number, row: readonly number[]): Wall {
  const { points, dimension } = centers.mesh;
  const normal = row.slice(0, dimension);
  const level = row[dimension];
  let offset = level;
  let offsetSize = Math.abs(level);
  for (let axis = 0; axis < dimension; axis++) {
    const term = normal[axis] * points[site * dimension + axis];
    offset += term;
    offsetSize += Math.abs(term);
  }
  const exact = once(() => {
    const grid = centers.exact.exponent;
    const exponent = Math.min(gridExponent(normal), lowestBit(level) - grid);
    return { row: [...normal.map((x) => toInteger(x, exponent)), toInteger(level, exponent + grid)], exponent };
  });
  return { normal, offset, offsetSize, level, exact };
}

/** A point's height above a wall, or NaN unless its error is less than `tolerance` times its size. */
export function heightAbove(wall: Wall, position: readonly number[], error: number, tolerance: number): number {
  const { normal } = wall;
  let height = wall.offset;
  let size = wall.offsetSize;
  let slope = 0;
  for (let axis = 0; axis < normal.length; axis++) {
    height += normal[axis] * position[axis];
    size += Math.abs(normal[axis] * position[axis]);
    slope += Math.abs(normal[axis]);
  }
  const doubt = (normal.length + 3) * ROUNDING * size + slope * error + UNDERFLOW;
  return doubt < tolerance * Math.abs(height) ? height : NaN;
}

/** The wall's unit normal, and then its offset from the origin. */
export function equationOf(wall: Wall, centers: Centers): number[] {
  const { normal, level } = wall;
  const length = Math.hypot(...normal);
  // Adding 0 turns -0 into 0.
  if (isModerate(length) && Number.isFinite(level)) return [...normal, level].map((x) => x / length + 0);
  const { row } = wall.exact();
  const unit = unitVector(row, normal.length);
  const offset = ratioToDouble(row[normal.length], largestMagnitude(row.slice(0, -1)), centers.exact.exponent);
  return [...unit, offset * Math.max(...unit.map(Math.abs))];
}

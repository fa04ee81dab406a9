import type { FlatPoints } from '../points/flat-points';
import { flattenPoints, type PointOptions, type Points } from '../points/input';
import { forEachChunk, type Simd, simdFor, TERMS_AT } from './simd';

/** A box with sides along the axes. Around no points, `min` is Infinity and `max` is -Infinity. */
export interface Bounds {
  /** The least coordinate on each axis. */
  readonly min: number[];
  /** The greatest coordinate on each axis. */
  readonly max: number[];
}

function scalarBounds(coordinates: Float64Array, dimension: number): Bounds {
  const min: number[] = [];
  const max: number[] = [];
  for (let axis = 0; axis < dimension; axis++) {
    let least = Infinity;
    let most = -Infinity;
    // 0 after finite numbers and NaN after any other; adding it also turns -0 into 0.
    let poison = 0;
    for (let i = axis; i < coordinates.length; i += dimension) {
      const x = coordinates[i];
      if (x < least) least = x;
      if (x > most) most = x;
      poison += x - x;
    }
    min.push(least + poison);
    max.push(most + poison);
  }
  return { min, max };
}

function simdBounds(simd: Simd, coordinates: Float64Array, dimension: number): Bounds {
  // Four points have the same bounds as all: the least and the greatest of each lane, the last point among them.
  const corners = simd.doubles.subarray(TERMS_AT, TERMS_AT + 4 * dimension);
  for (let i = 0; i < 4; i++) corners.set(coordinates.subarray(-dimension), i * dimension);
  let poison = 0;
  forEachChunk(simd, coordinates, dimension, (pairs) => {
    poison += simd.bounds(0, pairs, dimension, 8 * TERMS_AT, 8 * (TERMS_AT + 2 * dimension));
  });
  return scalarBounds(poison === 0 ? corners : coordinates, dimension);
}

/** The bounds of unchecked points. An axis that holds NaN or an infinity gets NaN. */
export function boundsOf({ coordinates, dimension }: FlatPoints, simd = simdFor(coordinates.length)): Bounds {
  return simd ? simdBounds(simd, coordinates, dimension) : scalarBounds(coordinates, dimension);
}

export const allFinite = (points: FlatPoints): boolean => !boundsOf(points).min.some(Number.isNaN);

/** The smallest box around the points. */
export function bounds(points: Points, options?: PointOptions): Bounds {
  return boundsOf(flattenPoints(points, options));
}

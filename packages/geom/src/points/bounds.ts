import type { FlatPoints } from './flat-points';
import { flattenPoints, type PointOptions, type Points } from './input';

/** A box with sides along the axes. Around no points, `min` is Infinity and `max` is -Infinity. */
export interface Bounds {
  /** The least coordinate on each axis. */
  readonly min: number[];
  /** The greatest coordinate on each axis. */
  readonly max: number[];
}

/** The bounds of unchecked points. An axis that holds NaN or an infinity gets NaN. */
export function boundsOf({ coordinates, dimension }: FlatPoints): Bounds {
  const min: number[] = [];
  const max: number[] = [];
  for (let axis = 0; axis < dimension; axis++) {
    let least = Infinity;
    let most = -Infinity;
    // x - x is 0 for a finite x and NaN for any other, so this sum finds those without a branch. Adding it to the bounds
    // also turns -0 into 0.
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

export function allFinite({ coordinates }: FlatPoints): boolean {
  for (let i = 0; i < coordinates.length; i++) if (!Number.isFinite(coordinates[i])) return false;
  return true;
}

/** The smallest box around the points. */
export function bounds(points: Points, options?: PointOptions): Bounds {
  return boundsOf(flattenPoints(points, options));
}

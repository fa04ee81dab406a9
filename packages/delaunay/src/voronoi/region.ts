import { UNDERFLOW } from '@hull/geom/internal';
import { ROUNDING } from '../arithmetic/rounding';
import { readBounds, readClip, type VoronoiBounds } from './options';

type Placement = 'inside' | 'outside' | 'unsure';

/** The convex region that cells are clipped to. */
export class Region {
  /** Halfspaces `[...a, b]`, the box's first. */
  readonly rows: number[][] = [];
  readonly min: number[];
  readonly max: number[];
  /** How many of the rows are sides of the box. */
  readonly sideCount: number;
  /** Whether the region is a closed box and nothing else. */
  readonly isBox: boolean;
  readonly #dimension: number;

  constructor(dimension: number, bounds?: VoronoiBounds, clip?: ArrayLike<unknown>) {
    const { min, max } = readBounds(bounds, dimension);
    this.#dimension = dimension;
    this.min = min;
    this.max = max;
    for (let axis = 0; axis < dimension; axis++) {
      const along = (sign: number): number[] => min.map((_, k) => (k === axis ? sign : 0));
      if (min[axis] > -Infinity) this.rows.push([...along(-1), min[axis]]);
      if (max[axis] < Infinity) this.rows.push([...along(1), -max[axis]]);
    }
    this.sideCount = this.rows.length;
    for (const row of clip && dimension > 0 ? readClip(clip, dimension) : []) {
      // A row without a normal holds everywhere or nowhere.
      if (row[dimension] > 0 || row.some((x, axis) => x !== 0 && axis < dimension)) this.rows.push(row);
    }
    this.isBox = this.sideCount === 2 * dimension && this.rows.length === this.sideCount;
  }

  /** Takes back the round-off that may put a coordinate of a point in the region just outside the box. */
  clamp(coordinate: number, axis: number): number {
    return Math.min(Math.max(coordinate, this.min[axis]), this.max[axis]);
  }

  /**
   * Where a polytope lies, if doubles can tell. Its `count` corners are given relative to `origin`, with coordinates
   * that are at most `reach` in size and off by at most `error`.
   */
  place(origin: Float64Array, corners: Float64Array, count: number, reach: number, error: number): Placement {
    const { rows } = this;
    const dimension = this.#dimension;
    let placement: Placement = 'inside';
    for (let r = 0; r < rows.length; r++) {
      const row = rows[r];
      let offset = row[dimension];
      let size = Math.abs(offset);
      let slope = 0;
      for (let axis = 0; axis < dimension; axis++) {
        offset += row[axis] * origin[axis];
        size += Math.abs(row[axis] * origin[axis]);
        slope += Math.abs(row[axis]);
      }
      const doubt = (dimension + 2) * ROUNDING * (size + slope * reach) + slope * error + UNDERFLOW;
      if (offset + slope * reach < -doubt) continue;

      let lowest = Infinity;
      let highest = -Infinity;
      for (let k = 0; k < count; k++) {
        let height = offset;
        for (let axis = 0; axis < dimension; axis++) height += row[axis] * corners[k * dimension + axis];
        lowest = Math.min(lowest, height);
        highest = Math.max(highest, height);
      }
      if (lowest > doubt) return 'outside';
      if (!(highest < -doubt)) placement = 'unsure';
    }
    return placement;
  }
}

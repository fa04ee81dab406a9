import { HullError, type Point, type PointObject } from '@hull/geom';
import { describe, flattenPoint } from '@hull/geom/internal';
import { isList } from '../options';
import { ROUNDING, UNDERFLOW } from './dual/rounding';

/** A box by its least and greatest corner. A side at infinity is open. */
export interface VoronoiBounds {
  /** The least coordinate on each axis, or `-Infinity`. */
  readonly min: Point;
  /** The greatest coordinate on each axis, or `Infinity`. It must be more than `min`. */
  readonly max: Point;
}

export type Placement = 'inside' | 'outside' | 'unsure';

const invalid = (message: string): HullError => new HullError('INVALID_OPTION', message);

function readCorner(corner: Point, name: string, dimension: number): number[] {
  const { x, y, z } = corner as PointObject;
  const row: ArrayLike<unknown> = isList(corner) ? corner : z === undefined ? [x, y] : [x, y, z];
  // Without points there may be no dimension to hold the corner to.
  if (dimension > 0 && row.length !== dimension) {
    throw invalid(`Option 'bounds.${name}' must have ${dimension} coordinates like the points, but has ${row.length}.`);
  }
  return Array.from(row, (value, axis) => {
    if (typeof value === 'number' && !Number.isNaN(value)) return value;
    throw invalid(`Option 'bounds.${name}' has ${describe(value)} as coordinate ${axis}. Give a number.`);
  });
}

function readClip(clip: ArrayLike<unknown>, dimension: number): number[][] {
  const width = dimension + 1;
  const isFlat = typeof clip[0] === 'number';
  const count = isFlat ? Math.ceil(clip.length / width) : clip.length;
  return Array.from({ length: count }, (_, k) => {
    const row = isFlat ? Array.prototype.slice.call(clip, k * width, (k + 1) * width) : clip[k];
    try {
      return Array.from(flattenPoint(row as Point, width, `Row ${k} of option 'clip'`));
    } catch (cause) {
      if (!(cause instanceof HullError)) throw cause;
      throw invalid(`${cause.message} A row [...a, b] means a·x + b ≤ 0.`);
    }
  });
}

/** The convex region that cells are clipped to. */
export class Region {
  /** Halfspaces `[...a, b]`, the box's first. */
  readonly rows: number[][] = [];
  readonly min: number[];
  readonly max: number[];
  private readonly dimension: number;

  constructor(dimension: number, bounds?: VoronoiBounds, clip?: ArrayLike<unknown>) {
    this.dimension = dimension;
    this.min = bounds ? readCorner(bounds.min, 'min', dimension) : new Array(dimension).fill(-Infinity);
    this.max = bounds ? readCorner(bounds.max, 'max', dimension) : new Array(dimension).fill(Infinity);
    for (let axis = 0; axis < dimension; axis++) {
      const [low, high] = [this.min[axis], this.max[axis]];
      if (low >= high) {
        throw invalid(`Option 'bounds' runs from ${low} to ${high} on axis ${axis}. Make min less than max.`);
      }
      const along = (sign: number): number[] => this.min.map((_, k) => (k === axis ? sign : 0));
      if (low > -Infinity) this.rows.push([...along(-1), low]);
      if (high < Infinity) this.rows.push([...along(1), -high]);
    }
    for (const row of clip && dimension > 0 ? readClip(clip, dimension) : []) {
      // A row without a normal holds everywhere or nowhere.
      if (row[dimension] > 0 || row.some((x, axis) => x !== 0 && axis < dimension)) this.rows.push(row);
    }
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
    const { dimension, rows } = this;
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

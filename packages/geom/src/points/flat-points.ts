import { gather, packedSource } from './point-source';

/** A floating-point number type. */
export type Precision = 'float32' | 'float64';

/** Points in one array: coordinate `k` of point `i` is `coordinates[i * dimension + k]`. */
export interface FlatPoints {
  /** All finite. */
  readonly coordinates: Float64Array;
  /** 0 only when there is no point and no dimension was named. */
  readonly dimension: number;
  /** The number of points. */
  readonly count: number;
  /** The number type that the coordinates came in; `'float64'` if left out. */
  readonly precision?: Precision;
}

/** A copy of the points at `indexes`, in that order. */
export function pickPoints({ coordinates, dimension }: FlatPoints, indexes: Uint32Array | Int32Array): FlatPoints {
  const picked = gather(packedSource(coordinates, dimension), indexes, new Float64Array(indexes.length * dimension));
  return { coordinates: picked, dimension, count: indexes.length };
}

/** The points with only the coordinates on `axes`. */
export function projectPoints({ coordinates, dimension, count }: FlatPoints, axes: readonly number[]): FlatPoints {
  const projected = new Float64Array(count * axes.length);
  for (let i = 0, to = 0; i < count; i++) {
    for (let k = 0; k < axes.length; k++) projected[to++] = coordinates[i * dimension + axes[k]];
  }
  return { coordinates: projected, dimension: axes.length, count };
}

/** A flat array as nested rows of `width`, the form that `toJSON` gives. */
export function toRows(flat: ArrayLike<number>, width: number): number[][] {
  const rows: number[][] = [];
  for (let start = 0; width > 0 && start < flat.length; start += width) {
    const row: number[] = new Array(width);
    for (let k = 0; k < width; k++) row[k] = flat[start + k];
    rows.push(row);
  }
  return rows;
}

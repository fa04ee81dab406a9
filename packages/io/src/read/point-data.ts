import type { InputFormat } from './options';

/** Points that were read: all of a file, or one batch of it. */
export interface PointData {
  /** Coordinate `k` of point `i` is `coordinates[i * dimension + k]`. All are finite. */
  readonly coordinates: Float64Array;
  /** 0 only when the file has no point and declares no dimension. */
  readonly dimension: number;
  /** What the reader assumed or left out, in sentences for a person. A batch has those that are new. */
  readonly warnings: readonly string[];
  /** The format that was read, whether detected or named. */
  readonly format: InputFormat;
  /** The column of each coordinate: its name, or its position from 1 where it has none. */
  readonly columns: readonly (string | number)[];
  /** `'float32'` where the file declares a coordinate in single precision or less, which tells its round-off. */
  readonly precision: 'float32' | 'float64';
  /** Rows left out under `skipInvalid`. A batch counts its own. */
  readonly skipped: number;
  /** A text for each point, where the file has a column of them. */
  readonly labels?: readonly string[];
}

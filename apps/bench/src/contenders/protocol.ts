// A driver is a process that holds one library and one input. It is started with the arguments
//     TASK DIMENSION COUNT FILE
// where the file holds the doubles, and prints `{}` once it has read them. Then, for each line with a number of calls,
// it makes those calls and prints a `Reply` as one line of JSON. Converting the input to the library's own types and
// summing up the answer are not timed.

export type Task = 'hull' | 'delaunay' | 'cells';

/** A result in short, the same whatever its order. */
export interface Answer {
  /** The vertices of a hull or a triangulation, or the cells. */
  readonly points: number;
  /** The facets, the simplices, or the corners of all cells. */
  readonly pieces: number;
  /** The sum of the 32-bit words in the coordinates of a hull's vertices, or of the corners of all simplices. */
  readonly checksum: number;
}

export interface Reply extends Answer {
  /** The mean of the calls. */
  readonly milliseconds: number;
}

/** One side of a race. */
export interface Contender {
  /** Rejects with {@link CutOff} if the calls take longer than `limit` milliseconds. */
  run(calls: number, limit: number): Promise<Reply>;
  /** The most memory that its process has held so far, where the system tells. */
  peakBytes(): number | undefined;
  stop(): Promise<void>;
}

export class CutOff extends Error {}

// A driver is a process that holds one library and one input. It is started with the arguments
//     TASK DIMENSION COUNT FILE
// where the file holds the doubles, and prints `{}` once it has read them. Then, for each line with a number of calls,
// it makes those calls and prints a `Reply` as one line of JSON. Converting the input to the library's own types and
// summing up the answer are not timed. The driver of a contest makes its own input, and speaks in the same way.

import type { FlatPoints } from '@hull/geom';
import { scratchFile } from '../scratch';

export type Task = 'hull' | 'delaunay' | 'cells';

/** Saves the doubles, and returns the arguments that set a driver to work on them. */
export function driverArguments(task: Task, { coordinates, dimension, count }: FlatPoints): string[] {
  return [task, String(dimension), String(count), scratchFile(coordinates)];
}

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

/** A limit in milliseconds, so long that only a hang reaches it. */
export const PATIENCE = 180_000;

export class CutOff extends Error {}

/** One job, done by Hull and by a peer in turns. It suits any job that is not a plain hull or triangulation. */
export interface Contest {
  /** The name that selects the row on the command line. */
  readonly id: string;
  readonly title: string;
  /** What Hull is compared with. */
  readonly peer: string;
  /** How many times faster than the peer Hull should be. */
  readonly floor: number;
  /** Makes the input, which is not timed. */
  prepare(): Promise<Runs>;
}

/** Each function does the job once and gives its milliseconds, so that another program can report its own time. */
export interface Runs {
  ours(): number | Promise<number>;
  theirs(): number | Promise<number>;
}

/** The milliseconds that `job` takes. */
export function timed(job: () => unknown): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}

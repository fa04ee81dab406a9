import { startDriver } from '../contenders/driver-process';
import { PEERS, type PeerName } from '../contenders/peers';
import { type Contender, driverArguments, PATIENCE, type Task } from '../contenders/protocol';
import { flat } from '../workloads/shapes';

/** One job, done by Hull and perhaps by a rival. It suits any job that is not a plain hull or triangulation. */
export interface Contest {
  /** The name that selects the row on the command line. */
  readonly id: string;
  readonly title: string;
  /** What Hull is compared with, if anything. */
  readonly peer?: string;
  /** The library or program that the rival's side uses. */
  readonly needs?: PeerName;
  /** How many times faster than the rival Hull should be. */
  readonly floor?: number;
  /** The longest that Hull should take, for a job that has no rival. */
  readonly mostMilliseconds?: number;
  /** Makes the input, which is not timed. A `scale` below 1 shrinks it, unless it is small already. */
  prepare(scale?: number): Promise<Runs>;
}

/** Does a job once and gives its milliseconds, so that it can leave out a preparation or ask another program. */
type Run = () => number | Promise<number>;

export interface Runs {
  readonly ours: Run;
  readonly theirs?: Run;
  /** How many numbers were in Hull's latest result. */
  outputSize?(): number;
}

export type Side = 'ours' | 'theirs';

/** The milliseconds that `job` takes. */
export function timed(job: () => unknown): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** A run of a native peer. Its driver starts on first use, and lives as long as this process. */
export function nativeRun(peer: PeerName, task: Task, points: Float64Array, dimension: number): Run {
  let driver: Contender | undefined;
  return async () => {
    driver ??= await startDriver(
      [...PEERS[peer].find().command, ...driverArguments(task, flat(points, dimension))],
      true,
    );
    return (await driver.run(1, PATIENCE)).milliseconds;
  };
}

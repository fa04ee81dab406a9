import { type Answer, type Contender, CutOff } from '../contenders/protocol';

/** A turn repeats a short call until it lasts about this long, in milliseconds like the next two. */
const TURN = 30;
const WARM_UP = 400;
/** A contender that has had this much time takes only the turns that it must. */
const ALLOWANCE = 3000;

export interface Entry {
  start(): Promise<Contender>;
  /** Milliseconds after which a turn is cut off. */
  readonly limit: number;
  /** The fewest timed turns. With none, a call that uses up the allowance is not repeated. */
  readonly fewestTurns: number;
}

export interface Finish {
  readonly kind: 'finished';
  readonly median: number;
  readonly first: number;
  /** Of the whole process, after its first call. */
  readonly peakBytes: number | undefined;
  readonly answer: Answer;
}

export type Outcome = Finish | { kind: 'cut off'; limit: number } | { kind: 'failed'; cause: string };

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs one contender, pausing before each timed turn. */
async function* compete(
  { start, limit, fewestTurns }: Entry,
  turns: number,
  warmUp: number,
): AsyncGenerator<void, Outcome> {
  let contender: Contender | undefined;
  try {
    contender = await start();
    const { milliseconds: first, ...answer } = await contender.run(1, limit);
    const peakBytes = contender.peakBytes();
    const times: number[] = [];
    for (
      let latest = first, spent = first;
      times.length < turns && (spent < ALLOWANCE || times.length < fewestTurns);
    ) {
      const isWarm = spent >= warmUp;
      if (isWarm) yield;
      const calls = Math.ceil(TURN / Math.max(latest, 0.001));
      latest = (await contender.run(calls, limit)).milliseconds;
      spent += latest * calls;
      if (isWarm) times.push(latest);
    }
    return { kind: 'finished', median: times.length > 0 ? median(times) : first, first, peakBytes, answer };
  } catch (error) {
    return error instanceof CutOff ? { kind: 'cut off', limit } : { kind: 'failed', cause: (error as Error).message };
  } finally {
    await contender?.stop();
  }
}

/** Gives the contenders up to `turns` timed turns each, in rotation and never at once. */
export async function race(entries: readonly Entry[], turns: number, scale: number): Promise<Outcome[]> {
  const running = new Map(entries.map((entry, i) => [i, compete(entry, turns, WARM_UP * Math.min(scale, 1))]));
  const outcomes: Outcome[] = [];
  while (running.size > 0) {
    for (const [i, runner] of running) {
      const step = await runner.next();
      if (!step.done) continue;
      outcomes[i] = step.value;
      running.delete(i);
    }
  }
  return outcomes;
}

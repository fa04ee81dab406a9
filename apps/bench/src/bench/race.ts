import { type Answer, type Contender, CutOff, type Reply } from '../contenders/protocol';

/** A turn repeats a short call until it lasts about this long, in milliseconds like the next two. */
const TURN = 30;
const WARM_UP = 300;
/** A contender that has had this much time makes only the calls that it must. */
const ALLOWANCE = 800;
/** Calls two to four are timed one at a time. */
export const EARLY_CALLS = 3;

export interface Entry {
  start(): Promise<Contender>;
  /** Milliseconds after which a turn is cut off. */
  readonly limit: number;
  /** The fewest turns after the first call. With none, a call that uses up the allowance is not repeated. */
  readonly fewestTurns: number;
  /** The most processes in which the first call is timed. One, unless given. */
  readonly processes?: number;
}

/** Median milliseconds of the first call, of calls two to four, and of the calls after the warm-up. */
export type Times = Readonly<Record<'first' | 'early' | 'warm', number>>;

export interface Finish extends Times {
  readonly kind: 'finished';
  /** Of the whole process, after its first call. */
  readonly peakBytes: number | undefined;
  readonly answer: Answer;
}

export type Outcome = Finish | { kind: 'cut off'; limit: number } | { kind: 'failed'; cause: string };

function median(values: readonly number[]): number | undefined {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs one contender in one process, pausing before each warm turn. */
async function* takeTurns(entry: Entry, turns: number, warmUp: number): AsyncGenerator<void, Finish> {
  const contender = await entry.start();
  let spent = 0;
  // What a contender does around its calls, such as starting Python, comes out of its allowance too.
  const run = async (calls: number): Promise<Reply> => {
    const start = performance.now();
    const reply = await contender.run(calls, entry.limit);
    spent += Math.max(calls * reply.milliseconds, performance.now() - start);
    return reply;
  };
  try {
    const { milliseconds: first, ...answer } = await run(1);
    const peakBytes = contender.peakBytes();
    const early: number[] = [];
    const warm: number[] = [];
    let latest = first;
    for (let turn = 0; turn < entry.fewestTurns || (warm.length < turns && spent < ALLOWANCE); turn++) {
      const isEarly = turn < EARLY_CALLS;
      const isWarm = spent >= warmUp;
      if (isWarm) yield;
      latest = (await run(isEarly ? 1 : Math.ceil(TURN / Math.max(latest, 0.001)))).milliseconds;
      if (isEarly) early.push(latest);
      if (isWarm) warm.push(latest);
    }
    return { kind: 'finished', first, early: median(early) ?? first, warm: median(warm) ?? latest, peakBytes, answer };
  } finally {
    await contender.stop();
  }
}

/** The median first call: of the one that is known, and of more in fresh processes while the allowance lasts. */
async function repeatFirstCall({ start, limit, processes = 1 }: Entry, known: number): Promise<number> {
  const times = [known];
  let spent = known;
  while (times.length < processes && spent < ALLOWANCE) {
    const contender = await start();
    const { milliseconds } = await contender.run(1, limit).finally(() => contender.stop());
    times.push(milliseconds);
    spent += milliseconds;
  }
  return median(times) ?? known;
}

async function* compete(entry: Entry, turns: number, warmUp: number): AsyncGenerator<void, Outcome> {
  try {
    const finish = yield* takeTurns(entry, turns, warmUp);
    return { ...finish, first: await repeatFirstCall(entry, finish.first) };
  } catch (error) {
    if (error instanceof CutOff) return { kind: 'cut off', limit: entry.limit };
    return { kind: 'failed', cause: (error as Error).message };
  }
}

/** Gives the contenders up to `turns` warm turns each, in rotation and never at once. */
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

import type { ExactRows, MemoryBudget } from '@hull/geom/internal';
import { KernelRunner, type Workspace } from '@hull/set/internal';
import { KERNEL } from '../generated/kernel';
import type * as Exports from './kernel';

export type Kernel = typeof Exports;

/** The questions that the kernel leaves to BigInt. The kernel's file `calls.ts` in @hull/geom describes them. */
export interface ExactCalls {
  heightInIntegers(point: number): number;
  compareInIntegers(a: number, b: number, axis: number): number;
  writeDigits(point: number): boolean;
}

/** An instance of the compiled engine, with its memory. */
export type Engine = Workspace<Kernel, ExactCalls>;

/** A list of points in the engine's memory. Only the kernel may read it. */
export type PointList = ReturnType<Kernel['newPointList']>;

/** Points in the engine's memory, and their true coordinates by input index. */
export interface Cloud {
  readonly list: PointList;
  readonly dimension: number;
  readonly rows: ExactRows;
}

/** No facet, and no point. */
export const NO_FACET = 0;
export const NO_POINT = -1;

export const ENGINES: KernelRunner<Kernel, ExactCalls> = /* @__PURE__ */ new KernelRunner(KERNEL);

/** Runs a job on an engine of its own. A job that is not `repeatable` is never started again, as `KernelRunner` explains. */
export function withEngine<Result>(budget: MemoryBudget, job: (engine: Engine) => Result, repeatable = true): Result {
  return ENGINES.run(budget, job, repeatable);
}

/** A copy of some whole numbers in the engine's memory. */
export function wordsIn(engine: Engine, values: ArrayLike<number>): Int32Array {
  const words = engine.kernel.newWords(values.length);
  engine.words(words, values.length).set(values);
  return words;
}

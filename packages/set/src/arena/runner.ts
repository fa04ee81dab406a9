import type { Budget } from './budget';
import { compile } from './wasm';
import { type CompiledKernel, FullMemory, Workspace } from './workspace';

/** A workspace of up to this many bytes is kept for good, since a weak reference costs a small job too much time. */
const SMALL = 2 ** 22;
/** A larger one waits for the next job only until the collector wants it, and one above this is dropped at once. */
const LARGE = 2 ** 28;

/**
 * Runs jobs on a kernel: as WebAssembly, or as JavaScript where that is forbidden or has too little memory. It reuses
 * workspaces, because touching fresh memory can take longer than the work itself.
 */
export class KernelRunner<Kernel extends { resetMemory(): void }, Calls> {
  readonly #compiled: CompiledKernel<Kernel>;
  #module: WebAssembly.Module | null | undefined;
  #small: Workspace<Kernel, Calls> | undefined;
  #large: WeakRef<Workspace<Kernel, Calls>> | undefined;

  constructor(compiled: CompiledKernel<Kernel>) {
    this.#compiled = compiled;
  }

  /**
   * Runs a job in a workspace that nothing else uses meanwhile. The job must copy out what it returns. If WebAssembly's
   * memory ends well before the budget does, a job that is `repeatable` starts again as JavaScript.
   */
  run<Result>(budget: Budget, job: (space: Workspace<Kernel, Calls>) => Result, repeatable = true): Result {
    const space = this.take();
    const { available } = budget;
    try {
      return this.#runIn(space, budget, job);
    } catch (error) {
      if (!(error instanceof FullMemory)) throw error;
      if (!repeatable || available < 1.125 * space.claimed) throw budget.runtimeRefusal(space.purpose);
      budget.release(available - budget.available);
      return this.#runIn(new Workspace(this.#compiled, null), budget, job);
    }
  }

  /** A workspace for the caller to keep. */
  take(): Workspace<Kernel, Calls> {
    const idle = this.#large?.deref() ?? this.#small;
    if (idle === this.#small) this.#small = undefined;
    this.#large = undefined;
    if (this.#module === undefined) this.#module = compile(this.#compiled.hex);
    return idle ?? new Workspace(this.#compiled, this.#module);
  }

  #runIn<Result>(
    space: Workspace<Kernel, Calls>,
    budget: Budget,
    job: (space: Workspace<Kernel, Calls>) => Result,
  ): Result {
    space.budget = budget;
    space.purpose = 'the points';
    space.claimed = 0;
    space.kernel.resetMemory();
    const result = job(space);
    budget.release(space.claimed);
    space.calls = undefined;
    if (!space.isCompiled && this.#module) return result;
    if (space.peak <= SMALL) this.#small = space;
    else if (space.peak <= LARGE) this.#large = new WeakRef(space);
    return result;
  }
}

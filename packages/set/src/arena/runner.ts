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
    const space = this.#takeIdle() ?? this.#create();
    const { available } = budget;
    try {
      return job(space.begin(budget));
    } catch (error) {
      if (!(error instanceof FullMemory)) throw error;
      if (!repeatable || !space.isCompiled || available < 1.125 * space.claimed)
        throw budget.runtimeRefusal(space.purpose);
    } finally {
      budget.release(space.claimed);
      this.#putAside(space);
    }
    // With no limit there is nothing to give back, and the difference would be NaN.
    if (available < Infinity) budget.release(available - budget.available);
    const roomy = new Workspace<Kernel, Calls>(this.#compiled, null);
    try {
      return job(roomy.begin(budget));
    } catch (error) {
      throw error instanceof FullMemory ? budget.runtimeRefusal(roomy.purpose) : error;
    } finally {
      budget.release(roomy.claimed);
    }
  }

  /** A new workspace for the caller to keep. It is ready for a job with this budget. */
  take(budget: Budget): Workspace<Kernel, Calls> {
    return this.#create().begin(budget);
  }

  #create(): Workspace<Kernel, Calls> {
    if (this.#module === undefined) this.#module = compile(this.#compiled.hex);
    return new Workspace(this.#compiled, this.#module);
  }

  #takeIdle(): Workspace<Kernel, Calls> | undefined {
    const idle = this.#large?.deref() ?? this.#small;
    if (idle === this.#small) this.#small = undefined;
    this.#large = undefined;
    return idle;
  }

  #putAside(space: Workspace<Kernel, Calls>): void {
    space.calls = undefined;
    if (!space.isCompiled && this.#module) return;
    if (space.peak <= SMALL) this.#small = space;
    else if (space.peak <= LARGE) this.#large = new WeakRef(space);
  }
}

import type { Budget } from './budget';
import { instantiate } from './wasm';

type Call = (a: number, b: number, c: number, d: number, e: number) => unknown;

/** What the kernel compiler writes: one source, in two forms. */
export interface CompiledKernel<Kernel> {
  /** The WebAssembly module, in hexadecimal. */
  readonly hex: string;
  /** A new instance of the same source as JavaScript. */
  create(calls: Record<string, Call>): Kernel;
  /** The functions that the kernel calls outside itself, beside those for memory. */
  readonly callNames: readonly string[];
}

/** Thrown through a kernel when the runtime gives it no more memory. */
export class FullMemory extends Error {}

/** One instance of a kernel, with its memory. */
export class Workspace<Kernel extends { resetMemory(): void }, Calls> {
  readonly kernel: Kernel;
  /** The job in hand sets these three. */
  budget: Budget | undefined;
  calls: Calls | undefined;
  /** What memory is now being taken for, as an error would name it. */
  purpose = 'the points';
  /** How many bytes of the budget the kernel holds. */
  claimed = 0;
  /** The most that it has held in any job. Its memory does not shrink. */
  peak = 0;
  readonly #memory: WebAssembly.Memory | undefined;
  #buffer: ArrayBuffer | undefined = undefined;

  /** Runs as WebAssembly if there is a `module` and the runtime has room for it. */
  constructor(compiled: CompiledKernel<Kernel>, module: WebAssembly.Module | null) {
    const calls: Record<string, Call> = {
      claimMemory: (bytes) => {
        this.budget?.reserve(bytes, this.purpose);
        this.claimed += bytes;
        this.peak = Math.max(this.peak, this.claimed);
      },
      reportFullMemory: () => {
        throw new FullMemory();
      },
    };
    for (const name of compiled.callNames) {
      calls[name] = (a, b, c, d, e) => (this.calls as Record<string, Call>)[name](a, b, c, d, e);
    }
    const instance = module && instantiate<Kernel>(module, { calls });
    this.#memory = instance?.memory;
    this.kernel = instance ?? compiled.create(calls);
  }

  /** Forgets the last job, and charges the next one's memory to a budget. */
  begin(budget: Budget): this {
    this.budget = budget;
    this.purpose = 'the points';
    this.claimed = 0;
    this.kernel.resetMemory();
    return this;
  }

  get isCompiled(): boolean {
    return this.#memory !== undefined;
  }

  /**
   * A view of the first `length` words of an array that the kernel handed out. That array must not be read in any other
   * way, since in WebAssembly it is only an address. The view is void after any call that may allocate.
   */
  words(array: Int32Array, length: number): Int32Array {
    return this.#memory
      ? new Int32Array(this.#bufferOf(this.#memory), Number(array) >>> 0, length)
      : array.subarray(0, length);
  }

  /** Like {@link words}, for words that are not negative. */
  indexes(array: Int32Array, length: number): Uint32Array {
    if (this.#memory) return new Uint32Array(this.#bufferOf(this.#memory), Number(array) >>> 0, length);
    return new Uint32Array(array.buffer, array.byteOffset, length);
  }

  /** Like {@link words}, for doubles. */
  doubles(array: Float64Array, length: number): Float64Array {
    return this.#memory
      ? new Float64Array(this.#bufferOf(this.#memory), Number(array) >>> 0, length)
      : array.subarray(0, length);
  }

  /** Asking the memory for its buffer is slow, so the answer is kept until growth empties it. */
  #bufferOf(memory: WebAssembly.Memory): ArrayBuffer {
    if (!this.#buffer?.byteLength) this.#buffer = memory.buffer;
    return this.#buffer;
  }
}

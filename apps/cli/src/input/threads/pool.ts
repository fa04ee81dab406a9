import { Worker } from 'node:worker_threads';
import type { Sieve } from '@hull/core/internal';
import type { Layout, Run } from '@hull/io/internal';
import { PIECE_BYTES } from '../source';

/** Whole lines for a worker to parse. The bytes, and the room for their coordinates, lie in shared memory. */
export interface Job {
  readonly bytes: Uint8Array;
  readonly room: Float64Array;
  readonly layout: Layout;
  /** Sent when it changes, and applies from then on. */
  readonly sieve: Sieve | undefined;
}

/** A piece of the input on its way through the pool. */
export interface Task {
  readonly bytes: Uint8Array;
  readonly room: Float64Array;
  isDone: boolean;
  /** Stays undefined when the piece must be read in order. */
  run?: Run;
}

/** A worker, and what it has been sent. */
interface Lane {
  readonly worker: Worker;
  /** Sent and not yet answered, oldest first. */
  readonly tasks: Task[];
  /** The last one sent. */
  sieve?: Sieve;
}

/** Enough that a worker does not run dry while the main thread parses a piece or reduces the hull. */
export const TASKS_A_WORKER = 8;

/** A number and its separator take two bytes at least. Only the pages that are written take memory. */
const ROOM_BYTES = 4 * PIECE_BYTES;

/** Worker threads, and the buffers that they share with the main thread. */
export class Pool {
  readonly #lanes: Lane[] = [];
  readonly #spare: Task[] = [];
  #failure: Error | undefined;
  #wake = (): void => {};

  constructor(readonly size: number) {}

  /** A task with its own copy of the piece. Hand it to {@link release} when done with it. */
  createTask(piece: Uint8Array): Task {
    const old = this.#spare.pop();
    const bytes = new Uint8Array(old?.bytes.buffer ?? new SharedArrayBuffer(PIECE_BYTES), 0, piece.length);
    // Node's copy is a plain one, where `set` on shared memory goes a word at a time.
    Buffer.from(piece.buffer, piece.byteOffset, piece.length).copy(bytes);
    return { bytes, room: old?.room ?? new Float64Array(new SharedArrayBuffer(ROOM_BYTES)), isDone: false };
  }

  release(task: Task): void {
    this.#spare.push(task);
  }

  /** Sends the task to the least busy worker, unless all are full. */
  offer(task: Task, layout: Layout, sieve: Sieve | undefined): boolean {
    if (this.#lanes.length < this.size && this.#lanes.every(({ tasks }) => tasks.length > 0)) this.#startWorker();
    const lane = this.#lanes.reduce((a, b) => (b.tasks.length < a.tasks.length ? b : a));
    if (lane.tasks.length >= TASKS_A_WORKER) return false;
    lane.tasks.push(task);
    const { bytes, room } = task;
    lane.worker.postMessage({ bytes, room, layout, sieve: sieve === lane.sieve ? undefined : sieve } satisfies Job);
    lane.sieve = sieve;
    return true;
  }

  async finish(task: Task): Promise<void> {
    while (!task.isDone) {
      if (this.#failure) throw this.#failure;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }

  close(): void {
    for (const { worker } of this.#lanes) void worker.terminate();
  }

  #startWorker(): void {
    // The build puts the worker's entry beside every chunk.
    const worker = new Worker(new URL('worker.js', import.meta.url));
    const tasks: Task[] = [];
    worker.on('message', (run: Run | undefined) => {
      Object.assign(tasks.shift() as Task, { run, isDone: true });
      this.#wake();
    });
    worker.on('error', (error) => {
      this.#failure = error;
      this.#wake();
    });
    this.#lanes.push({ worker, tasks });
  }
}

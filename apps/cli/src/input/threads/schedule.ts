import type { Sieve } from '@hull/core/internal';
import { type Layout, type PointReader, parseRun } from '@hull/io/internal';
import type { Batch } from '../batch';
import { type Pool, TASKS_A_WORKER, type Task } from './pool';

/** Pieces that the main thread may parse ahead of a worker that is behind, as each is while it starts. */
const LEAD = 7;
/** After so many pieces in a row that had to be read again in order, the file is taken to be all like that. */
const MOST_REFUSALS = 16;

/** Shares the pieces of one text file between the pool and the main thread, and gives their points back in order. */
export class Schedule {
  readonly #queue: Task[] = [];
  #refusals = 0;
  readonly #reader: PointReader;
  readonly #layout: Layout;
  readonly #pool: Pool;
  readonly #sieve: (() => Sieve | undefined) | undefined;

  constructor(reader: PointReader, layout: Layout, pool: Pool, sieve: (() => Sieve | undefined) | undefined) {
    this.#reader = reader;
    this.#layout = layout;
    this.#pool = pool;
    this.#sieve = sieve;
  }

  /** Takes the next piece, and yields the batches whose turn has come. */
  async *add(piece: Uint8Array): AsyncGenerator<Batch> {
    const pool = this.#pool;
    const layout = this.#layout;
    const task = pool.createTask(piece);
    this.#queue.push(task);
    if (this.#refusals >= MOST_REFUSALS) {
      task.isDone = true;
    } else if (!pool.offer(task, layout, this.#sieve?.())) {
      task.run = parseRun(task.bytes, layout, task.room);
      task.isDone = true;
    }
    // Reading never yields to the event loop, which is where the workers' answers come in.
    await new Promise(setImmediate);
    yield* this.drain(LEAD + TASKS_A_WORKER * pool.size);
  }

  /** Yields what is ready, and waits until at most `limit` pieces are outstanding. */
  async *drain(limit: number): AsyncGenerator<Batch> {
    const queue = this.#queue;
    const reader = this.#reader;
    const pool = this.#pool;
    while (queue.length > limit || queue[0]?.isDone) {
      const task = queue.shift() as Task;
      await pool.finish(task);
      const run = task.run && reader.absorb(task.run) ? task.run : undefined;
      this.#refusals = run ? 0 : this.#refusals + 1;
      // The reader knows the line numbers, so it is the one to meet a fault.
      if (!run) reader.push(task.bytes);
      // The reader has taken over the run's warnings, less those that it gave before.
      const batch = reader.lend();
      yield run ? { ...run, warnings: batch.warnings } : batch;
      pool.release(task);
    }
  }
}

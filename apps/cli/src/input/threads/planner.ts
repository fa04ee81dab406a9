import type { Sieve } from '@hull/core/internal';
import type { PointReader } from '@hull/io/internal';
import type { Pool } from './pool';
import type { Schedule } from './schedule';

/** On less text than this, a worker does not win back the time that it takes to start. */
const LARGE_BYTES = 192 * 2 ** 20;
/** Each thread costs memory, and a pipe's writer needs a core too. */
const MOST_FOR_FILES = 4;
const MOST_FOR_PIPES = 2;

/** Decides when the input is worth worker threads, and keeps them from one file to the next. */
export class ThreadPlanner {
  #pool: Pool | undefined;
  #bytes = 0;
  readonly #threads: number | undefined;
  readonly #sieve: (() => Sieve | undefined) | undefined;

  constructor(threads: number | undefined, sieve: (() => Sieve | undefined) | undefined) {
    this.#threads = threads;
    this.#sieve = sieve;
  }

  /** Counts a piece that was read in order, and gives a schedule if the rest of the file should be shared out. */
  async plan(reader: PointReader, pieceBytes: number, fileBytes: number | undefined): Promise<Schedule | undefined> {
    const { layout } = reader;
    this.#bytes += pieceBytes;
    const isLarge = Math.max(this.#bytes, fileBytes ?? 0) >= LARGE_BYTES;
    if (!layout || (this.#threads === undefined && !isLarge)) return undefined;
    const most = fileBytes === undefined ? MOST_FOR_PIPES : MOST_FOR_FILES;
    const threads = this.#threads ?? Math.min(most, (await import('node:os')).availableParallelism());
    if (threads === 1) return undefined;
    const [{ Pool }, { Schedule }] = await Promise.all([import('./pool'), import('./schedule')]);
    this.#pool ??= new Pool(threads - 1);
    return new Schedule(reader, layout, this.#pool, this.#sieve);
  }

  close(): void {
    this.#pool?.close();
  }
}

import { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryBudget } from '@hull/geom/internal';
import { writeFully } from '../../system/descriptor';
import { PIECE_BYTES } from '../source';

/** Node refuses a single read of 2 GiB or more. */
const MOST_READ = 2 ** 30;

/** A file whose bytes can be read in any order, as formats with an index or a footer need. */
export class InputFile {
  /** As the user gave it, to find the files beside it; `-` for standard input. */
  readonly path: string;
  readonly size: number;
  readonly #descriptor: number;
  readonly #memoryLimit: number | undefined;
  readonly #scratchFolder: string | undefined;

  constructor(path: string, memoryLimit?: number, copy?: { descriptor: number; folder: string }) {
    this.path = path;
    this.#descriptor = copy?.descriptor ?? openSync(path, 'r');
    this.#scratchFolder = copy?.folder;
    this.#memoryLimit = memoryLimit;
    this.size = fstatSync(this.#descriptor).size;
  }

  /** A pipe or gzip data can only be read in order, so its content goes to a scratch file first. */
  static async copyOf(
    pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    path: string,
    memoryLimit?: number,
  ): Promise<InputFile> {
    const folder = mkdtempSync(join(tmpdir(), 'hull-'));
    const descriptor = openSync(join(folder, 'input'), 'w+');
    // An open file outlives its name, except on Windows. So even a killed run leaves nothing behind.
    if (process.platform !== 'win32') rmSync(folder, { recursive: true });
    for await (const piece of pieces) writeFully(descriptor, piece);
    return new InputFile(path, memoryLimit, { descriptor, folder });
  }

  /** The bytes from `start` up to `end` or the end of the file, in a buffer of their own; by default all of them. */
  bytes(start = 0, end: number = this.size): Uint8Array<ArrayBuffer> {
    const length = Math.max(Math.min(end, this.size) - start, 0);
    new MemoryBudget(this.#memoryLimit).reserve(length, 'the content of the file');
    const bytes = new Uint8Array(length);
    let filled = 0;
    while (filled < length) {
      const count = readSync(this.#descriptor, bytes, filled, Math.min(length - filled, MOST_READ), start + filled);
      if (count === 0) break;
      filled += count;
    }
    return bytes;
  }

  /** All the bytes in order, a piece at a time. */
  *pieces(): Generator<Uint8Array<ArrayBuffer>> {
    for (let start = 0; start < this.size; start += PIECE_BYTES) yield this.bytes(start, start + PIECE_BYTES);
  }

  close(): void {
    closeSync(this.#descriptor);
    if (this.#scratchFolder) rmSync(this.#scratchFolder, { recursive: true, force: true });
  }
}

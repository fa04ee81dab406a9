import { closeSync, fstatSync, openSync } from 'node:fs';
import { usageError } from '../arguments/flag';
import { readFully, STANDARD_INPUT } from '../system/descriptor';

/** Fills the buffer, short of the end of the input, and gives the number of bytes. */
type Fill = (buffer: Uint8Array) => number | Promise<number>;

/** Large enough that a hand-over between threads costs little beside the parsing, and small enough to stay in cache. */
export const PIECE_BYTES = 2 ** 20;
const LINE_FEED = 10;
const GZIP_MAGIC = [0x1f, 0x8b];

export const sourceName = (path: string): string => (path === '-' ? 'standard input' : path);

/** The files that a command's operands name. With none, it reads standard input. */
export function inputPaths(operands: readonly string[]): readonly string[] {
  if (operands.filter((path) => path === '-').length > 1)
    throw usageError("Standard input, '-', can be read only once.");
  return operands.length > 0 ? operands : ['-'];
}

/** The bytes of a file, or of standard input for `-`. */
export class Source {
  readonly path: string;
  /** The bytes on disk; undefined for a pipe or a terminal. */
  readonly size: number | undefined;
  readonly #descriptor: number;
  #position = 0;
  /** A terminal would wait for more after its end of input, so the end is remembered. */
  #ended = false;
  #isGzipped = false;

  constructor(path: string) {
    this.path = path;
    this.#descriptor = path === '-' ? STANDARD_INPUT : openSync(path, 'r');
    const stats = fstatSync(this.#descriptor);
    this.size = stats.isFile() ? stats.size : undefined;
  }

  /** How much has been read, from 0 to 1, if that can be known. */
  get fraction(): number | undefined {
    return this.size ? this.#position / this.size : undefined;
  }

  /** Whether opening the path again would give the content. It is known once the first piece is read. */
  get isPlainFile(): boolean {
    return this.path !== '-' && this.size !== undefined && !this.#isGzipped;
  }

  /** The content, gunzipped if need be, in pieces that end with a line where one ends. Each overwrites the last. */
  async *pieces(): AsyncGenerator<Uint8Array> {
    try {
      const buffer = new Uint8Array(PIECE_BYTES);
      let fill: Fill = (space) => this.#fill(space);
      let kept = this.#fill(buffer.subarray(0, GZIP_MAGIC.length));
      this.#isGzipped = GZIP_MAGIC.every((byte, k) => buffer[k] === byte);
      if (this.#isGzipped) {
        fill = (await import('./gunzip')).gunzip(buffer.slice(0, kept), (space) => this.#fill(space));
        kept = 0;
      }
      for (;;) {
        const filled = kept + (await fill(buffer.subarray(kept)));
        if (filled < PIECE_BYTES) return yield buffer.subarray(0, filled);
        const lastBreak = buffer.lastIndexOf(LINE_FEED);
        const end = lastBreak < 0 ? filled : lastBreak + 1;
        yield buffer.subarray(0, end);
        buffer.copyWithin(0, end);
        kept = filled - end;
      }
    } finally {
      if (this.#descriptor !== STANDARD_INPUT) closeSync(this.#descriptor);
    }
  }

  #fill(buffer: Uint8Array): number {
    const count = this.#ended ? 0 : readFully(this.#descriptor, buffer);
    this.#ended = count < buffer.length;
    this.#position += count;
    return count;
  }
}

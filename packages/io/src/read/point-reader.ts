import { checkOptions } from '@hull/geom/internal';
import { Backlog } from './backlog';
import { plainBytes } from './binary/scalars';
import { declaredFormat } from './detect';
import type { FormatReader, Head } from './format-reader';
import { HEAD_BYTES } from './limits';
import { openReader } from './open-reader';
import { type ReadOptions, readRules } from './options';
import type { PointData } from './point-data';
import { type Layout, type Run, RunReader } from './run-reader';
import { PointSink } from './sink';
import { type Transcoder, transcoderFor } from './text/encoding';

/**
 * Reads a file that is pushed to it piece by piece. Points and errors do not depend on where the pieces are cut.
 *
 * To parse on several threads, push whole lines until `layout` is set, which takes `HEAD_BYTES` at least. Give the
 * layout and the further runs of whole lines to `parseRun`. Then, in the file's order, offer each result to `absorb`,
 * and push the bytes of those runs that have no result or are refused.
 */
export class PointReader {
  readonly #sink: PointSink;
  #backlog = new Backlog();
  #knowsEncoding = false;
  #transcode: Transcoder | undefined;
  #reader: FormatReader | undefined;
  /** Bytes to gather before reading on. Doubling it keeps a long record in small pieces linear. */
  #wanted = HEAD_BYTES;

  constructor(options: ReadOptions = {}) {
    checkOptions(options, readRules());
    this.#sink = new PointSink(options);
  }

  /** Whether {@link take} would give a point. */
  get hasPoints(): boolean {
    return this.#sink.length > 0;
  }

  /** What `parseRun` needs, as plain data; `undefined` for a file that can only be read in order. */
  get layout(): Layout | undefined {
    return this.#reader instanceof RunReader && !this.#transcode ? this.#reader.layout : undefined;
  }

  /** Reads the next bytes, which the caller may then reuse. `last` ends the file. */
  push(bytes: Uint8Array, last = false): void {
    const plain = plainBytes(bytes);
    const joined = this.#backlog.join(this.#transcode ? this.#transcode(plain, last) : plain);
    if (joined.length < this.#wanted && !last) {
      this.#backlog.keep(joined, 0);
    } else if (this.#knowsEncoding) {
      this.#read(joined, last);
    } else {
      this.#knowsEncoding = true;
      const head = joined.subarray(0, HEAD_BYTES);
      if (!declaredFormat(head)) this.#transcode = transcoderFor(head, this.#sink.options);
      // What has gathered is pushed again, to go through the transcoder.
      this.#backlog = new Backlog();
      this.push(joined, last);
    }
  }

  /** Ends the file. What remains is there to {@link take}. */
  end(): void {
    this.push(new Uint8Array(0), true);
  }

  /** The points since the last call. */
  take(): PointData {
    return this.#sink.take();
  }

  /** {@link take} without a copy: the next {@link push} overwrites these coordinates. */
  lend(): PointData {
    return this.#sink.lend();
  }

  /**
   * Counts a run from `parseRun` as read, or returns false when its bytes must be pushed. The run's points, labels
   * and skipped count are the caller's to use, after those that {@link take} has now.
   */
  absorb(run: Run): boolean {
    return this.#backlog.length === 0 && this.#reader instanceof RunReader && this.#reader.absorb(run);
  }

  #read(bytes: Uint8Array, last: boolean): void {
    this.#reader ??= openReader(headOf(bytes, last), this.#sink);
    const used = this.#reader.read(bytes, last);
    if (last) {
      this.#reader.finish();
      this.#sink.close();
    } else {
      this.#backlog.keep(bytes, used);
      this.#wanted = 2 * this.#backlog.length;
    }
  }
}

function headOf(bytes: Uint8Array, last: boolean): Head {
  return { bytes: bytes.subarray(0, HEAD_BYTES), whole: last && bytes.length < HEAD_BYTES };
}

import { compile, instantiate } from '@hull/set/internal';
import { WASM } from '../../generated/rows-wasm';
import type { PointSink } from '../sink';
import type { Cursor } from './cursor';
import { powerOfTen } from './scale';

/** The exports of assembly/rows.ts. */
interface Kernel {
  scanRows(
    text: number,
    most: number,
    width: number,
    delimiter: number,
    mark: number,
    one: number,
    reach: number,
    rows: number,
  ): number;
  stoppedAt(): number;
}

/** Bytes copied in at a time. Less text than this is not worth loading the kernel for. */
const WINDOW = 2 ** 15;
/** The kernel leaves powers of ten beyond this, either way, to the scalar path. */
const REACH = 64;
// Byte addresses: the powers of ten, the text, and the rows, which take at most four times the text's bytes.
const ONE_AT = 16 * REACH;
const TEXT_AT = 4096;
const ROWS_AT = 2 ** 16;
/** An attempt that reads fewer rows than this was not worth its copy, and doubles the wait for the next. */
const FEW_ROWS = 16;
const LONGEST_WAIT = 4096;

let loaded: (Kernel & { bytes: Uint8Array; rows: Float64Array }) | null | undefined;

function load(): typeof loaded {
  const module = compile(WASM);
  const kernel = module && instantiate<Kernel>(module);
  if (!kernel) return null;
  const powers = new Float64Array(kernel.memory.buffer);
  for (let exponent = -REACH; exponent <= REACH; exponent++) powers.set(powerOfTen(exponent), 2 * (exponent + REACH));
  return {
    ...kernel,
    bytes: new Uint8Array(kernel.memory.buffer),
    rows: new Float64Array(kernel.memory.buffer, ROWS_AT),
  };
}

/** Reads runs of lines that hold nothing but `width` plain numbers, in WebAssembly. The result is the same without it. */
export class BulkRows {
  readonly #width: number;
  readonly #delimiter: number;
  readonly #mark: number;
  #nextLine = 0;
  #wait = 1;

  /** `delimiter` and `mark` are bytes; a space stands for any run of blanks. */
  constructor(width: number, delimiter: number, mark: number) {
    this.#width = width;
    this.#delimiter = delimiter;
    this.#mark = mark;
  }

  /** From the start of a line, adds up to `most` rows to the sink and moves past them. Says whether there were any. */
  read(text: Cursor, sink: PointSink, most: number): boolean {
    if (text.line < this.#nextLine || text.bytes.length < WINDOW) return false;
    if (loaded === undefined) loaded = load();
    if (!loaded) return false;
    const window = text.bytes.subarray(text.position, text.position + WINDOW);
    // Shared memory is copied a byte at a time unless both sides are aligned alike.
    const start = TEXT_AT + (window.byteOffset % 8);
    loaded.bytes.set(window, start);
    loaded.bytes[start + window.length] = 0;
    const width = this.#width;
    const delimiter = this.#delimiter;
    const mark = this.#mark;
    const count = loaded.scanRows(start, Math.min(most, WINDOW), width, delimiter, mark, ONE_AT, REACH, ROWS_AT);
    sink.addRows(loaded.rows.subarray(0, count * width), width);
    text.skipLines(count, loaded.stoppedAt() - start);
    this.#wait = count < FEW_ROWS ? Math.min(2 * this.#wait, LONGEST_WAIT) : 1;
    this.#nextLine = text.line + this.#wait - 1;
    return count > 0;
  }
}

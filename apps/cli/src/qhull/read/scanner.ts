import { scanNumber } from '@hull/io/internal';
import { Fault } from '../fault';

const LINE_FEED = 10;
const SPACE = 32;
const POINT = 46;
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)\b/i;

/** Reads numbers across lines. As in Qhull, whatever does not start a number starts a comment to the line's end. */
export class Scanner {
  /** The number of the line being read, from 1. */
  line = 1;
  /** The first comment, which Qhull takes for the command that made the input. */
  title: string | undefined;
  /** The first line with a comment that touches a number, as in `1,5`: the usual cause of a wrong count. */
  cutLine: number | undefined;
  /** Ends in a line feed, as `scanNumber` needs. */
  private readonly bytes: Buffer;
  private readonly words: DataView;
  private readonly value = new Float64Array(1);
  private position = 0;

  constructor(input: Uint8Array) {
    const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
    this.bytes = bytes.at(-1) === LINE_FEED ? bytes : Buffer.concat([bytes, Buffer.of(LINE_FEED)]);
    this.words = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.byteLength);
  }

  /** The next number, or undefined at the end of the input or at a comment that `stop` matches. */
  number(stop?: RegExp): number | undefined {
    const { bytes, words, value } = this;
    while (this.position < bytes.length) {
      if (bytes[this.position] <= SPACE) {
        if (bytes[this.position++] === LINE_FEED) this.line++;
        continue;
      }
      const end = scanNumber(bytes, words, this.position, POINT, value, 0);
      if (end >= 0) return this.#take(value[0], end);
      const rest = this.#restOfLine();
      // A byte-order mark, or a blank beyond ASCII.
      const blanks = /^\s+/.exec(rest)?.[0];
      if (blanks) {
        this.position += Buffer.byteLength(blanks);
        continue;
      }
      if (NOT_FINITE.test(rest)) throw this.#notFinite(rest.split(/\s/)[0]);
      // `scanNumber` refuses a number before a letter that could start an exponent, as in `3d` or `0end`.
      const digits = /^[+-]?\.?\d[\d.]*/.exec(rest)?.[0];
      if (digits) return this.#take(Number(digits), this.position + digits.length);
      if (stop?.test(rest)) return undefined;
      this.title ??= rest.trim();
      if (bytes[this.position - 1] > SPACE) this.cutLine ??= this.line;
      this.position = this.#lineEnd();
    }
    return undefined;
  }

  /** Skips whole lines, numbers and all, through the first that matches, and says whether any input follows it. */
  skipThrough(pattern: RegExp): boolean {
    if (this.position > 0) this.#nextLine();
    while (this.position < this.bytes.length) {
      const text = this.#restOfLine().trim();
      this.#nextLine();
      if (pattern.test(text)) return this.position < this.bytes.length;
      if (text) this.title ??= text;
    }
    return false;
  }

  #take(value: number, end: number): number {
    if (!Number.isFinite(value)) throw this.#notFinite(this.bytes.toString('utf8', this.position, end));
    this.position = end;
    return value;
  }

  #notFinite(word: string): Fault {
    return new Fault(`Line ${this.line} has '${word.slice(0, 40)}'. Every coordinate must be a finite number.`);
  }

  #lineEnd(): number {
    return this.position < this.bytes.length ? this.bytes.indexOf(LINE_FEED, this.position) : this.position;
  }

  #restOfLine(): string {
    return this.bytes.toString('utf8', this.position, this.#lineEnd());
  }

  #nextLine(): void {
    this.position = this.#lineEnd() + 1;
    this.line++;
  }
}

import { findLineEnd, LINE_FEED, POINT, RETURN, readPlainLines, SPACE, scanNumber } from '@hull/io/internal';
import { parseError, type QhullError } from '../error';

const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)\b/i;
/** What follows the first digits of a number with a decimal comma or a thousands mark, or of a fraction. */
const REST_OF_NUMBER = /^[,/'’]\d/;

/**
 * Reads numbers across lines. As in Qhull, whatever does not start a number starts a comment to the line's end, even
 * within a word. The readers of @hull/io would take such a word for a fault or for a decimal comma.
 */
export class Scanner {
  /** The number of the line being read, from 1. */
  line = 1;
  /** The first comment, which Qhull takes for the command that made the input. */
  title: string | undefined;
  /** The first line with a comment that touches a number, as in `1,5`: the usual cause of a wrong count. */
  cutLine: number | undefined;
  /** The first line where such a comment looks like the rest of the number, which may be lost with the count right. */
  cutNumberLine: number | undefined;
  readonly #pieces: Iterator<Uint8Array, undefined>;
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  readonly #value = new Float64Array(1);
  #bytes: Uint8Array = new Uint8Array(0);
  #words: DataView = new DataView(new ArrayBuffer(0));
  #position = 0;

  /** Each piece ends in a line feed, as `scanNumber` needs. */
  constructor(pieces: Iterator<Uint8Array, undefined>) {
    this.#pieces = pieces;
  }

  /** The next number, or undefined at the end of the input or at a comment that `stop` matches. */
  number(stop?: RegExp): number | undefined {
    while (this.#skipBlanks()) {
      const end = scanNumber(this.#bytes, this.#words, this.#position, POINT, this.#value, 0);
      if (end >= 0) return this.#take(this.#value[0], end);
      const rest = this.#restOfLine();
      // A byte-order mark, or a blank beyond ASCII.
      const blanks = /^\s+/.exec(rest)?.[0];
      if (blanks) {
        this.#position += new TextEncoder().encode(blanks).length;
        continue;
      }
      if (NOT_FINITE.test(rest)) throw this.#notFinite(rest.split(/\s/)[0]);
      // `scanNumber` refuses a number before a letter that could start an exponent, as in `3d` or `0end`.
      const digits = /^[+-]?\.?\d[\d.]*/.exec(rest)?.[0];
      if (digits) return this.#take(Number(digits), this.#position + digits.length);
      if (stop?.test(rest)) return undefined;
      this.#skipComment(rest);
    }
    return undefined;
  }

  /** Reads the lines ahead into `room` for as long as each is `width` plain numbers. Gives the count of numbers. */
  plainLines(width: number, room: Float64Array): number {
    let count = 0;
    while (this.#skipBlanks()) {
      const { lines, end } = readPlainLines(this.#bytes, this.#position, width, room.subarray(count));
      count += lines * width;
      this.line += lines;
      this.#position = end;
      if (end < this.#bytes.length) break;
    }
    return count;
  }

  /** Skips whole lines, numbers and all, through the first that matches, and says whether any input follows it. */
  skipThrough(pattern: RegExp): boolean {
    if (this.#position > 0) this.#nextLine();
    while (this.#hasMore()) {
      const text = this.#restOfLine().trim();
      this.#nextLine();
      if (pattern.test(text)) return this.#hasMore();
      if (text) this.title ??= text;
    }
    return false;
  }

  #skipComment(text: string): void {
    this.title ??= text.trim();
    const touchesNumber = this.#bytes[this.#position - 1] > SPACE;
    if (touchesNumber) this.cutLine ??= this.line;
    if (touchesNumber && REST_OF_NUMBER.test(text)) this.cutNumberLine ??= this.line;
    this.#position = this.#lineEnd();
  }

  /** Says whether any input is left, and moves to the next piece if this one is spent. */
  #hasMore(): boolean {
    if (this.#position < this.#bytes.length) return true;
    const bytes = this.#pieces.next().value;
    if (!bytes) return false;
    this.#bytes = bytes;
    this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#position = 0;
    return true;
  }

  /** Skips blanks and line ends, and says whether anything follows them. */
  #skipBlanks(): boolean {
    while (this.#hasMore()) {
      const byte = this.#bytes[this.#position];
      if (byte > SPACE) return true;
      this.#position++;
      if (byte === LINE_FEED || (byte === RETURN && this.#bytes[this.#position] !== LINE_FEED)) this.line++;
    }
    return false;
  }

  #take(value: number, end: number): number {
    if (!Number.isFinite(value)) throw this.#notFinite(this.#textUpTo(end));
    this.#position = end;
    return value;
  }

  #notFinite(word: string): QhullError {
    return parseError(`Line ${this.line} has '${word.slice(0, 40)}'. Every coordinate must be a finite number.`);
  }

  #textUpTo(end: number): string {
    return this.#decoder.decode(this.#bytes.subarray(this.#position, end));
  }

  #lineEnd(): number {
    return findLineEnd(this.#bytes, this.#position);
  }

  #restOfLine(): string {
    return this.#textUpTo(this.#lineEnd());
  }

  #nextLine(): void {
    const end = this.#lineEnd();
    const isPair = this.#bytes[end] === RETURN && this.#bytes[end + 1] === LINE_FEED;
    this.#position = end + (isPair ? 2 : 1);
    this.line++;
  }
}

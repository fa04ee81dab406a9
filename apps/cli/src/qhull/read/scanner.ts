import { Fault } from '../fault';
import { DECIMAL } from './decimal';

const LINE_FEED = 10;
const NUMBER = new RegExp(String.raw`\s*${DECIMAL}`, 'y');
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)\b/i;

/** Reads numbers across lines. As in Qhull, whatever does not start a number starts a comment to the line's end. */
export class Scanner {
  /** The number of the line being read, from 1. */
  line = 0;
  /** The first comment, which Qhull takes for the command that made the input. */
  title: string | undefined;
  /** The first line with a comment that touches a number, as in `1,5`: the usual cause of a wrong count. */
  cutLine: number | undefined;
  private readonly bytes: Buffer;
  private next = 0;
  private text = '';
  private column = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  /** The next number, or undefined at the end of the input or at a comment that `stop` matches. */
  number(stop?: RegExp): number | undefined {
    do {
      NUMBER.lastIndex = this.column;
      if (NUMBER.test(this.text)) return this.take(NUMBER.lastIndex);
      const comment = this.text.slice(this.column).trim();
      if (comment === '') continue;
      if (NOT_FINITE.test(comment)) throw this.notFinite(comment.split(/\s/)[0]);
      if (stop?.test(comment)) return undefined;
      this.title ??= comment;
      if (this.column > 0 && this.text[this.column] === comment[0]) this.cutLine ??= this.line;
    } while (this.nextLine());
    return undefined;
  }

  /** Skips whole lines, numbers and all, through the first that matches, and says whether any input follows it. */
  skipThrough(pattern: RegExp): boolean {
    while (this.nextLine()) {
      if (pattern.test(this.text)) return this.nextLine();
      if (this.text.trim()) this.title ??= this.text.trim();
    }
    return false;
  }

  private take(end: number): number {
    const word = this.text.slice(this.column, end);
    const value = Number(word);
    if (!Number.isFinite(value)) throw this.notFinite(word.trim());
    this.column = end;
    return value;
  }

  private notFinite(word: string): Fault {
    return new Fault(`Line ${this.line} has '${word.slice(0, 40)}'. Every coordinate must be a finite number.`);
  }

  private nextLine(): boolean {
    if (this.next >= this.bytes.length) return false;
    const feed = this.bytes.indexOf(LINE_FEED, this.next);
    const end = feed < 0 ? this.bytes.length : feed;
    this.text = this.bytes.toString('utf8', this.next, end);
    this.next = end + 1;
    this.column = 0;
    this.line++;
    return true;
  }
}

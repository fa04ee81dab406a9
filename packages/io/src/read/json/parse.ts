import { describe } from '@hull/geom/internal';
import { parseError } from '../faults';
import type { Path } from './values';

const SPACING = /\s+|\/\/.*|#.*|\/\*[\s\S]*?\*\//y;
const TOKEN = /"[^"\\\n\r]*(?:\\.[^"\\\n\r]*)*"|[\w.+\u2212-]+|[\s\S]|$/y;
const NUMBER = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|NaN|Infinity)$/i;

/**
 * What `JSON.parse` cannot do: name the line of a fault or of a value, and accept the comments, trailing commas and
 * NaN that people and Python write. Nesting is limited before the text gets here.
 */
class CarefulParser {
  /** The line of the deepest value that was met on the way along `target`. */
  targetLine: () => number = () => this.#lineAt(0);
  #position = 0;
  #start = 0;
  readonly #text: string;
  readonly #firstLine: number;
  readonly #target: Path;

  constructor(text: string, firstLine: number, target: Path = []) {
    this.#text = text;
    this.#firstLine = firstLine;
    this.#target = target;
  }

  #lineAt(position: number): number {
    return this.#firstLine + (this.#text.slice(0, position).match(/\r\n?|\n/g)?.length ?? 0);
  }

  next(): string {
    SPACING.lastIndex = this.#position;
    while (SPACING.test(this.#text)) this.#position = SPACING.lastIndex;
    this.#start = this.#position;
    TOKEN.lastIndex = this.#position;
    const token = TOKEN.exec(this.#text)?.[0] ?? '';
    this.#position += token.length;
    return token;
  }

  #fault(token: string, expected: string): Error {
    const found = token === '' ? 'ends' : token === '"' ? 'has a quote that is not closed' : `has ${describe(token)}`;
    return parseError(
      `Line ${this.#lineAt(this.#start)} ${found} where JSON needs ${expected}. Correct it, or get a whole copy.`,
    );
  }

  #scalar(token: string): unknown {
    const plain = token.replaceAll('\u2212', '-');
    if (NUMBER.test(plain)) return Number(plain);
    try {
      return JSON.parse(token.replaceAll('\t', ' '));
    } catch {
      // In some Asian code pages, a character's second byte is a backslash.
      throw this.#fault(token, /^".*[^ -~]\\/.test(token) ? "UTF-8, or the option 'encoding'" : 'a value');
    }
  }

  /** Parses the value that starts with `token`. `depth` steps of the target lead to it, or it is -1. */
  value(token: string, depth: number): unknown {
    const start = this.#start;
    if (depth >= 0) this.targetLine = () => this.#lineAt(start);
    if (token !== '[' && token !== '{') return this.#scalar(token);
    const [close, container] = token === '[' ? [']', []] : ['}', Object.create(null)];
    for (let item = this.next(); item !== close; ) {
      let key = container.length;
      if (close === '}') {
        if (item.length < 2 || item[0] !== '"') throw this.#fault(item, 'a key in double quotes');
        key = this.#scalar(item);
        const colon = this.next();
        if (colon !== ':') throw this.#fault(colon, "':'");
        item = this.next();
      }
      container[key] = this.value(item, depth >= 0 && this.#target[depth] === key ? depth + 1 : -1);
      item = this.next();
      if (item === ',') item = this.next();
      else if (item !== close) throw this.#fault(item, `',' or '${close}'`);
    }
    return container;
  }
}

/** A value, and the way to name the place of a part of it, as in "Line 3". */
export interface Piece {
  readonly value: unknown;
  placeOf(path: Path): string;
}

/** One JSON value from a file, which can tell the line of each of its parts. */
export class JsonPiece implements Piece {
  readonly value: unknown;
  readonly #text: string;
  readonly #line: number;

  constructor(text: string, line: number) {
    this.#text = text;
    this.#line = line;
    try {
      this.value = JSON.parse(text);
    } catch {
      const parser = new CarefulParser(text, line);
      this.value = parser.value(parser.next(), -1);
    }
  }

  /** As in "Line 3". It parses the text again, so it is for faults only. */
  placeOf(path: Path): string {
    const parser = new CarefulParser(this.#text, this.#line, path);
    parser.value(parser.next(), 0);
    return `Line ${parser.targetLine()}`;
  }
}

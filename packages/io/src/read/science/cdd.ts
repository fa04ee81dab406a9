import { MAX_DIMENSION } from '@hull/geom/internal';
import { chooseUnnamed } from '../columns/choose';
import { checkCount, cutShort, limitError, parseError } from '../faults';
import { chooseAxes } from '../mesh/vertices';
import { wordsOf } from '../text/cursor';
import { LineReader } from '../text/line-reader';
import { convertInequality, convertRow } from './cdd-numbers';

/** Which of cdd's two formats some lines are, if either. Without a word on it, cdd takes them for inequalities. */
export function cddFormatOf(lines: readonly string[], extension: string): 'ine' | 'ext' | undefined {
  const begin = lines.findIndex((line) => /^\s*begin(?:\s|$)/.test(line));
  const isNamed = lines.some((line) => /^\s*[HV]-representation/.test(line));
  const isSized =
    begin >= 0 && /^\s*begin\s+[\d*]+\s+\d+\s+(?:integer|rational|real)/.test(lines.slice(begin, begin + 2).join(' '));
  return isNamed || isSized ? (extension === 'ext' ? 'ext' : 'ine') : undefined;
}

/**
 * Reads the polyhedra of cdd and lrs. A row `b c` of an H-representation means b + c·x ≥ 0, and is given as the
 * halfspace `[-c, -b]`. The opposites of the rows in `linearity` follow all others, so that rows keep their indexes.
 */
export class CddReader extends LineReader {
  #stage: 'above' | 'sizes' | 'rows' | 'below' = 'above';
  /** The words so far of the sizes or of a row. */
  #words: string[] = [];
  /** lrs writes stars for a count that it does not know yet. */
  #count: number | undefined;
  #width = 0;
  /** The numbers, from 1, of the rows that are equations. They may be named below the rows, so those are kept. */
  readonly #linearity = new Set<number>();
  readonly #halfspaces: Float64Array[] = [];

  protected readLine(): boolean {
    const line = this.text.rest().replaceAll('\u2212', '-');
    const words = wordsOf(line);
    if (/^\s*\*/.test(line) && !(this.#stage === 'sizes' && /^\s*\*+\s+\d+\s+[a-z]+\s*$/.test(line))) return true;
    if (this.#stage === 'above' || this.#stage === 'below') this.#readOption(words);
    else for (const word of words) this.#take(word);
    return true;
  }

  #readOption([keyword, ...rest]: string[]): void {
    const { line } = this.text;
    if (keyword === 'begin') {
      if (this.#stage === 'below') throw parseError(`Line ${line} begins a second polyhedron. Give each a file.`);
      this.#stage = 'sizes';
      for (const word of rest) this.#take(word);
    } else if (/^(?:linearity|equality|partial_enum)$/.test(keyword)) {
      const [count, ...rows] = rest.map(Number);
      if (rows.length !== count || !rows.every((row) => Number.isInteger(row) && row > 0)) {
        throw parseError(`Line ${line} must give a count after '${keyword}', and then that many row numbers from 1.`);
      }
      for (const row of rows) this.#linearity.add(row);
    } else if (keyword === 'nonnegative') {
      throw parseError(`Line ${line} has lrs's option 'nonnegative'. Write those inequalities as rows.`);
    } else if (this.#stage === 'above' && /^(?:[HV]-representation|hull$)/.test(keyword)) {
      this.sink.format = keyword.startsWith('H') ? 'ine' : 'ext';
    }
  }

  #take(word: string): void {
    if (this.#stage === 'below') return;
    if (word === 'end' && this.#stage === 'rows') {
      if (this.#words.length > 0) throw parseError(`Line ${this.text.line} ends the rows within one. Correct it.`);
      this.#stage = 'below';
    } else if (this.#words.push(word) === (this.#stage === 'sizes' ? 3 : this.#width)) {
      const words = this.#words;
      this.#words = [];
      if (this.#stage === 'sizes') this.#readSizes(words);
      else this.#addRow(words);
    }
  }

  #readSizes([count, width, type]: string[]): void {
    const { sink } = this;
    const place = `Line ${this.text.line}`;
    if (!/^(?:\d+|\*+) [1-9]\d* (?:integer|rational|real)$/.test(`${count} ${width} ${type}`) || width === '1') {
      throw parseError(`${place} should give the counts of rows and columns, and integer, rational or real.`);
    }
    this.#count = count.startsWith('*') ? undefined : checkCount(Number(count), 'rows', place);
    this.#width = Number(width);
    // The first column of a vertex only tells it from a ray.
    const most = sink.format === 'ext' ? MAX_DIMENSION + 1 : MAX_DIMENSION;
    if (this.#width > most) throw limitError(`${place} declares ${width} columns, and the limit is ${most}.`);
    sink.select(
      sink.format === 'ext' ? chooseAxes(this.#width - 1, sink.options) : chooseUnnamed(this.#width, sink.options),
    );
    this.#stage = 'rows';
  }

  #addRow(words: readonly string[]): void {
    const { sink } = this;
    const place = `Line ${this.text.line}`;
    if (sink.rows === this.#count) throw parseError(`${place} goes on past the ${this.#count} rows that are declared.`);
    const { values, isRounded } = sink.format === 'ext' ? convertRow(words) : convertInequality(words);
    if (isRounded) sink.warn('Rounded fractions or long integers to the nearest double.');
    const [first, ...rest] = values;
    if (sink.format === 'ext' && first === 0) {
      sink.reject(`${place} has a ray or a line, which is no point: the polyhedron has no end.`, 'Remove it');
      return;
    }
    const row = Float64Array.from(
      sink.format === 'ext' ? rest.map((x) => x / first) : [...rest, first].map((x) => 0 - x),
    );
    if (sink.format === 'ine') this.#halfspaces.push(row);
    if (!sink.add(row)) sink.rejectRow(row, place);
  }

  finish(): void {
    const { sink } = this;
    if (this.#stage === 'above') throw parseError("The file has no line 'begin', which cdd's format needs.");
    if (sink.rows < (this.#count ?? 0)) throw cutShort(sink.rows, this.#count ?? 0, 'rows');
    if (this.#stage !== 'below') throw parseError("The file ends without cdd's line 'end'. Get a whole copy.");
    const count = sink.rows;
    for (const number of this.#linearity) {
      if (number > count) throw parseError(`The linearity names row ${number}, and there are only ${count}.`);
      if (sink.format === 'ine') sink.add(this.#halfspaces[number - 1].map((x) => 0 - x));
    }
  }
}

import { describe } from '@hull/geom/internal';
import { counted, parseError } from '../faults';
import { RunReader } from '../run-reader';
import type { PointSink } from '../sink';
import { POINT, SPACE } from '../text/ascii';
import { BulkRows } from '../text/bulk-rows';
import { wordsOf } from '../text/cursor';
import { COMMENT } from '../text/sample';
import { OPEN_NOTATION, readSpelled, spellingOf } from '../text/spelling';
import { MEANT_AS_NUMBER } from './judge';
import type { QhullLayout } from './layout';

const REMEDY = "Correct the file, or if it has no Qhull header, set the option 'format' to 'columns'.";

/** Reads Qhull's text: numbers with free line breaks, where a word starts a comment. */
export class QhullReader extends RunReader {
  readonly layout: QhullLayout;
  readonly #row: Float64Array;
  readonly #count: number;
  #headerLeft: number;
  /** Coordinates of the point in hand. */
  #filled = 0;
  /** The first line that ends inside a point: the likely place of the fault, should the count be wrong. */
  #firstBroken = 0;

  constructor(sink: PointSink, layout: QhullLayout) {
    super(sink);
    this.layout = layout;
    this.#row = new Float64Array(layout.dimension);
    this.#count = layout.declared?.count ?? Infinity;
    this.#headerLeft = layout.headerNumbers;
    this.bulk = new BulkRows(layout.dimension, SPACE, POINT);
    sink.format = 'qhull';
    sink.select(layout.choice);
  }

  get atRest(): boolean {
    return this.#filled === 0 && this.#headerLeft === 0 && this.#firstBroken === 0;
  }

  protected readLine(): boolean {
    const { text } = this;
    const row = this.#row;
    if (text.line < this.layout.firstLine) return true;
    while (!text.atLineEnd()) {
      if (text.plainNumber(row, this.#filled)) this.#advance();
      else this.#readWords(text.rest());
    }
    if (this.#filled > 0 && this.#firstBroken === 0) this.#firstBroken = text.line;
    return true;
  }

  #readWords(rest: string): void {
    for (const word of COMMENT.test(rest) ? [] : wordsOf(rest)) {
      const value = readSpelled(word, OPEN_NOTATION);
      if (Number.isNaN(value) && !MEANT_AS_NUMBER.test(word)) {
        if (this.#filled === 0 || spellingOf(word) !== 'missing') return;
      }
      if (!Number.isFinite(value) && !this.layout.skipInvalid) {
        this.sink.reject(`Line ${this.text.line} has ${describe(word)}, which is not a finite number.`);
      }
      this.#row[this.#filled] = value;
      this.#advance();
    }
  }

  /** Accounts for the number just put in the row. */
  #advance(): void {
    const { sink } = this;
    const row = this.#row;
    if (this.#headerLeft > 0) {
      this.#headerLeft--;
      return;
    }
    if (sink.rows >= this.#count) throw this.#miscount(`line ${this.text.line} goes on past them`);
    if (++this.#filled < row.length) return;
    this.#filled = 0;
    if (!sink.add(row)) sink.rejectRow(row, `Line ${this.text.line}`);
  }

  finish(): void {
    if (this.sink.rows === this.#count) return;
    const rest = this.#filled > 0 ? ` and ${counted(this.#filled, 'coordinate')}` : '';
    throw this.#miscount(
      `the file ends at line ${this.text.line - 1}, after ${counted(this.sink.rows, 'point')}${rest}`,
    );
  }

  #miscount(finding: string): Error {
    const { declared, dimension } = this.layout;
    const broken = this.#firstBroken > 0 ? ` Line ${this.#firstBroken} is the first that ends inside a point.` : '';
    return parseError(
      `Line ${declared?.line} declares ${counted(this.#count, 'point')} of dimension ${dimension}, ` +
        `but ${finding}.${broken} ${REMEDY}`,
    );
  }
}

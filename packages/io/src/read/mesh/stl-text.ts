import { describe } from '@hull/geom/internal';
import { parseError } from '../faults';
import type { PointSink } from '../sink';
import { LineReader } from '../text/line-reader';
import { OPEN_NOTATION, readSpelled } from '../text/spelling';
import { addVertex, chooseAxes } from './vertices';

const USUAL_KEYWORDS = ['vertex', 'facet', 'normal', 'outer', 'loop', 'endloop', 'endfacet'];
const KEYWORD = /^(?:(?:end)?(?:solid|facet|loop)|outer|end|color|normal|vertex)$/;

/** Reads the corners of the triangles in STL text, which may hold several solids and break its lines anywhere. */
export class StlReader extends LineReader {
  readonly #row = new Float64Array(3);
  /** The last keyword, to which the words after it belong. */
  #keyword = '';
  /** The numbers so far of a vertex that is not whole, and the line where it began. */
  #filled = 0;
  #vertexLine = 0;

  constructor(sink: PointSink) {
    super(sink);
    sink.select(chooseAxes(3, sink.options));
  }

  protected readLine(): boolean {
    const { text } = this;
    let isInName = false;
    while (!text.isSpent()) {
      const takesNumbers = this.#vertexLine > 0 || this.#keyword === 'normal';
      if (takesNumbers && text.plainNumber(this.#row, this.#filled)) {
        this.#advance();
        continue;
      }
      const word = USUAL_KEYWORDS.find((known) => text.keyword(known)) ?? text.word().toLowerCase();
      // A solid's name runs to the end of its line, unless the whole file is on that line.
      if (isInName && !this.#endsName(word)) continue;
      if (KEYWORD.test(word)) this.#take(word);
      else this.#takeOther(word);
      isInName = this.#keyword.endsWith('solid');
    }
    return true;
  }

  #endsName(word: string): boolean {
    const { text } = this;
    if (word !== 'facet') return word === 'endsolid';
    const { position } = text;
    const isFacet = text.word().toLowerCase() === 'normal';
    text.position = position;
    return isFacet;
  }

  #take(word: string): void {
    const { line } = this.text;
    this.#endVertex();
    this.#keyword = this.#keyword === 'end' ? `end${word}` : word;
    if (word === 'vertex') this.#vertexLine = line;
    if (this.#keyword === 'endfacet' && this.sink.rows % 3 !== 0) {
      throw parseError(`Line ${line} ends a facet that does not have three vertices. Correct it.`);
    }
  }

  /** Takes a word that is no keyword and no plain number. Those of a normal or a color do not matter. */
  #takeOther(word: string): void {
    if (this.#vertexLine > 0) {
      this.#row[this.#filled] = readSpelled(word, OPEN_NOTATION);
      this.#advance();
    } else if (!/^(?:normal|color|facet|endfacet)$/.test(this.#keyword) || /^[a-z]{4}/.test(word)) {
      throw parseError(`Line ${this.text.line} has ${describe(word)}, which is no STL keyword. Correct it.`);
    }
  }

  #advance(): void {
    if (this.#vertexLine > 0 && ++this.#filled === this.#row.length) this.#endVertex();
  }

  #endVertex(): void {
    if (this.#vertexLine > 0) addVertex(this.sink, this.#row, this.#filled, this.#vertexLine);
    this.#vertexLine = 0;
    this.#filled = 0;
  }

  finish(): void {
    if (this.#keyword === 'endsolid') return;
    throw parseError(`The file ends at line ${this.text.line - 1} without 'endsolid'. Get a whole copy.`);
  }
}

import { MAX_DIMENSION } from '@hull/geom/internal';
import { chooseColumns } from '../columns/choose';
import { numberFields } from '../columns/fields';
import { checkCount, cutShort, parseError } from '../faults';
import { MAX_COLUMNS } from '../limits';
import { addVertex, namesOfAxes } from '../mesh/vertices';
import { wordsOf } from '../text/cursor';
import { LineReader } from '../text/line-reader';
import { type Sample, withoutComments } from '../text/sample';

/** Whether lines are a header of Triangle's above as many numbered rows, of the width that it declares. */
export function looksLikeNodes(sample: Sample): boolean {
  const [header, ...rest] = withoutComments(sample.lines);
  if (!/^\s*\d+\s+[23]\s+\d+\s+[01]\s*(?:#|$)/.test(header?.text ?? '')) return false;
  const [count, dimension, attributes, markers] = wordsOf(header.text).map(Number);
  const rows = rest.map(({ text }) => wordsOf(text));
  const first = Number(rows[0]?.[0]);
  const isNode = (words: string[], row: number): boolean =>
    words.length === 1 + dimension + attributes + markers && words[0] === `${first + row}`;
  const isComplete = rows.length < count ? !sample.whole : (rows[count]?.length ?? 0) <= 2;
  return count > 2 && (first === 0 || first === 1) && isComplete && rows.slice(0, count).every(isNode);
}

/** Reads the numbered vertices at the top of Triangle's and TetGen's `.node`, `.poly` and `.smesh`. */
export class NodeReader extends LineReader {
  #count: number | undefined;
  #row = new Float64Array(0);
  readonly #number = new Float64Array(1);
  #isPastVertices = false;

  protected readLine(): boolean {
    const { text, sink } = this;
    if (this.#isPastVertices || text.isSpent()) return true;
    if (this.#count === undefined) {
      this.#readHeader(wordsOf(text.rest()));
    } else if (sink.rows < this.#count) {
      text.numbers(this.#number, 1);
      if (!Number.isInteger(this.#number[0]))
        throw parseError(`Line ${text.line} must start with its vertex's number.`);
      addVertex(sink, this.#row, text.numbers(this.#row, this.#row.length), text.line);
    } else {
      this.#endVertices(wordsOf(text.rest()));
    }
    return true;
  }

  #readHeader(words: readonly string[]): void {
    const place = `Line ${this.text.line}`;
    const [count, dimension, attributes = 0] = words.map(Number);
    const isSound = words.length <= 4 && words.every((word) => /^\d+$/.test(word)) && attributes < MAX_COLUMNS;
    if (!isSound || !(dimension > 0 && dimension <= MAX_DIMENSION)) {
      throw parseError(
        `${place} should be the header of a .node or .poly file: vertices, dimension, attributes and markers. ` +
          "If the file is a plain table, set the option 'format' to 'columns'.",
      );
    }
    this.#count = checkCount(count, 'vertices', place);
    const names = namesOfAxes(dimension);
    const axes = [...names.keys()];
    for (let attribute = 1; attribute <= attributes; attribute++) names.push(`attribute${attribute}`);
    const choice = chooseColumns(numberFields(names), { columns: this.sink.options.columns }, axes);
    this.#row = new Float64Array(Math.max(dimension - 1, ...choice.picks) + 1);
    this.sink.select(choice);
  }

  /** In a `.poly`, the count of segments or facets comes next. What follows it adds no point. */
  #endVertices(words: readonly string[]): void {
    if (words.length > 2) {
      throw parseError(`Line ${this.text.line} goes on past the ${this.#count} vertices that the header declares.`);
    }
    if (this.#count === 0) throw parseError('The .poly file lists no vertices. They are in the .node file beside it.');
    this.#isPastVertices = true;
  }

  finish(): void {
    if (this.sink.rows < (this.#count ?? 0)) throw cutShort(this.sink.rows, this.#count ?? 0, 'vertices');
  }
}

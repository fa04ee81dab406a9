import { describe } from '@hull/geom/internal';
import { counted, parseError } from '../faults';
import { RunReader } from '../run-reader';
import type { PointSink } from '../sink';
import { isLineEnd, QUOTE } from '../text/ascii';
import { BulkRows } from '../text/bulk-rows';
import { decodeText, LEGACY_WARNING } from '../text/encoding';
import { COMMENT } from '../text/sample';
import { isNumber, readSpelled } from '../text/spelling';
import { filledWidth, MARKED_LABEL, splitCells } from './cells';
import type { TableLayout } from './layout';
import { PlainRow } from './plain-row';

/** Reads plain columns, CSV and TSV. */
export class TableReader extends RunReader {
  readonly layout: TableLayout;
  private readonly plain: PlainRow;
  /** Whether the line at the cursor opens a quote that the bytes so far do not close. */
  private open = false;
  private readonly onLegacy = (): void => {
    if (this.sink.labels) this.sink.warn(LEGACY_WARNING);
  };

  constructor(sink: PointSink, layout: TableLayout) {
    super(sink);
    this.layout = layout;
    this.plain = new PlainRow(layout);
    const { width, choice } = layout;
    if (width > 0 && choice.label < 0) this.bulk = new BulkRows(width, this.plain.delimiter, this.plain.mark);
    sink.format = layout.format;
    sink.select(layout.choice);
  }

  get atRest(): boolean {
    return !this.open;
  }

  protected readLine(): boolean {
    const { text, plain, sink } = this;
    if (text.line < this.layout.firstLine || plain.values.length === 0) return true;
    const end = plain.scan(text);
    if (end < 0 || !sink.add(plain.values)) return this.#readRecord();
    sink.labels?.push(this.#decode(plain.labelStart, plain.labelEnd).trim());
    text.position = end;
    return true;
  }

  #decode(start: number, end: number): string {
    return decodeText(this.text.bytes.subarray(start, end), this.onLegacy);
  }

  /** The slow path: comments, quotes, unusual spellings and faults. */
  #readRecord(): boolean {
    const { text, layout } = this;
    const { line } = text;
    let end = text.lineEnd();
    const record = this.#decode(text.position, end);
    let cells = splitCells(record, layout.delimiter);
    if (COMMENT.test(record) && !this.#isMarkedLabel(record, cells)) return true;
    if (cells === 'open') {
      end = this.#closingLineEnd(end);
      this.open = end < 0;
      if (this.open) return false;
      cells = splitCells(this.#decode(text.position, end).replace(/\r\n?/g, '\n'), layout.delimiter);
      while (text.lineEnd() < end) text.nextLine();
    }
    if (typeof cells === 'string')
      throw parseError(`Line ${line} has a quote out of place. Double a quote within a quoted cell.`);
    this.#addCells(cells, line);
    return true;
  }

  /** The end of the line on which a quote that is open at `start` closes, or -1. */
  #closingLineEnd(start: number): number {
    const { bytes } = this.text;
    for (let position = start, quoted = true; position < bytes.length; position++) {
      if (bytes[position] === QUOTE) quoted = !quoted;
      else if (!quoted && isLineEnd(bytes[position])) return this.text.lineEnd(position);
    }
    return -1;
  }

  /** Whether what looks like a comment is a row with a label such as "#12" or "#ff0000". */
  #isMarkedLabel(record: string, cells: string[] | string): boolean {
    const { choice, width } = this.layout;
    if (typeof cells === 'string' || cells.length < width || choice.picks.includes(0)) return false;
    if (!choice.picks.every((pick) => isNumber(cells[pick]))) return false;
    const taken = MARKED_LABEL.test(record) && filledWidth(cells) <= width;
    this.sink.warn(
      taken
        ? "Took rows that start with '#' and a number for points. Put a blank after the '#' of a comment."
        : 'Left out comments that have the form of rows. If one is a point, put its first cell in quotes.',
    );
    return taken;
  }

  #addCells(cells: readonly string[], line: number): void {
    const { layout, sink } = this;
    const { values } = this.plain;
    const { picks, columns, label } = layout.choice;
    const width = filledWidth(cells);
    if (width === 0 || (width === layout.names.length && layout.names.every((name, column) => name === cells[column])))
      return;
    if (width > layout.width || cells.length < layout.leastWidth) {
      const found = width > layout.width ? width : cells.length;
      sink.reject(`Line ${line} has ${counted(found, 'cell')} where the table has ${counted(layout.width, 'column')}.`);
      return;
    }
    for (const pick of picks) values[pick] = readSpelled(cells[pick], layout.notation);
    if (sink.add(values)) {
      sink.labels?.push(cells[label] ?? '');
      if (/^(?:Totals?|TOTALS?):?$/.test(cells[0]))
        sink.warn("Took a row labelled 'Total' for a point. Remove it if it is a sum.");
      return;
    }
    const axis = picks.findIndex((pick) => !Number.isFinite(values[pick]));
    const cell = cells[picks[axis]];
    const place = `Line ${line} has ${cell === '' ? 'nothing' : describe(cell)} in column ${columns[axis]}`;
    // A number with the other decimal mark is no invalid row: skipping it would lose good data.
    if (isNumber(cell) && Number.isNaN(values[picks[axis]])) {
      throw parseError(
        `${place}, but the decimal mark is taken to be '${layout.notation.mark}'. Use one mark, or set the option 'decimal'.`,
      );
    }
    sink.reject(`${place}, where a finite number belongs.`);
  }

  finish(): void {
    if (this.open) throw parseError(`Line ${this.text.line} opens a quote that is never closed. Close or remove it.`);
    const { declared, suspect } = this.layout;
    if (suspect?.count === this.sink.rows) {
      throw parseError(
        `Line ${suspect.line} may be a point, or start Qhull's header: the count fits. Set the option 'format' to 'qhull' or 'columns'.`,
      );
    }
    if (!declared || declared.count === this.sink.rows) return;
    throw parseError(
      `Line ${declared.line} holds only the number ${declared.count}, but is no count of the ` +
        `${counted(this.sink.rows, 'row')} below it. The file is cut short, or that line needs correcting.`,
    );
  }
}

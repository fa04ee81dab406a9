import { describe } from '@hull/geom/internal';
import { needsSign, readAngle } from '../columns/angles';
import { counted, parseError } from '../faults';
import type { Declared } from '../qhull/layout';
import { RunReader } from '../run-reader';
import type { PointSink } from '../sink';
import { isBlank, isLineEnd, QUOTE } from '../text/ascii';
import { BulkRows } from '../text/bulk-rows';
import { decodeText, LEGACY_WARNING } from '../text/encoding';
import { COMMENT } from '../text/sample';
import { isNumber, readSpelled } from '../text/spelling';
import { filledWidth, MARKED_LABEL, splitCells, splitDittoRow } from './cells';
import { isCountLine } from './frames';
import type { TableLayout } from './layout';
import { PlainRow } from './plain-row';

const JOINED_WARNING =
  'A cell in quotes runs over lines that have the form of rows, and those were not taken for points. ' +
  'Remove the quotes if they are ditto marks or stand for inches.';

/** Reads plain columns, CSV and TSV. */
export class TableReader extends RunReader {
  readonly layout: TableLayout;
  readonly #plain: PlainRow;
  /** Whether the line at the cursor opens a quote that the bytes so far do not close. */
  #open = false;
  /** Whether every row needs the slow path, because its numbers alone do not give the point. */
  readonly #needsCells: boolean;
  /** The count above the rows in hand, and how many rows there are by their end. */
  #block: (Declared & { readonly end: number }) | undefined;
  #isPastFirstFrame = false;
  readonly #onLegacy = (): void => {
    if (this.sink.labels) this.sink.warn(LEGACY_WARNING);
  };

  constructor(sink: PointSink, layout: TableLayout) {
    super(sink);
    this.layout = layout;
    this.#plain = new PlainRow(layout);
    const { width, choice, declared } = layout;
    this.#needsCells = layout.angles.some(needsSign) || layout.isPolyhedron;
    this.#block = declared && { ...declared, end: declared.count };
    if (width > 0 && choice.label < 0 && !this.#needsCells)
      this.bulk = new BulkRows(width, this.#plain.delimiter, this.#plain.mark);
    sink.format = layout.format;
    sink.select(layout.choice);
  }

  get atRest(): boolean {
    return !this.#open;
  }

  protected override get declaredRows(): number {
    return this.#block?.end ?? Infinity;
  }

  protected readLine(): boolean {
    const { text, sink } = this;
    const plain = this.#plain;
    if (text.line < this.layout.firstLine || plain.values.length === 0 || this.#isPastFirstFrame) return true;
    if (sink.rows === this.#block?.end && this.#readCount()) return true;
    const end = this.#needsCells ? -1 : plain.scan(text);
    if (end < 0 || !sink.add(plain.values)) return this.#readRecord();
    sink.labels?.push(this.#decode(plain.labelStart, plain.labelEnd).trim());
    text.position = end;
    return true;
  }

  /** Reads the line if it is the count above a further scan or frame. */
  #readCount(): boolean {
    const { text, sink, layout } = this;
    const line = this.#decode(text.position, text.lineEnd());
    if (layout.width === 1 || !isCountLine(line)) return false;
    this.#isPastFirstFrame = layout.isMolecule;
    if (layout.isMolecule) sink.warn(`Took the first frame, and left out those from line ${text.line} on.`);
    else this.#block = { count: Number(line), line: text.line, end: sink.rows + Number(line) };
    return true;
  }

  #decode(start: number, end: number): string {
    return decodeText(this.text.bytes.subarray(start, end), this.#onLegacy);
  }

  /** The slow path: comments, quotes, unusual spellings and faults. */
  #readRecord(): boolean {
    const { text, layout } = this;
    const { line } = text;
    let end = text.lineEnd();
    const record = this.#decode(text.position, end);
    const ditto = record.includes('"') ? splitDittoRow(record, layout.delimiter, layout.choice.picks) : undefined;
    let cells = ditto ?? splitCells(record, layout.delimiter);
    if (COMMENT.test(record) && !this.#isMarkedLabel(record, cells)) return true;
    if (cells === 'open') {
      end = this.#closingLineEnd(end);
      this.#open = end < 0;
      if (this.#open) return false;
      const lines = this.#decode(text.position, end).split(/\r\n?|\n/);
      if (lines.filter((each) => this.#looksLikeRow(each)).length > 1) this.sink.warn(JOINED_WARNING);
      cells = splitCells(lines.join('\n'), layout.delimiter);
      while (text.lineEnd() < end) text.nextLine();
    }
    if (typeof cells === 'string')
      throw parseError(`Line ${line} has a quote out of place. Double a quote within a quoted cell.`);
    this.#addCells(cells, line);
    return true;
  }

  #looksLikeRow(line: string): boolean {
    const cells = line.split(this.layout.delimiter);
    return cells.length === this.layout.width && this.layout.choice.picks.every((pick) => isNumber(cells[pick]));
  }

  /** The end of the line on which a quote that is open at `start` closes, or -1. */
  #closingLineEnd(start: number): number {
    const { bytes } = this.text;
    const { delimiter } = this.#plain;
    let isQuoted = true;
    // Within an unquoted cell that has begun, a quote is text, as in 5" pipe.
    let isInText = false;
    for (let position = start; position < bytes.length; position++) {
      const byte = bytes[position];
      if (byte === QUOTE && !isInText) isQuoted = !isQuoted;
      else if (isQuoted) continue;
      else if (isLineEnd(byte)) return this.text.lineEnd(position);
      else if (byte === delimiter) isInText = false;
      else if (!isBlank(byte)) isInText = true;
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
    const { values } = this.#plain;
    const { picks, columns, label } = layout.choice;
    const width = filledWidth(cells);
    if (width === 0 || (width === layout.names.length && layout.names.every((name, column) => name === cells[column])))
      return;
    if (width > layout.width || cells.length < layout.leastWidth) {
      const found = width > layout.width ? width : cells.length;
      sink.reject(`Line ${line} has ${counted(found, 'cell')} where the table has ${counted(layout.width, 'column')}.`);
      return;
    }
    for (const [axis, pick] of picks.entries()) {
      const angle = layout.angles[axis];
      values[pick] = angle
        ? readAngle(cells[pick], cells[angle.marker] ?? '', angle, layout.notation)
        : readSpelled(cells[pick], layout.notation);
    }
    if (layout.isPolyhedron && /^(?:ray|line)$/.test(cells[0])) {
      sink.reject(`Line ${line} has a ${cells[0]}, which is a direction and no point.`, 'Remove it');
      return;
    }
    if (sink.add(values)) {
      sink.labels?.push(cells[label] ?? '');
      if (/^(?:Totals?|TOTALS?):?$/.test(cells[0]))
        sink.warn("Took a row labelled 'Total' for a point. Remove it if it is a sum.");
      return;
    }
    const axis = picks.findIndex((pick) => !Number.isFinite(values[pick]));
    const cell = cells[picks[axis]];
    const place = `Line ${line} has ${cell === '' ? 'nothing' : describe(cell)} in column ${columns[axis]}`;
    if (needsSign(layout.angles[axis]) && Number.isFinite(readSpelled(cell, layout.notation))) {
      sink.reject(`${place}, which with its hemisphere is no angle in degrees.`);
      return;
    }
    // A number with the other decimal mark is no invalid row: skipping it would lose good data.
    if (isNumber(cell) && Number.isNaN(values[picks[axis]])) {
      throw parseError(
        `${place}, but the decimal mark is taken to be '${layout.notation.mark}'. Use one mark, or set the option 'decimal'.`,
      );
    }
    sink.reject(`${place}, where a finite number belongs.`);
  }

  finish(): void {
    if (this.#open) throw parseError(`Line ${this.text.line} opens a quote that is never closed. Close or remove it.`);
    const { suspect } = this.layout;
    const declared = this.#block;
    if (suspect?.count === this.sink.rows) {
      throw parseError(
        `Line ${suspect.line} may be a point, or start Qhull's header: the count fits. Set the option 'format' to 'qhull' or 'columns'.`,
      );
    }
    if (!declared || declared.end === this.sink.rows) return;
    throw parseError(
      `Line ${declared.line} holds only the number ${declared.count}, but is no count of the ` +
        `${counted(this.sink.rows - declared.end + declared.count, 'row')} below it. The file is cut short, or that line needs correcting.`,
    );
  }
}

import { namesAxes } from '../columns/axes';
import { foldName } from '../columns/choose';
import { isUnit } from '../columns/names';
import { counted, parseError } from '../faults';
import type { ReadOptions } from '../options';
import { withoutComments } from '../text/sample';
import { isNumber, isWord } from '../text/spelling';
import { findBody, isCount, usualWidth } from './body';
import { BLANKS } from './cells';
import type { SampleRow } from './rows';

/** The rows of a sample, by what they are. */
export interface Parts {
  /** Titles, counts and whatever else stands above the data and is no header. */
  readonly preamble: readonly SampleRow[];
  readonly header: SampleRow | undefined;
  readonly body: readonly SampleRow[];
  /** The usual number of cells in the body. */
  readonly width: number;
}

/** Whether a row names the coordinates: as axes, as the caller does, or as pandas does with ",0,1,2". */
function namesCoordinates({ cells }: SampleRow, { columns }: ReadOptions): boolean {
  if (cells.length > 2 && cells.every((cell, column) => cell === (column === 0 ? '' : `${column - 1}`))) return true;
  const wanted = typeof columns === 'object' ? columns.map(String).filter(isWord).map(foldName) : [];
  if (wanted.length > 0 && wanted.every((name) => cells.some((cell) => foldName(cell) === name))) return true;
  const words = cells.filter(isWord).length;
  return words >= 2 && cells.filter(isNumber).length <= Math.max(words - 2, 0) && namesAxes(cells);
}

/** Whether a header leaves out the name of the first column, as R does for its row names. */
function lacksFirstName({ cells, quoted }: SampleRow, body: readonly SampleRow[], width: number): boolean {
  if (cells.length !== width - 1) return false;
  if (quoted && body.every((row) => row.quoted)) return true;
  return namesAxes(cells) && body.every((row, position) => isWord(row.cells[0]) || row.cells[0] === `${position + 1}`);
}

function alignHeader(header: SampleRow, body: readonly SampleRow[], width: number, delimiter: string): SampleRow {
  const { line, cells } = header;
  if (cells.length === width || body.length === 0 || (cells.length > width && delimiter !== BLANKS)) return header;
  if (cells.length < width && body.every((row) => !row.cells.slice(cells.length).some(isNumber))) return header;
  if (lacksFirstName(header, body, width)) return { ...header, cells: ['', ...cells] };
  throw parseError(
    `Line ${line} names ${counted(cells.length, 'column')}, but the rows below it have ${width}. ` +
      "Quote cells that hold the delimiter, name every column, or start the line with '#' if it is a title.",
  );
}

/** Drops units that blanks have parted from their names: "x (m) y (m)". */
function withoutUnits(row: SampleRow): SampleRow {
  return { ...row, cells: row.cells.filter((cell, column) => column === 0 || !/^[([].*[)\]]$/.test(cell)) };
}

/** The position of the first row of data. */
function findStart(rows: readonly SampleRow[], options: ReadOptions): number {
  if (options.header === false) return 0;
  const start = findBody(rows);
  const width = usualWidth(rows);
  // Numbers above the names are notes, unless a row has nothing else: then the names came too late.
  const plain = rows.findIndex(({ cells }) => cells.length > 1 && cells.every(isNumber));
  const named = rows
    .slice(0, plain < 0 ? undefined : plain)
    .findIndex(
      (row) => row.cells.length >= width - 1 && row.cells.length <= 2 * width + 1 && namesCoordinates(row, options),
    );
  if (named < 0 || (named < start && isCount(rows[0]))) return options.header ? Math.max(start, 1) : start;
  const isNote = ({ cells }: SampleRow): boolean => cells.every((cell) => cell === '' || isUnit(cell));
  let next = named + 1;
  while (next < rows.length && (isNote(rows[next]) || (next < start && namesCoordinates(rows[next], options)))) next++;
  // Between blanks, what named the axes may be a sentence above the true header.
  return rows[named].cells.length === width ? next : Math.max(next, start);
}

/** Which of the rows and comments above the data is its header. */
function findHeader(
  above: readonly SampleRow[],
  parts: Pick<Parts, 'body' | 'width'>,
  blanks: boolean,
  options: ReadOptions,
): SampleRow | undefined {
  const { body, width } = parts;
  const fits = (row: SampleRow): boolean =>
    width === 0 || row.cells.length === width || lacksFirstName(row, body, width);
  const named = above.filter((row) => namesCoordinates(row, options));
  // A sentence can mention x and y. Between blanks, only a short line that does so is a header of the wrong width.
  const clear = named.findLast((row) => !row.comment && (!blanks || fits(row) || row.cells.length <= 3));
  if (clear) return clear;
  const last = above.findLast(({ comment }) => !comment);
  const plausible =
    last && !last.cells.some(isNumber) && !above.some(isCount) && (fits(last) || (!blanks && last.cells.length > 1));
  return plausible || options.header
    ? (last ?? above.at(-1))
    : named.findLast((row) => width > 0 && row.cells.length === width);
}

/** Tells the header from titles above it and data below it. */
export function divideRows(all: readonly SampleRow[], delimiter: string, options: ReadOptions): Parts {
  const rows = withoutComments(all);
  const start = findStart(rows, options);
  const body = rows.slice(start);
  const width = usualWidth(body);
  const above = all.filter(({ line }) => line < (body[0]?.line ?? Infinity) && options.header !== false);
  const blanks = delimiter === BLANKS;
  const header = findHeader(blanks ? above.map(withoutUnits) : above, { body, width }, blanks, options);
  return {
    preamble: rows.slice(0, start).filter(({ line }) => line !== header?.line),
    header: header && alignHeader(header, body, width, delimiter),
    body,
    width,
  };
}

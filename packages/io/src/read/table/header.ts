import { foldName } from '../columns/choose';
import { kindOf } from '../columns/fields';
import { namesAxes } from '../columns/names';
import { counted, parseError } from '../faults';
import type { ReadOptions } from '../options';
import { isNumber, isWord } from '../text/spelling';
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

const hasNumber = ({ cells }: SampleRow): boolean => cells.some(isNumber);

export const isCount = ({ cells }: SampleRow): boolean => cells.length === 1 && /^\d+$/.test(cells[0]);

/** The commonest width, and the largest of those in a tie. */
function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Whether a row names the coordinates: as axes, as the caller does, or as pandas does with ",0,1,2". */
function namesCoordinates({ cells }: SampleRow, { columns }: ReadOptions): boolean {
  if (cells.length > 2 && cells.every((cell, column) => cell === (column === 0 ? '' : `${column - 1}`))) return true;
  const wanted = typeof columns === 'object' ? columns.filter((column) => isWord(String(column))) : [];
  if (wanted.length > 0 && wanted.every((name) => cells.some((cell) => foldName(cell) === foldName(String(name))))) {
    return true;
  }
  return !cells.some(isNumber) && namesAxes(cells);
}

/** Where the data starts. A faulty row at the top counts as data, to be reported, and not as a title. */
function findBody(rows: readonly SampleRow[]): number {
  const filled = rows.filter(hasNumber);
  const width = usualWidth(filled);
  const usual = filled.filter(({ cells }) => cells.length === width);
  const columns = Array.from({ length: width }, (_, column) => column).filter((column) =>
    ['number', 'doubtful'].includes(kindOf(usual.map(({ cells }) => cells[column]))),
  );
  return rows.findIndex((row, position) => {
    if (isCount(row) && width > 1 && position === 0) return false;
    const cells = columns.map((column) => row.cells[column] ?? '');
    const numbers = cells.filter((cell) => isNumber(cell) || /^[+-]?\.?\d\S*$/.test(cell)).length;
    // Under a lone count, the XYZ format of chemistry has a title of any content.
    if (position === 1 && isCount(rows[0]) && row.cells.length !== width && isWord(row.cells[0])) return false;
    if (numbers === 0 && row.cells.length < width && row.cells.every(isWord)) return false;
    return numbers >= cells.filter(isWord).length || row.cells.every(isNumber);
  });
}

/** A header one cell short leaves out the name of the first column, as R writes it. */
function alignHeader(header: SampleRow, body: readonly SampleRow[], width: number, delimiter: string): SampleRow {
  const { line, cells } = header;
  if (cells.length === width || body.length === 0 || (cells.length > width && delimiter !== BLANKS)) return header;
  const first = body.map((row) => row.cells[0]);
  const counts = first.every((cell, row) => /^\d+$/.test(cell) && (row === 0 || Number(cell) > Number(first[row - 1])));
  if (cells.length === width - 1 && (counts || first.every(isWord))) return { ...header, cells: ['', ...cells] };
  if (cells.length < width && body.every((row) => !row.cells.slice(cells.length).some(isNumber))) return header;
  throw parseError(
    `Line ${line} names ${counted(cells.length, 'column')}, but the rows below it have ${width}. ` +
      "Quote cells that hold the delimiter, name every column, or set the option 'delimiter'.",
  );
}

/** Joins a unit to its name, where blanks have parted them: "x (m) y (m)". */
function joinUnits(row: SampleRow): SampleRow {
  return { ...row, cells: row.cells.filter((cell, column) => column === 0 || !/^[([].*[)\]]$/.test(cell)) };
}

/** Tells the header from titles above it and data below it. */
export function divideRows(all: readonly SampleRow[], delimiter: string, options: ReadOptions): Parts {
  const rows = all.filter(({ comment }) => !comment);
  const found = rows.some(hasNumber) ? findBody(rows) : -1;
  const named = options.header === false ? -1 : rows.findIndex((row) => namesCoordinates(row, options));
  let start = found < 0 ? rows.length : found;
  // Numbers above the names are notes, unless they are as many as a point has: then the names came too late.
  const late = rows.slice(0, Math.max(named, 0)).some(({ cells }) => cells.length > 1 && cells.every(isNumber));
  if (named >= start && !late) {
    const below = rows.slice(named + 1);
    start = named + 1 + (below.some(hasNumber) ? Math.max(findBody(below), 0) : 0);
  }
  if (options.header === true && start === 0) start = 1;
  if (options.header === false) start = 0;

  const body = rows.slice(start);
  const width = usualWidth(body.some(hasNumber) ? body.filter(hasNumber) : body);
  const above = all.filter(({ line }) => line < (body[0]?.line ?? Infinity) && options.header !== false);
  const candidates = delimiter === BLANKS ? above.map(joinUnits) : above;
  const last = candidates.findLast(({ comment }) => !comment);
  const fits = ({ cells }: SampleRow): boolean => cells.length === width;
  const isPlausible = (row: SampleRow): boolean =>
    delimiter === BLANKS ? fits(row) : row.cells.length >= Math.max(width - 1, Math.min(width, 2));
  // A sentence can mention x and y. Between blanks, only a short line that does so is a header of the wrong width.
  const isShort = ({ cells }: SampleRow): boolean => delimiter !== BLANKS || cells.length <= 3;
  const header =
    candidates.findLast(
      (row) => !row.comment && (fits(row) || isShort(row) || width === 0) && namesCoordinates(row, options),
    ) ??
    (last && !isCount(last) && (options.header || isPlausible(last)) ? last : undefined) ??
    candidates.findLast((row) => fits(row) && namesCoordinates(row, options));
  return {
    preamble: rows.slice(0, start).filter(({ line }) => line !== header?.line),
    header: header && alignHeader(header, body, width, delimiter),
    body,
    width,
  };
}

import { chunked, numberText } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import type { Table } from '../subjects/subject';

/** What a spreadsheet would run. Such text gets an apostrophe before it. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const PLAIN_WORDS = /^(?:\w+(?: \w+)*)?$/;

function cellText(cell: number | string): string {
  if (typeof cell === 'number') return numberText(cell);
  if (PLAIN_WORDS.test(cell)) return cell;
  return `"${FORMULA.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
}

function* lines({ header, rows }: Table, delimiter: string): Generator<string> {
  yield header.map(cellText).join(delimiter);
  for (const row of rows) yield row.map(cellText).join(delimiter);
}

/** A table with a header: a hull's vertices, simplices, Voronoi cells, or a polyhedron's vertices and rays. */
export function writeCsv(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(lines(prepare(result, 'csv', options).table(), ','));
}

/** The table of {@link writeCsv}, with tabs between its cells. */
export function writeTsv(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(lines(prepare(result, 'tsv', options).table(), '\t'));
}

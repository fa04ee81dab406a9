import { kindOf } from '../columns/fields';
import { isNumber, isWord } from '../text/spelling';
import type { SampleRow } from './rows';

const hasNumber = ({ cells }: SampleRow): boolean => cells.some(isNumber);

export const isCount = ({ cells }: SampleRow): boolean => cells.length === 1 && /^\d+$/.test(cells[0]);

/** The commonest width of the rows with numbers, and the largest of those in a tie. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows.some(hasNumber) ? rows.filter(hasNumber) : rows) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Where the data starts. A faulty row at the top counts as data, to be reported, and not as a title. */
export function findBody(rows: readonly SampleRow[]): number {
  if (!rows.some(hasNumber)) return rows.length;
  const width = usualWidth(rows);
  const usual = rows.filter((row) => row.cells.length === width && hasNumber(row));
  const columns = Array.from({ length: width }, (_, column) => column).filter((column) =>
    ['number', 'doubtful'].includes(kindOf(usual.map(({ cells }) => cells[column]))),
  );
  const counted = isCount(rows[0]) && width > 1;
  const start = rows.findIndex((row, position) => {
    const cells = columns.map((column) => row.cells[column] ?? '');
    // Chemistry's XYZ has a count, a title of any content, and labelled rows. The count is checked at the end.
    if (counted && position === 0) return false;
    if (counted && position === 1 && !columns.includes(0)) return row.cells.length === width && cells.every(isNumber);
    const numbers = cells.filter((cell) => isNumber(cell) || /^[+-]?\.?\d/.test(cell)).length;
    if (numbers === 0 && row.cells.length < width && row.cells.every(isWord)) return false;
    return numbers >= cells.filter(isWord).length || row.cells.every(isNumber);
  });
  return start < 0 ? rows.length : start;
}

import { PointReader } from '@hull/io/internal';
import readWorkbook from 'read-excel-file/node';
import type { LibraryReader } from './reader';

const ROWS_AT_ONCE = 4096;

function cellText(cell: unknown): string {
  if (typeof cell === 'number' || cell === null) return `${cell ?? ''}`;
  const text = cell instanceof Date ? cell.toISOString() : `${cell}`;
  return `"${text.replace(/\s+/g, ' ').replaceAll('"', '""')}"`;
}

/** Reads the first sheet with numbers of an Excel workbook as a table. A line in a message is the sheet's row. */
export const read: LibraryReader = async function* (file, options) {
  const sheets = (await readWorkbook(Buffer.from(file.bytes().buffer))).filter(({ data }) => data.length > 0);
  const hasNumbers = ({ data }: (typeof sheets)[number]): boolean =>
    data.some((row) => row.filter((cell) => typeof cell === 'number').length > 1);
  const { sheet, data: rows } = sheets.find(hasNumbers) ?? sheets[0] ?? { sheet: '', data: [] };
  const others = sheets.map((other) => other.sheet).filter((name) => name !== sheet);
  const notes = others.length > 0 ? [`Took the sheet '${sheet}', and left out ${others.join(', ')}.`] : [];
  const reader = new PointReader({ ...options, format: 'tsv', delimiter: '\t', encoding: undefined });
  for (let first = 0; first < rows.length; first += ROWS_AT_ONCE) {
    const lines = rows.slice(first, first + ROWS_AT_ONCE).map((row) => `${row.map(cellText).join('\t')}\n`);
    reader.push(Buffer.from(lines.join('')));
    yield reader.lend();
  }
  reader.end();
  const last = reader.lend();
  yield { ...last, warnings: [...last.warnings, ...notes] };
};

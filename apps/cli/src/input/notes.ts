import type { Batch } from './batch';

/** Formats in which the coordinates are picked from among other columns. */
const TABLES = ['columns', 'csv', 'tsv', 'json', 'jsonl', 'parquet'];

/**
 * Says which columns were taken, unless they are the plain numbers of each row or a warning already says so.
 * `extra` is what the last column holds, such as weights, if that is no coordinate.
 */
export function columnNotes({ format, columns, warnings }: Batch, extra?: string): string[] {
  if (extra) return [`Took columns ${columns.slice(0, -1).join(', ')}, with ${extra} from ${columns.at(-1)}.`];
  const isPlain = format !== 'csv' && format !== 'tsv' && columns.every((column, axis) => column === axis + 1);
  if (isPlain || !TABLES.includes(format) || warnings.some((warning) => warning.startsWith('Took columns'))) return [];
  return [`Took ${columns.length === 1 ? 'column' : 'columns'} ${columns.join(', ')}.`];
}

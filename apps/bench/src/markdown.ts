import { markdownTable } from 'markdown-table';

/** A whole number, or a smaller one to three digits. */
export const figure = (value: number): string =>
  value.toLocaleString(
    'en-US',
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );

/** A table with a column for each key that some row has, in the order of `headings` or else of first use. */
export function table(rows: readonly Record<string, string | number>[], headings?: readonly string[]): string {
  const used = new Set(rows.flatMap((row) => Object.keys(row)));
  const columns = headings?.filter((heading) => used.has(heading)) ?? [...used];
  const text = (cell: string | number = ''): string => (typeof cell === 'number' ? figure(cell) : cell);
  const align = columns.map((column) => (rows.some((row) => typeof row[column] === 'number') ? 'r' : ''));
  return markdownTable([columns, ...rows.map((row) => columns.map((column) => text(row[column])))], { align });
}

/** The rows of a table that {@link table} wrote, without their empty cells. Other lines of the text are skipped. */
export function readTable(text: string): Record<string, string>[] {
  const lines = text.split('\n').filter((line) => line.startsWith('|'));
  const [headings, _rule, ...rows] = lines.map((line) => line.split('|').map((cell) => cell.trim()));
  return rows.map((cells) => Object.fromEntries(cells.flatMap((cell, k) => (cell ? [[headings[k], cell]] : []))));
}

/** Where the text between the marks `<!-- name:start -->` and `<!-- name:end -->` starts and ends. */
function findMarked(page: string, name: string): [start: number, end: number] {
  const [open, close] = [`<!-- ${name}:start -->`, `<!-- ${name}:end -->`];
  const start = page.indexOf(open);
  const end = page.indexOf(close, start);
  if (start < 0 || end < 0) throw new Error(`The page lacks the marks ${open} and ${close}. Add them.`);
  return [start + open.length, end];
}

/** The text between the marks of that name. */
export const readMarked = (page: string, name: string): string => page.slice(...findMarked(page, name));

/** The page with `content` between the marks of that name. */
export function replaceMarked(page: string, name: string, content: string): string {
  const [start, end] = findMarked(page, name);
  return `${page.slice(0, start)}\n\n${content}\n\n${page.slice(end)}`;
}

import { COMMENT } from '../text/sample';
import { isNumber } from '../text/spelling';

/** The delimiter that stands for any run of blanks. */
export const BLANKS = ' ';

/**
 * A quoted phrase; or a comment, which a spreadsheet's error such as #N/A is not; or a word. A word ends at a blank,
 * unless that is a no-break space between a digit and three more, which groups thousands.
 */
const WORD =
  /"[^"]*"(?!\S)|#(?!N\/A\b|[A-Z\d/]+[!?]).*|(?:\d[\u00a0\u202f](?=\d{3}(?!\d))|\S)\S*?(?=(?<!\d)\s|[^\S\u00a0\u202f]|\s(?!\d{3}(?!\d))|$)/g;

function splitAtBlanks(record: string): string[] {
  const words = record.match(WORD) ?? [];
  if (COMMENT.test(words.at(-1) ?? '')) words.pop();
  return words.map((word) =>
    word.length > 1 && word.startsWith('"') && word.endsWith('"') ? word.slice(1, -1) : word,
  );
}

/** The cells of a record; `open` if it ends inside quotes, `broken` if its quotes make no sense. */
type Split = string[] | 'open' | 'broken';

/** The quote that closes the one at `opening`, or -1. A doubled quote is content. */
function closingQuote(record: string, opening: number): number {
  let closing = record.indexOf('"', opening + 1);
  while (closing >= 0 && record[closing + 1] === '"') closing = record.indexOf('"', closing + 2);
  return closing;
}

function cellEnd(record: string, delimiter: string, from: number): number {
  const end = record.indexOf(delimiter, from);
  return end < 0 ? record.length : end;
}

/** Splits by RFC 4180, except that blanks may surround a quoted cell and an unquoted one may hold a quote: 5" pipe. */
function splitQuoted(record: string, delimiter: string): Split {
  const cells: string[] = [];
  for (let start = 0, end = 0; start <= record.length; start = end + 1) {
    end = cellEnd(record, delimiter, start);
    let cell = record.slice(start, end).trim();
    if (cell.startsWith('"')) {
      const opening = record.indexOf('"', start);
      const closing = closingQuote(record, opening);
      if (closing < 0) return 'open';
      end = cellEnd(record, delimiter, closing);
      if (record.slice(closing + 1, end).trim() !== '') return 'broken';
      cell = record.slice(opening + 1, closing).replaceAll('""', '"');
    }
    cells.push(cell.trim());
  }
  return cells;
}

/** Splits a record into trimmed cells. */
export function splitCells(record: string, delimiter: string): Split {
  // A point typed in parentheses is the same point. DOS ends a file with Ctrl-Z.
  const bare = record.replace('\x1a', '').replace(/^\s*\(([^()]*)\)[\s,;]*$/, '$1');
  return delimiter === BLANKS ? splitAtBlanks(bare) : splitQuoted(bare, delimiter);
}

/** The cells of a row in which each quote stands alone for "the same as above", if it is one with these coordinates. */
export function splitDittoRow(record: string, delimiter: string, picks: readonly number[]): string[] | undefined {
  const cells = record.split(delimiter).map((cell) => cell.trim());
  const isDitto = cells.indexOf('"') >= 0 && cells.indexOf('"') < Math.max(...picks);
  const isRow = isDitto && cells.every((cell) => cell === '"' || !cell.includes('"'));
  return isRow && picks.every((pick) => isNumber(cells[pick] ?? '')) ? cells : undefined;
}

/** How many cells there are up to the last that is not empty. */
export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** A first cell such as "#12" or "#ff0000", which may be a label and no comment. */
export const MARKED_LABEL = /^#(?:\d+|[\da-f]{3,8})\b/i;

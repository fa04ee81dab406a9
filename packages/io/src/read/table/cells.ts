import Papa from 'papaparse';
import { COMMENT } from '../text/sample';

/** The delimiter that stands for any run of blanks. */
export const BLANKS = ' ';

/** A word, a quoted phrase or a comment. A no-break space before three digits groups thousands. */
const WORD =
  /"[^"]*"(?!\S)|#(?!N\/A\b|[A-Z\d/]+[!?]).*|(?:\d[\u00a0\u202f](?=\d{3}(?!\d))|\S)\S*?(?=(?<!\d)\s|[^\S\u00a0\u202f]|\s(?!\d{3}(?!\d))|$)/g;

function splitAtBlanks(record: string): string[] {
  const words = record.match(WORD) ?? [];
  if (COMMENT.test(words.at(-1) ?? '')) words.pop();
  return words.map((word) =>
    word.length > 1 && word.startsWith('"') && word.endsWith('"') ? word.slice(1, -1) : word,
  );
}

/** Takes blanks from before an opening quote, where the CSV parser would not see it as one. */
function closeUp(record: string, delimiter: string): string {
  let quoted = false;
  return record
    .split('"')
    .map((part, position, parts) => {
      const before = part.trimEnd();
      const opens =
        !quoted && position < parts.length - 1 && (before.endsWith(delimiter) || (position === 0 && !before));
      quoted = !quoted;
      return opens && delimiter !== '\t' ? before : part;
    })
    .join('"');
}

/** The trimmed cells of a record; `open` if it ends inside quotes, `broken` if its quotes make no sense. */
export function splitCells(record: string, delimiter: string): string[] | 'open' | 'broken' {
  // A point typed in parentheses is the same point. DOS ends a file with Ctrl-Z.
  const bare = record.replace('\x1a', '').replace(/^\s*\(([^()]*)\)[\s,;]*$/, '$1');
  if (delimiter === BLANKS) return splitAtBlanks(bare);
  if (!bare.includes('"')) return bare.split(delimiter).map((cell) => cell.trim());
  const { data, errors } = Papa.parse<string[]>(
    closeUp(bare.trimEnd().endsWith('"') ? bare.trimEnd() : bare, delimiter),
    {
      delimiter,
      newline: '\r',
    },
  );
  if (errors.length > 0) return errors[0].code === 'MissingQuotes' ? 'open' : 'broken';
  return data[0].map((cell) => cell.trim());
}

/** How many cells there are up to the last that is not empty. */
export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** A first cell such as "#12" or "#ff0000", which may be a label and no comment. */
export const MARKED_LABEL = /^#(?:\d+|[\da-f]{3,8})\b/i;

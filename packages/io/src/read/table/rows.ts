import { namesAxes } from '../columns/axes';
import { COMMENT, type SampleLine, withoutComments } from '../text/sample';
import { isNumber, isWord } from '../text/spelling';
import { BLANKS, filledWidth, splitCells } from './cells';

/** A record from the head of a table. */
export interface SampleRow {
  readonly line: number;
  /** Without empty cells at the end, and without the mark of a comment. */
  readonly cells: readonly string[];
  readonly comment: boolean;
  /** Whether it starts with a quote. */
  readonly quoted: boolean;
}

/** The most lines over which a quoted cell is followed here. A longer one only makes the sample poorer. */
const LONGEST_RECORD = 16;

/** Splits sample lines into rows, leaving out those with no content. */
export function splitRows(lines: readonly SampleLine[], delimiter: string): SampleRow[] {
  const rows: SampleRow[] = [];
  for (let first = 0; first < lines.length; first++) {
    const { number: line, text, comment } = lines[first];
    // "#,x,y" is a header whose first column is called #.
    let record = comment && !text.startsWith(`#${delimiter.trim() || '\n'}`) ? text.replace(COMMENT, '') : text;
    let cells = splitCells(record, delimiter);
    let last = first;
    while (cells === 'open' && !comment && last + 1 < Math.min(lines.length, first + LONGEST_RECORD)) {
      record += `\n${lines[++last].text}`;
      cells = splitCells(record, delimiter);
    }
    if (typeof cells === 'string') cells = text.split(delimiter);
    else first = last;
    const width = filledWidth(cells);
    if (width > 0) rows.push({ line, cells: cells.slice(0, width), comment, quoted: text.startsWith('"') });
  }
  return rows;
}

/** Above all the count of numbers, and then the fewest words. */
function score(rows: readonly SampleRow[]): number {
  const cells = rows.flatMap((row) => row.cells);
  return cells.filter(isNumber).length - cells.filter(isWord).length / (cells.length + 1);
}

/** Whether tabs separate all cells, so that blanks only separate words, as in "Station 12". */
function isTabbed(lines: readonly SampleLine[]): boolean {
  const rows = splitRows(lines, '\t').filter(({ cells }) => cells.length > 1);
  const holdsSeveral = (cell: string): boolean => isWord(cell) && cell.split(/ +/).every(isNumber);
  return (
    rows.length > 0 &&
    !rows.some(({ cells }) => cells.some(holdsSeveral)) &&
    !lines.some(({ number, text }) => number > rows[0].line && !text.includes('\t') && holdsSeveral(text.trim()))
  );
}

/** Whether a header parts longitude from latitude with this delimiter. Cells such as `33° 54' S` are no numbers. */
function headsAngles(lines: readonly SampleLine[], delimiter: string): boolean {
  const [header, ...rows] = lines.map(({ text }) => text.split(delimiter));
  const hasAngle = (cells: string[]): boolean => cells.some((cell) => /°|^[NS] \d|\d [NS]$/.test(cell.trim()));
  return (
    rows.length > 0 && rows.every((cells) => cells.length === header.length && hasAngle(cells)) && namesAxes(header)
  );
}

/** The delimiter under which the sample holds the most numbers. In a tie, the one least likely to be within a cell. */
export function findDelimiter(sample: readonly SampleLine[], decimal?: string): string {
  const lines = withoutComments(sample);
  const present = ['\t', ';', '|', BLANKS, ','].filter((delimiter) => {
    if (delimiter === BLANKS) return !isTabbed(lines);
    if (delimiter === decimal) return lines.some(({ text }) => /",|,"/.test(text));
    return lines.some(({ text }) => text.trim().includes(delimiter));
  });
  if (present.length === 1) return present[0];
  const headed = present.find((delimiter) => delimiter !== BLANKS && headsAngles(lines, delimiter));
  if (headed) return headed;
  const scores = present.map((delimiter) => score(splitRows(lines, delimiter)));
  const best = Math.max(...scores);
  return best > 0 ? present[scores.indexOf(best)] : (present.find((delimiter) => delimiter !== BLANKS) ?? BLANKS);
}

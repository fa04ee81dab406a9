import { describe } from '@hull/geom/internal';
import { namesAxes } from '../columns/axes';
import type { Choice } from '../columns/choose';
import type { ReadOptions } from '../options';
import { isCount } from './body';
import type { Parts } from './header';

/** What a person should know about the lines at the top. */
export function doubtsAbout({ preamble, header, body }: Parts, { picks }: Choice, options: ReadOptions): string[] {
  const doubts: string[] = [];
  const titles = preamble.filter((row) => !isCount(row));
  if (titles.length > 0) {
    const more = titles.length > 1 ? ` and ${titles.length - 1} more above the data` : '';
    doubts.push(`Left out line ${titles[0].line} (${describe(titles[0].cells.join(' '))})${more} as a title.`);
  }
  if (body.length < 3) return doubts;
  const [{ line, cells }, ...others] = body;
  const numbersColumns = cells.length > 1 && cells.every((cell, column) => cell === `${column}`);
  const isAboveFractions = others[0].cells.every((cell) => cell.includes('.'));
  if (numbersColumns && isAboveFractions && !header && options.header === undefined) {
    doubts.push(`Took line ${line} for a point. If it numbers the columns, set the option 'header'.`);
  }
  const firstNumber = cells[0] === '1' ? 1 : 0;
  const countsRows = body.length > 4 && body.every((row, position) => row.cells[0] === `${firstNumber + position}`);
  if (countsRows && picks.includes(0) && cells.length > 2 && !options.columns && !namesAxes(header?.cells ?? [])) {
    doubts.push("Column 1 counts the rows, and was taken as a coordinate. Leave it out with the option 'columns'.");
  }
  return doubts;
}

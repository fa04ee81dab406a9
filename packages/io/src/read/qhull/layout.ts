import { MAX_DIMENSION } from '@hull/geom/internal';
import { type Choice, chooseUnnamed } from '../columns/choose';
import { checkCount, counted, limitError, parseError } from '../faults';
import type { ReadOptions } from '../options';
import type { Sample } from '../text/sample';
import { judge, type NumberLine, numberLines } from './judge';

/** A count of rows that a line of the file gives. */
export interface Declared {
  readonly count: number;
  readonly line: number;
}

export interface QhullLayout {
  readonly format: 'qhull';
  readonly dimension: number;
  /** The line where the header starts, and the numbers from there that are no coordinates. */
  readonly firstLine: number;
  readonly headerNumbers: number;
  readonly declared: Declared | undefined;
  readonly choice: Choice;
  readonly skipInvalid: boolean;
}

/** Of the header's two numbers, the one that every row is as long as; otherwise the smaller, as in Qhull. */
function dimensionOf(lines: readonly NumberLine[], first: number, second: number): number {
  const rows = lines.slice(lines[0].numbers.length === 1 ? 2 : 1);
  const allHave = (width: number): boolean => rows.every(({ numbers }) => numbers.length === width);
  if (second === 0 || allHave(first)) return first;
  return rows.length > 1 && second <= MAX_DIMENSION && allHave(second) ? second : Math.min(first, second);
}

/**
 * The layout of Qhull's text, if the sample is that or the options say so. Where only the end of the file can tell,
 * the result is the count of rows at which plain columns would turn out to be Qhull's text.
 */
export function settleQhull(sample: Sample, options: ReadOptions): QhullLayout | Declared | undefined {
  const lines = numberLines(sample);
  const header = lines.slice(0, 2).flatMap(({ numbers }) => numbers);
  const named = options.format === 'qhull';
  const firstLine = lines[0]?.line ?? 1;
  if (!/^\d+ \d+$/.test(`${header[0]} ${header[1]}`)) {
    if (!named) return undefined;
    throw parseError(`Line ${firstLine} must start Qhull's format with two whole numbers: dimension and count.`);
  }
  const [first, second] = header.map(Number);
  const verdict = named ? 'yes' : judge(lines, sample, first, second);
  if (verdict === 'no') return undefined;
  if (verdict === 'unknown') return { count: (first * second + 2) / lines[0].numbers.length, line: firstLine };

  const dimension = dimensionOf(lines, first, second);
  const line = lines[lines[0].numbers.length === 1 && dimension === first ? 1 : 0].line;
  const count = checkCount(dimension === first ? second : first, 'points', `Line ${line}`);
  if (dimension === 0) throw parseError(`Line ${firstLine} declares points of dimension 0. Correct the header.`);
  if (dimension > MAX_DIMENSION) {
    throw limitError(`Line ${firstLine} declares dimension ${dimension}, and the limit is ${MAX_DIMENSION}.`);
  }
  const reading = `Took line ${firstLine} to start Qhull's header, for ${counted(count, 'point')} of dimension ${dimension}.`;
  const warnings: string[] = [];
  if (verdict === 'likely') warnings.push(`${reading} If it is a point, set the option 'format' to 'columns'.`);
  else if (dimension !== first && dimension > count)
    warnings.push(`${reading} Qhull takes the smaller for the dimension.`);
  const choice = chooseUnnamed(dimension, options);
  return {
    format: 'qhull',
    dimension,
    firstLine,
    headerNumbers: 2,
    declared: { count, line },
    choice: { ...choice, warnings },
    skipInvalid: options.skipInvalid ?? false,
  };
}

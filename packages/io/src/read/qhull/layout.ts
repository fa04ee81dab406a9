import { MAX_DIMENSION } from '@hull/geom/internal';
import { type Choice, chooseColumns } from '../columns/choose';
import { numberFields } from '../columns/fields';
import { checkCount, limitError, parseError } from '../faults';
import type { ReadOptions } from '../options';
import { wordsOf } from '../text/cursor';
import { COMMENT, type Sample } from '../text/sample';
import { isNumber } from '../text/spelling';

/** A count of points that a file gives before them. */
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

/** A line that starts with numbers. Qhull takes what follows them for a comment. */
interface NumberLine {
  readonly line: number;
  readonly numbers: readonly string[];
  readonly commented: boolean;
}

const isWhole = (word: string | undefined): boolean => /^\d+$/.test(word ?? '');

function numberLines(sample: Sample): NumberLine[] {
  return sample.lines.flatMap(({ number, text }) => {
    const words = COMMENT.test(text) ? [] : wordsOf(text);
    const end = words.findIndex((word) => !isNumber(word) && !/^[+-]?(?:nan|inf)/i.test(word));
    const numbers = end < 0 ? words : words.slice(0, end);
    return numbers.length > 0 ? [{ line: number, numbers, commented: end >= 0 }] : [];
  });
}

/**
 * Whether lines that start with two whole numbers are Qhull's text. They could be plain columns only if all are
 * equally long, and then it takes a count that fits, or whole numbers above nothing but fractions: `likely`.
 */
function judge(lines: readonly NumberLine[], sample: Sample, first: number, second: number): 'yes' | 'likely' | 'no' {
  const width = lines[0].numbers.length;
  const body = lines.flatMap(({ numbers }) => numbers).slice(2);
  const fits = sample.whole && body.length === first * second && body.length > 0;
  const even = lines.every(({ numbers }) => numbers.length === width);
  // Lines that start with a label are rows of a table, below a count at most.
  const content = sample.lines.filter(({ number, text }) => number > lines[0].line && !COMMENT.test(text));
  if (!fits && content.length > 2 * lines.length) return 'no';
  if (width > 2) return fits && !even ? 'yes' : 'no';
  const remarked = lines[0].commented && !lines[lines.length - 1].commented;
  if (width === 1 && lines[1].numbers.length > 1) return fits || remarked ? 'yes' : 'no';
  if (width === 1 && (!even || remarked || (lines.length === 2 && second === 0))) return 'yes';
  if (!even) return fits || lines[1].numbers.length > 2 || lines[lines.length - 1].numbers.length > 2 ? 'yes' : 'no';
  if (width === 2 && first !== 2 && second !== 2) return 'no';
  if (first === 0 || second === 0 || Math.min(first, second) > MAX_DIMENSION) return 'no';
  return fits || (body.length >= 6 && !body.some((word) => /^[+-]?\d+$/.test(word))) ? 'likely' : 'no';
}

/** Of the header's two numbers, the one that every row is as long as; otherwise the smaller, as in Qhull. */
function dimensionOf(lines: readonly NumberLine[], first: number, second: number): number {
  const rows = lines.slice(lines[0].numbers.length === 1 ? 2 : 1);
  if (second === 0 || rows.every(({ numbers }) => numbers.length === first)) return first;
  return first === 1 && rows.length === 1 && rows[0].numbers.length === second ? second : Math.min(first, second);
}

/** The layout of Qhull's text, if the sample is that or the options say so. */
export function settleQhull(sample: Sample, options: ReadOptions): QhullLayout | undefined {
  const lines = numberLines(sample);
  const header = lines.slice(0, 2).flatMap(({ numbers }) => numbers);
  const named = options.format === 'qhull';
  if (!isWhole(header[0]) || !isWhole(header[1])) {
    if (!named) return undefined;
    throw parseError(
      `Line ${lines[0]?.line ?? 1} must start Qhull's format with two whole numbers: dimension and count.`,
    );
  }
  const [first, second] = header.map(Number);
  const verdict = named ? 'yes' : judge(lines, sample, first, second);
  if (verdict === 'no') return undefined;

  const firstLine = lines[0].line;
  const dimension = dimensionOf(lines, first, second);
  const line = lines[lines[0].numbers.length === 1 && dimension === first ? 1 : 0].line;
  const count = checkCount(dimension === first ? second : first, 'points', `Line ${line}`);
  if (dimension === 0) throw parseError(`Line ${firstLine} declares points of dimension 0. Correct the header.`);
  if (dimension > MAX_DIMENSION) {
    throw limitError(`Line ${firstLine} declares dimension ${dimension}, and the limit is ${MAX_DIMENSION}.`);
  }
  const choice = chooseColumns(numberFields(Array.from({ length: dimension })), { columns: options.columns });
  const warning =
    `Took ${first} and ${second} from line ${firstLine} for Qhull's dimension and count. ` +
    "If they are coordinates, set the option 'format' to 'columns'.";
  return {
    format: 'qhull',
    dimension,
    firstLine,
    headerNumbers: 2,
    declared: { count, line },
    choice: { ...choice, warnings: verdict === 'likely' ? [warning] : [] },
    skipInvalid: options.skipInvalid ?? false,
  };
}

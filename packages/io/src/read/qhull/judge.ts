import { MAX_DIMENSION } from '@hull/geom/internal';
import { wordsOf } from '../text/cursor';
import type { Sample } from '../text/sample';
import { isNumber } from '../text/spelling';

/** A line that starts with numbers. Qhull takes what follows them for a comment. */
export interface NumberLine {
  readonly line: number;
  readonly numbers: readonly string[];
  readonly commented: boolean;
}

/** A word that is meant as a number, sound or not, and so starts no comment. */
export const MEANT_AS_NUMBER = /^[+-]?(?:[.,]?\d|nan$|inf$|infinity$)/i;

export function numberLines(sample: Sample): NumberLine[] {
  return sample.lines.flatMap(({ number, text, comment }) => {
    const words = comment ? [] : wordsOf(text);
    const end = words.findIndex((word) => !MEANT_AS_NUMBER.test(word) && !isNumber(word));
    const numbers = end < 0 ? words : words.slice(0, end);
    return numbers.length > 0 ? [{ line: number, numbers, commented: end >= 0 }] : [];
  });
}

/** `likely` is read as Qhull's text with a warning. `unknown` is read as columns, and checked again at the end. */
type Verdict = 'yes' | 'likely' | 'unknown' | 'no';

/** Whether a header is unlike the numbers below it: whole above nothing but fractions, or far larger than all. */
function standsOut(count: number, body: readonly string[]): boolean {
  if (body.length >= 6 && !body.some((word) => /^[+-]?\d+$/.test(word))) return true;
  return count >= 1e4 && body.length >= 2 && body.every((word) => 10 * Math.abs(Number(word)) < count);
}

/** For lines of one or two numbers each, which plain columns could be just as well. */
function judgeEven(lines: readonly NumberLine[], sample: Sample, first: number, second: number): Verdict {
  const width = lines[0].numbers.length;
  const titled = sample.lines.some(({ number, comment }) => number < lines[0].line && !comment);
  if (titled || lines.every(({ commented }) => commented)) return 'no';
  if (width === 1 && lines[0].commented) return 'yes';
  if (width === 1 && lines.length === 2 && first > 0 && second === 0) return 'likely';
  if (width === 2 && first !== 2 && second !== 2) return 'no';
  if (first === 0 || second === 0 || Math.min(first, second) > MAX_DIMENSION) return 'no';
  const body = lines.flatMap(({ numbers }) => numbers).slice(2);
  if (standsOut(Math.max(first, second), body)) return 'likely';
  const total = sample.countContentLines();
  if (total === undefined) return 'unknown';
  return total * width === first * second + 2 ? 'likely' : 'no';
}

/** Whether lines that start with the whole numbers `first` and `second` are Qhull's text. */
export function judge(lines: readonly NumberLine[], sample: Sample, first: number, second: number): Verdict {
  const widths = lines.map(({ numbers }) => numbers.length);
  const count = widths.reduce((sum, width) => sum + width) - 2;
  const fits = sample.whole && count === first * second && count > 0;
  // Lines that start with a label are the rows of a table, below a count and a title at most.
  const content = sample.lines.filter(({ number, comment }) => number > lines[0].line && !comment);
  const isHalfLabeled = content.length > 0 && content.length >= 2 * (lines.length - 1);
  if (!fits && isHalfLabeled) return 'no';
  if (widths.every((width) => width === widths[0]))
    return widths[0] > 2 ? 'no' : judgeEven(lines, sample, first, second);
  if (widths[0] === 1 && widths[1] === 1) return 'yes';
  if (widths[0] === 2 && widths[1] > 2 && (widths[1] % first === 0 || widths[1] === second)) return 'yes';
  // Else it could be a table with a faulty row, whose numbers happen to fit.
  return fits ? 'likely' : 'no';
}

import { HullError } from '@hull/geom';
import { lowestTerms, ratioToDouble, toIntegerRows, toRows } from '@hull/geom/internal';
import { chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { HullLike, PolyhedronLike } from '../results';
import { inequalitiesOf } from '../shape/inequalities';
import { pointAt } from '../shape/lists';

/**
 * The first convergent of the continued fraction of `value` that reads back as the same double: 1/3 or 1/10, where
 * the double's own value would take 32 digits. cdd's exact arithmetic reads fractions, and no decimals.
 */
function fractionText(value: number): string {
  if (Number.isInteger(value)) return `${BigInt(value)}`;
  let [rest, divisor] = lowestTerms(toIntegerRows([[Math.abs(value), 1]]).rows[0]);
  let [numerator, denominator, earlierNumerator, earlierDenominator] = [1n, 0n, 0n, 1n];
  do {
    const term = rest / divisor;
    [numerator, earlierNumerator] = [term * numerator + earlierNumerator, numerator];
    [denominator, earlierDenominator] = [term * denominator + earlierDenominator, denominator];
    [rest, divisor] = [divisor, rest % divisor];
  } while (divisor !== 0n && ratioToDouble(numerator, denominator) !== Math.abs(value));
  return `${value < 0 ? '-' : ''}${numerator}/${denominator}`;
}

/** The first `linear` rows are the equations of an H-representation, or the lines of a V-representation. */
function* lines(kind: 'H' | 'V', rows: readonly string[], linear: number, dimension: number): Generator<string> {
  yield `${kind}-representation`;
  if (linear > 0) yield `linearity ${linear} ${Array.from({ length: linear }, (_, row) => row + 1).join(' ')}`;
  yield 'begin';
  yield ` ${rows.length} ${dimension + 1} ${rows.some((row) => row.includes('/')) ? 'rational' : 'integer'}`;
  for (const row of rows) yield ` ${row}`;
  yield 'end';
}

/** A direction is scaled so that its largest entry is 1, which gives simple ones their simple numbers. */
function directionText(direction: readonly number[]): string {
  const largest = Math.max(...direction.map(Math.abs));
  return `0 ${direction.map((x) => fractionText(x / largest)).join(' ')}`;
}

/** The V-representation of cdd and lrs: a hull's vertices, or a polyhedron's lines, vertices and rays. */
export function writeExt(result: HullLike | PolyhedronLike, options: WriteOptions = {}): Iterable<string> {
  const { points, dimension } = prepare(result, 'ext', options);
  const linear = 'status' in result ? toRows(result.lines, dimension) : [];
  const rays = 'status' in result ? toRows(result.rays, dimension) : [];
  const vertices = toRows(points(), dimension).map((vertex) => `1 ${vertex.map(fractionText).join(' ')}`);
  const rows = [...linear.map(directionText), ...vertices, ...rays.map(directionText)];
  return chunked(lines('V', rows, linear.length, dimension));
}

/**
 * The H-representation of cdd and lrs: a hull's exact planes in whole numbers, or the rows of a polyhedron that are
 * not redundant, which needs the option `halfspaces`.
 */
export function writeIne(result: HullLike | PolyhedronLike, options: WriteOptions = {}): Iterable<string> {
  const { dimension } = prepare(result, 'ine', options);
  if (!('status' in result)) {
    const { equations, inequalities } = inequalitiesOf(result);
    const rows = [...equations, ...inequalities].map((row) => row.join(' '));
    return chunked(lines('H', rows, equations.length, dimension));
  }
  const { halfspaces } = options;
  if (!halfspaces || result.active.some((row) => (row + 1) * (dimension + 1) > halfspaces.length)) {
    throw new HullError(
      'INVALID_OPTION',
      "A polyhedron does not keep its rows. Give them all to the option 'halfspaces'.",
    );
  }
  const rows = Array.from(result.active, (row) => {
    // Our row [...a, b] means a·x + b ≤ 0. cdd puts the constant first and means ≥ 0, so its row is [-b, ...-a].
    const entries = pointAt(halfspaces, dimension + 1, row);
    return [entries[dimension], ...entries.slice(0, dimension)].map((x) => fractionText(-x)).join(' ');
  });
  return chunked(lines('H', rows, 0, dimension));
}

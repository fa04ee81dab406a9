import { counted } from '../../read/faults';
import { chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import type { Fact } from '../subjects/subject';

/** Measures are right to nine digits or so, and the last of seventeen would only show round-off. */
const SHOWN_DIGITS = 12;

function valueText(value: number | string): string {
  if (typeof value === 'string' || Number.isSafeInteger(value)) return `${value}`;
  return Number.isFinite(value) ? `${Number(value.toPrecision(SHOWN_DIGITS))}` : 'infinite';
}

/** Counts, measures and time, for a person. */
export function writeSummary(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  const { name, dimension, rank, input, facts } = prepare(result, 'summary', options);
  const { columns, seconds, inputCount = input[1] } = options;
  const source = inputCount === undefined ? `${input[0]}s` : counted(inputCount, input[0]);
  const all: Fact[] = facts();
  const tolerance = 'tolerance' in result ? Number(result.tolerance) : 0;
  if (tolerance > 0 && !all.some(([fact]) => fact === 'tolerance')) all.push(['tolerance', tolerance]);
  if (rank >= 0 && rank < dimension) all.unshift(['rank', `${rank} (flat)`]);
  if (columns?.some((column, axis) => column !== axis + 1))
    all.unshift(['columns', columns.join(', ').replace(/\p{Cc}/gu, ' ')]);
  if (seconds !== undefined) all.push(['time', `${seconds.toFixed(3)} s`]);
  const width = Math.max(...all.map(([fact]) => fact.length));
  return chunked([
    `${name[0].toUpperCase()}${name.slice(1)} of ${source}${dimension > 0 ? ` in ${dimension}-d` : ''}`,
    ...all.map(([fact, value]) => `  ${fact.padEnd(width)}  ${valueText(value)}`),
  ]);
}

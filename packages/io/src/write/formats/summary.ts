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
  const [noun, knownCount] = input;
  const { columns, seconds, inputCount = knownCount } = options;
  const source = inputCount === undefined ? `${noun}s` : counted(inputCount, noun);
  const all: Fact[] = facts();
  if (rank >= 0 && rank < dimension) all.unshift(['rank', `${rank} (flat)`]);
  if (columns?.some((column, axis) => column !== axis + 1)) {
    // The names come from a file, whose control characters must not steer the terminal.
    all.unshift(['columns', columns.join(', ').replace(/\p{Cc}/gu, ' ')]);
  }
  if (seconds !== undefined) all.push(['time', `${seconds.toFixed(3)} s`]);
  const width = Math.max(...all.map(([fact]) => fact.length));
  return chunked([
    `${name[0].toUpperCase()}${name.slice(1)} of ${source}${dimension > 0 ? ` in ${dimension}-d` : ''}`,
    ...all.map(([fact, value]) => `  ${fact.padEnd(width)}  ${valueText(value)}`),
  ]);
}

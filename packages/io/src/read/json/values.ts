import type { ReadOptions } from '../options';
import { type Notation, readSpelled } from '../text/spelling';

/** The keys and positions that lead to a part of a value. */
export type Path = readonly (string | number)[];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether a value is an array or an object. */
export const isContainer = (value: unknown): value is Record<string | number, unknown> =>
  typeof value === 'object' && value !== null;

export function valueAt(record: unknown, path: Path): unknown {
  let value = record;
  for (const key of path) value = isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}

export const textOf = (value: unknown): string =>
  value === undefined || value === null || isContainer(value) ? '' : `${value}`;

export const notationOf = ({ decimal }: ReadOptions): Notation => ({
  mark: decimal ?? '.',
  certainty: decimal ? 'grouped' : 'assumed',
});

/** A JSON number, or one in a string. */
export function numberOf(value: unknown, options: ReadOptions): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : Number.NaN;
  return readSpelled(value, notationOf(options));
}

/** The paths to the plain values of a record, down to its grandchildren. */
export function* leavesOf(record: unknown, path: Path = []): Generator<Path> {
  if (!isContainer(record)) yield path;
  else if (path.length < 3) {
    for (const [key, value] of Object.entries(record))
      yield* leavesOf(value, [...path, Array.isArray(record) ? Number(key) : key]);
  }
}

import type { FlatPoints } from '@hull/geom';
import { inputError } from '../error';
import type { Command, Warn } from '../options/command';
import type { Input } from '../read/input';
import { range } from './lists';
import { heightAbove, mapPoints } from './points';

const ALTERNATIVE = 'or use `hull halfspace`, which needs none';

/** The point that the halfspaces are intersected about: that of the input, or else that of `Hn,n` padded with zeros. */
export function interiorPoint({ rows, interior }: Input, command: Command, warn: Warn): number[] {
  const dimension = rows.dimension - 1;
  const given = command.all('H').findLast(({ values }) => values.length > 0)?.values;
  if (interior) {
    if (given) warn("The interior point of the input overrides that of option 'H'.");
    if (interior.length === dimension) return interior;
    throw inputError(
      `The interior point has ${interior.length} coordinates, but the halfspaces are in ${dimension}-d.`,
    );
  }
  if (!given) throw inputError(`An interior point is missing. Give it with 'Hn,n', ${ALTERNATIVE}.`);
  if (given.length > dimension) warn(`Option 'H' has more than ${dimension} coordinates. The rest are not used.`);
  return range(dimension).map((axis) => given[axis] ?? 0);
}

/** The points whose hull has a facet for each vertex of the intersection. */
export function dualPoints(halfspaces: FlatPoints, interior: number[]): FlatPoints {
  return mapPoints(halfspaces, interior.length, (row, index) => {
    const depth = -heightAbove(row, interior);
    const point = interior.map((_, axis) => row[axis] / depth);
    if (depth > 0 && point.every(Number.isFinite)) return point;
    throw inputError(
      `The point (${interior.join(', ')}) is not inside halfspace ${index}. Give another, ${ALTERNATIVE}.`,
    );
  });
}

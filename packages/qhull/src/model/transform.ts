import { type FlatPoints, orientation } from '@hull/geom';
import { boundsOf, dot, seededRandom } from '@hull/geom/internal';
import { inputError, STATUS } from '../error';
import type { Command } from '../options/command';
import { range } from './lists';
import { mapPoints } from './points';
import { spanOf } from './simplex';

const HALF_BOX = 0.5;
/** The height of the point of `Qz` over that of the highest site. */
export const INFINITY_HEIGHT = 1.1;

/** The new start and end of an axis. One that is undefined stays where it is. */
type Interval = (number | undefined)[];

/** The bounds that `Qbk:n` and `QBk:n` set for an axis. */
const intervalOf = (command: Command, axis: number): Interval => [
  command.bound('Qb', axis, -HALF_BOX),
  command.bound('QB', axis, HALF_BOX),
];

/** The axes that `Qbk:0Bk:0` leaves, out of `dimension`. */
export const keptAxes = (command: Command, dimension: number): number[] =>
  range(dimension).filter((axis) => intervalOf(command, axis).some((bound) => bound !== 0));

/** The sites on the paraboloid, and if asked a point above their mean. */
export function lift(sites: FlatPoints, withInfinity: boolean): FlatPoints {
  const { count, dimension: last } = sites;
  const dimension = last + 1;
  const total = withInfinity ? count + 1 : count;
  const coordinates = new Float64Array(total * dimension);
  const infinity = new Float64Array(dimension);
  for (let i = 0; i < count; i++) {
    let height = 0;
    for (let axis = 0; axis < last; axis++) {
      const x = sites.coordinates[i * last + axis];
      coordinates[i * dimension + axis] = x;
      infinity[axis] += x / count;
      height += x * x;
    }
    coordinates[i * dimension + last] = height;
    infinity[last] = Math.max(infinity[last], INFINITY_HEIGHT * height);
  }
  if (withInfinity) coordinates.set(infinity, count * dimension);
  return { coordinates, dimension, count: total };
}

/** Stretches each axis that has a new bound. An axis without extent stays as it is. */
function stretch(points: FlatPoints, target: (axis: number) => Interval): FlatPoints {
  const { dimension } = points;
  const targets = range(dimension).map(target);
  if (targets.flat().every((bound) => bound === undefined)) return points;
  const { min, max } = boundsOf(points);
  const coordinates = points.coordinates.slice();
  targets.forEach(([from, to], axis) => {
    if ((from ?? to) === undefined || min[axis] === max[axis]) return;
    const [start, end] = [from ?? min[axis], to ?? max[axis]];
    if (start === end) {
      throw inputError(
        `The input is flat once an axis is scaled to start and end at ${end}. Give other bounds.`,
        STATUS.flat,
      );
    }
    for (let i = axis; i < coordinates.length; i += dimension) {
      const share = (coordinates[i] - min[axis]) / (max[axis] - min[axis]);
      coordinates[i] = share === 1 ? end : start + share * (end - start);
    }
  });
  return { ...points, coordinates };
}

/** `Qbb`: the last axis runs from 0 to the largest coordinate of the others. */
function scaleLast(points: FlatPoints): FlatPoints {
  const { min, max } = boundsOf(points);
  const size = Math.max(...[...min.slice(0, -1), ...max.slice(0, -1)].map(Math.abs));
  return stretch(points, (axis) => (axis === points.dimension - 1 ? [0, size] : []));
}

/** Turns the first `width` axes by a random rotation. */
function rotate(points: FlatPoints, width: number, seed: number): FlatPoints {
  const random = seededRandom(seed);
  const drawn = range(width).map(() => range(width).map(() => 2 * random() - 1));
  // A second pass makes the rows orthogonal to the last bits.
  const rows = spanOf(spanOf(drawn).units).units;
  if (orientation([rows[0].map(() => 0), ...rows]) < 0) rows[0] = rows[0].map((x) => -x);
  return mapPoints(points, points.dimension, (point) => point.map((x, k) => (k < width ? dot(rows[k], point) : x)));
}

/** Applies `Qbk:n`, `QBk:n`, `QbB`, `QRn` and `Qbb`. `axes` gives the number that the options use for each axis. */
export function transform(points: FlatPoints, axes: readonly number[], command: Command): FlatPoints {
  const box: Interval = command.has('QbB') ? [-HALF_BOX, HALF_BOX] : [];
  const scaled = stretch(points, (k) => intervalOf(command, axes[k]).map((bound, end) => bound ?? box[end]));
  // A negative value of `QRn` only sets the seed.
  const turns = (command.value('QR') ?? -1) >= 0;
  const turned = turns ? rotate(scaled, points.dimension - command.liftedAxes, command.seed) : scaled;
  // For a triangulation `QJ` implies `Qbb`, unless another option has scaled the points.
  const scalesLast = command.has('Qbb') || (command.lifted && command.has('QJ') && scaled === points);
  return scalesLast ? scaleLast(turned) : turned;
}

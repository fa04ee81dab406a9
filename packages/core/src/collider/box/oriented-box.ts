import { addMultiple, cross, normalize } from '@hull/geom/internal';
import type { Hull } from '../../result/hull';
import { checkHull } from '../arguments';
import { inSpace, rangeOf } from '../corners';
import { type Axes, axesFrom, centerPoints, standardAxes } from '../frame';
import { turnAboutFirst } from './rectangle';
import { flatAxes, solidAxes } from './search';

/** The result of {@link orientedBox}. */
export interface OrientedBox {
  /** One coordinate for each dimension. */
  readonly center: Float64Array;
  /** The directions of the sides as unit rows of `dimension` numbers: right-handed, and the longest side first. */
  readonly axes: Float64Array;
  /** How far the box reaches from its center along each axis. */
  readonly halfSizes: Float64Array;
  /** The volume, which is the area in 2-d; 0 for a flat hull. */
  readonly volume: number;
}

/** The first `dimension` axes matter, in any order and sense. */
function searchAxes(points: Float64Array, { dimension, rank }: Hull): Float64Array[] {
  const [x, y, z] = standardAxes();
  if (rank === 0 || dimension === 1) return [x, y, z].slice(0, dimension);
  if (dimension === 2) return turnAboutFirst(points, [z, x, y]).slice(1);
  return [...(rank === 3 ? solidAxes(points) : flatAxes(points))];
}

/** The same directions with the longest side first, each but the last pointing mostly along a positive axis. */
function inOrder(points: Float64Array, directions: Float64Array[]): Axes {
  const [first, second] = directions
    .map((axis) => ({ axis, range: rangeOf(points, axis) }))
    .sort((a, b) => b.range[1] - b.range[0] - (a.range[1] - a.range[0]))
    .map(({ axis }) => (Math.max(...axis) >= -Math.min(...axis) ? axis : axis.map((x) => -x)));
  // This also clears the round-off that many small turns have gathered.
  return axesFrom(normalize(first), directions.length === 3 ? second : cross([0, 0, 1], first));
}

/**
 * A box of any orientation that holds the hull, up to round-off. In 2-d or for a flat hull it is the least rectangle.
 * In 3-d it comes from a search that ends within 1% of the least volume. The hull of no points gives a box of no size.
 *
 * @throws HullError `INVALID_INPUT` above 3 dimensions.
 */
export function orientedBox(hull: Hull): OrientedBox {
  checkHull(hull, 'orientedBox', 3);
  const { dimension, rank } = hull;
  const flatten = (axes: Axes): Float64Array =>
    Float64Array.from(
      axes.slice(0, dimension).flatMap((axis) => Array.from(axis.subarray(0, dimension), (x) => x + 0)),
    );
  const halfSizes = new Float64Array(dimension);
  if (rank < 0) return { center: new Float64Array(dimension), axes: flatten(standardAxes()), halfSizes, volume: 0 };

  const points = inSpace(hull.points, dimension);
  const { local, center, unit } = centerPoints(points, 3);
  const axes = inOrder(local, searchAxes(local, hull));
  const shift = new Float64Array(3);
  for (const axis of axes) {
    const [low, high] = rangeOf(local, axis);
    addMultiple(shift, axis, (low + high) / 2);
  }
  addMultiple(center, shift, unit);
  // The sides are measured from the center as it was rounded.
  const offsets = points.map((x, i) => x - center[i % 3]);
  for (let k = 0; k < dimension; k++) halfSizes[k] = Math.max(...rangeOf(offsets, axes[k]).map(Math.abs));
  const volume = rank === dimension ? halfSizes.reduce((product, half) => product * 2 * half, 1) : 0;
  return { center: center.slice(0, dimension), axes: flatten(axes), halfSizes, volume };
}

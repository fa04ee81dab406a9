import { lengthOf } from '../vectors/doubles';
import { seededRandom } from './random';

/** A way to draw points. The README of this package describes each. */
export type Distribution =
  'cube' | 'cube-surface' | 'sphere' | 'ball' | 'gaussian' | 'lattice' | 'cospherical' | 'inscribed' | 'spiral';

type Random = () => number;
/** Sets the coordinates of point number `index` of `count`. */
type Draw = (point: Float64Array, random: Random, index: number, count: number) => void;

const gaussian = (random: Random): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

function fillWith(point: Float64Array, next: (axis: number) => number): void {
  for (let axis = 0; axis < point.length; axis++) point[axis] = next(axis);
}

function stretchTo(point: Float64Array, radius: number): void {
  const length = lengthOf(point);
  fillWith(point, (axis) => (point[axis] / length) * radius);
}

const inCube: Draw = (point, random) => fillWith(point, () => 2 * random() - 1);
const normal: Draw = (point, random) => fillWith(point, () => gaussian(random));

const projected: Draw = (point, random, index, count) => {
  inCube(point, random, index, count);
  stretchTo(point, 1);
};

const DRAWS: Readonly<Record<Distribution, Draw>> = {
  /** Uniform in [-1, 1]^d. */
  cube: inCube,
  /** Uniform on the faces of that cube. */
  'cube-surface': (point, random, index, count) => {
    inCube(point, random, index, count);
    point[Math.floor(random() * point.length)] = random() < 0.5 ? -1 : 1;
  },
  /** Uniform on the unit sphere. */
  sphere: (point, random, index, count) => {
    normal(point, random, index, count);
    stretchTo(point, 1);
  },
  /** Uniform in the unit ball. */
  ball: (point, random, index, count) => {
    normal(point, random, index, count);
    stretchTo(point, random() ** (1 / point.length));
  },
  gaussian: normal,
  /** The first points of the smallest cubic integer grid that has enough. */
  lattice: (point, _random, index, count) => {
    const side = Math.ceil(count ** (1 / point.length) - 1e-9);
    fillWith(point, (axis) => Math.floor(index / side ** axis) % side);
  },
  /** The paper's: uniform in the cube, then projected to the unit sphere. */
  cospherical: projected,
  /** The paper's: cospherical points and then the 2^d corners of a cube that they just break through on every side. */
  inscribed: projected,
  /** The paper's bad case for partitioning: half a turn of a spiral, at t = 0 and t = 2^-i. */
  spiral: (point, _random, index) => {
    const t = index === 0 ? 0 : 2 ** (1 - index);
    fillWith(point, (axis) => (axis < 2 ? (1 + t) * (axis ? Math.sin : Math.cos)(Math.PI * t) : t ** (axis - 1)));
  },
};

/** The name of every {@link Distribution}. */
export const DISTRIBUTIONS: readonly Distribution[] = /* @__PURE__ */ Object.keys(DRAWS) as Distribution[];

/** How many points {@link drawPoints} yields. */
export const countDrawn = (name: Distribution, count: number, dimension: number): number =>
  name === 'inscribed' ? count + 2 ** dimension : count;

/** Seeded points, one at a time in one reused array. `inscribed` yields 2^dimension corners after its `count`. */
export function* drawPoints(name: Distribution, count: number, dimension: number, seed = 1): Generator<Float64Array> {
  const random = seededRandom(seed);
  const point = new Float64Array(dimension);
  // How far the points reach along each axis, and then against each axis.
  const reach = new Float64Array(2 * dimension);
  for (let index = 0; index < count; index++) {
    DRAWS[name](point, random, index, count);
    for (let axis = 0; name === 'inscribed' && axis < dimension; axis++) {
      reach[axis] = Math.max(reach[axis], point[axis]);
      reach[dimension + axis] = Math.max(reach[dimension + axis], -point[axis]);
    }
    yield point;
  }
  if (name !== 'inscribed') return;
  // The cube is a little smaller than the least reach, so that points break through each of its sides.
  const half = Math.min(...reach) * (1 - 2 ** -20);
  for (let corner = 0; corner < 2 ** dimension; corner++) {
    fillWith(point, (axis) => (Math.floor(corner / 2 ** axis) % 2 ? half : -half));
    yield point;
  }
}

/** All of {@link drawPoints} in one flat array. */
export function generatePoints(name: Distribution, count: number, dimension: number, seed = 1): Float64Array {
  const coordinates = new Float64Array(countDrawn(name, count, dimension) * dimension);
  let end = 0;
  for (const point of drawPoints(name, count, dimension, seed)) for (const x of point) coordinates[end++] = x;
  return coordinates;
}

// The shapes that are not random. Their points have the order and the round-off of rbox's, which scripts may rely on.

import type { Recipe } from './recipe';

type Shape = Iterable<number[]>;

export const pointOf = (dimension: number, at: (axis: number) => number): number[] =>
  Array.from({ length: dimension }, (_, axis) => at(axis));

export const onAxis = (dimension: number, axis: number, value: number): number[] =>
  pointOf(dimension, (k) => (k === axis ? value : 0));

export function* cube(dimension: number, half: number): Shape {
  for (let corner = 0; corner < 2 ** dimension; corner++) {
    yield pointOf(dimension, (axis) => ((corner >> (dimension - 1 - axis)) & 1 ? half : -half));
  }
}

export function* diamond(dimension: number, half: number): Shape {
  for (let axis = dimension - 1; axis >= 0; axis--)
    yield* [onAxis(dimension, axis, -half), onAxis(dimension, axis, half)];
}

/** The corners of the simplex of `x r`, for a box of 1. */
export const regularSimplex = (dimension: number): number[][] => [
  ...Array.from({ length: dimension }, (_, axis) => onAxis(dimension, axis, 1)),
  pointOf(dimension, () => -1),
];

/** The first `count` points of a lattice whose first two axes are turned. */
export function* mesh(count: number, dimension: number, [n = 0, m = 0, r = Math.sqrt(n * n + m * m)]: number[]): Shape {
  let side = Math.floor(count ** (1 / dimension));
  while (side ** dimension < count) side++;
  for (let index = 0; index < count; index++) {
    const step = (axis: number): number => Math.floor(index / side ** axis) % side;
    const turned = [n * step(0) - m * step(1), m * step(0) + n * step(1)];
    yield pointOf(dimension, (axis) => turned[axis] ?? r * step(axis));
  }
}

/** Cosine and sine at `count` even steps around the circle, starting `first` steps from the x axis. */
function* circle(count: number, first: number): Shape {
  const step = (2 * Math.PI) / count;
  for (let index = 0, angle = first * step; index < count; index++, angle += step) {
    yield [Math.cos(angle), Math.sin(angle)];
  }
}

/** A polygon at radius `disk` and height 1, projected to the sphere. A gap opens the top into a second polygon. */
function* cone({ count, disk = 1, gap }: Recipe): Shape {
  yield [0, 0, -1];
  if (gap === undefined) yield [0, 0, 1];
  for (const [cos, sin] of circle(count, 1)) {
    for (const radius of gap === undefined ? [disk] : [disk, disk * (1 - gap)]) {
      const length = Math.sqrt(1 + radius * radius);
      yield [(radius * cos) / length, (radius * sin) / length, 1 / length];
    }
  }
}

/** The distance from the centre of a lens's spheres to its rim's plane. The rim has radius 1. */
export const lensBase = (radius: number): number => Math.sqrt(radius * radius - 1);

function* flatLens(count: number, radius: number): Shape {
  const rim = Math.asin(1 / radius);
  for (let index = 0; index < count; index++) {
    const angle = rim * (1 - (2 * index) / (count - 1));
    const [x, y] = [radius * Math.sin(angle), radius * Math.cos(angle) - lensBase(radius)];
    if (index === 0 || index === count - 1) yield [Math.sign(x), 0];
    else for (const side of [y, -y]) yield [x, side];
  }
}

function* solidLens(count: number, radius: number, gap = 0.5): Shape {
  const ring = 1 - gap;
  const height = Math.sqrt(radius * radius - ring * ring) - lensBase(radius);
  for (const [cos, sin] of circle(count, 0)) {
    yield [cos, sin, 0];
    for (const side of [height, -height]) yield [ring * cos, ring * sin, side];
  }
}

/** The points of `r`, for a box of 1, and their number. */
export function regular(recipe: Recipe): { size: number; points: Shape } {
  const { count, dimension, lens, gap } = recipe;
  if (lens && dimension === 2) return { size: 2 * count - 2, points: flatLens(count, lens) };
  if (lens) return { size: 3 * count, points: solidLens(count, lens, gap) };
  if (dimension === 2) return { size: count, points: circle(count, 1) };
  return { size: gap === undefined ? count + 2 : 2 * count + 1, points: cone(recipe) };
}

/** Point `index` of one turn of a helix, for a box of 1. */
export function spiralPoint(index: number, count: number): number[] {
  const last = Math.max(count - 1, 1);
  const angle = (2 * Math.PI * index) / last;
  return [Math.cos(angle), Math.sin(angle), (2 * index) / last - 1];
}

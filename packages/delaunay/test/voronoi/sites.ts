import { seededRandom } from '@hull/geom/internal';

export const times = <T>(count: number, make: (k: number) => T) => Array.from({ length: count }, (_, k) => make(k));
export const dot = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((sum, x, k) => sum + x * b[k], 0);
export const minus = (a: number[], b: number[]) => a.map((x, k) => x - b[k]);
export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
export const ascending = (values: Iterable<number>) => [...values].sort((a, b) => a - b);

export const grid = (side: number, dimension: number) =>
  times(side ** dimension, (i) => times(dimension, (axis) => Math.floor(i / side ** axis) % side));

export const cube = (low: number, high: number, dimension: number) => ({
  min: times(dimension, () => low),
  max: times(dimension, () => high),
});

export function boxAround(points: number[][]) {
  const axes = points[0].map((_, k) => points.map((point) => point[k]));
  const margin = Math.max(...axes.map((axis) => Math.max(...axis) - Math.min(...axis))) / 4 || 1;
  return { min: axes.map((axis) => Math.min(...axis) - margin), max: axes.map((axis) => Math.max(...axis) + margin) };
}

/** A reflection in a plane askew to the axes, which turns ties into near ties. */
function tilt(point: number[]) {
  const normal = point.map((_, k) => Math.sqrt(k + 2));
  return point.map((x, k) => x - (2 * dot(point, normal) * normal[k]) / dot(normal, normal));
}

type Draw = (random: () => number, dimension: number, index: number) => number[];
const uniform: Draw = (random, dimension) => times(dimension, random);
const lattice: Draw = (random, dimension) => times(dimension, () => Math.floor(4 * random()));

const DRAWS = {
  uniform,
  lattice,
  'decimal lattice': (...args) => lattice(...args).map((x) => x * 0.1),
  'tilted lattice': (...args) => tilt(lattice(...args)),
  'nearly cospherical': (...args) => {
    const point = uniform(...args).map((x) => x - 0.5);
    return point.map((x) => x / Math.hypot(...point));
  },
  collinear: (random, dimension) => {
    const along = Math.floor(20 * random());
    return times(dimension, (k) => along * (k + 1) - k);
  },
  flat: (random, dimension, index) => {
    const point = lattice(random, dimension - 1, index);
    return [...point, sum(point) + 7];
  },
  'nearly flat': (...args) => tilt(uniform(...args).with(0, 0)),
  'one ulp apart': (random, dimension, index) =>
    index % 3 ? lattice(random, dimension, index).map((x) => 0.5 + x * 2 ** -53) : times(dimension, random),
  'far-off': (...args) => uniform(...args).map((x) => x + 5e8),
  'mixed-scale': (...args) => uniform(...args).map((x) => x * 10 ** (-9 * (args[2] % 4))),
  tiny: (...args) => uniform(...args).map((x) => x * 10 ** (-280 / args[1])),
  huge: (...args) => uniform(...args).map((x) => x * 10 ** (280 / args[1])),
} satisfies Record<string, Draw>;

export type Family = keyof typeof DRAWS;
export const FAMILIES = Object.keys(DRAWS) as Family[];

export function sitesOf(family: Family, count: number, dimension: number, seed = 1) {
  const random = seededRandom(seed);
  return times(count, (index) => DRAWS[family](random, dimension, index));
}

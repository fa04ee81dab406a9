import { seededRandom } from '@hull/geom/internal';

export const rotate = ([x, y], angle = 0.3) => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

const onGrid = (random, size) => [Math.floor(size * random()), Math.floor(size * random())];

/** Ways to place a point, each hard for edges in its own way. */
export const PLACES = {
  'random points': (random) => [random(), random()],
  'a grid with repeats': (random) => onGrid(random, 6),
  'a rotated grid': (random) => rotate(onGrid(random, 6)),
  'a rotated grid far from the origin': (random) => rotate(onGrid(random, 5)).map((x) => x / 7 + 1e9),
  'a circle': (random) => rotate([1, 0], (Math.PI * Math.floor(24 * random())) / 12),
  'a line but for rounding': (random) => rotate([random() - 0.5, 0]),
  'a narrow band': (random) => rotate([random(), 1e-14 * random()]),
  'points a few last bits apart': (random) => onGrid(random, 12).map((k) => 1 + k * 2 ** -52),
  'tight clusters': (random) => rotate(onGrid(random, 3)).map((x) => x + 1e-15 * random()),
  'tiny coordinates': (random) => onGrid(random, 6).map((x) => x * 1e-200),
  'huge coordinates': (random) => [random() * 1e200, random() * 1e200],
  'axes of unlike scale': (random) => [1e9 * random(), 1e-9 * random()],
};

/** Points, and edges between any of them. */
export function tangle(place, seed, pointCount = 30, edgeCount = 20) {
  const random = seededRandom(seed);
  const points = Array.from({ length: pointCount }, () => place(random));
  const edges = Array.from({ length: edgeCount }, () => [0, 1].map(() => Math.floor(pointCount * random())));
  return { points, edges };
}

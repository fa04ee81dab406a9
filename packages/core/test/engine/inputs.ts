import { generatePoints, seededRandom, toRows } from '@hull/geom/internal';

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const sorted = (indexes) => Array.from(indexes).sort((a, b) => a - b);
export const draw = (name, count, d, seed = 1) => toRows(generatePoints(name, count, d, seed), d);

/** A rotation in each pair of neighboring axes, whose round-off turns ties into near ties. */
export function rotate(points) {
  return points.map((point) => {
    const p = [...point];
    for (let k = 1; k < p.length; k++) [p[k - 1], p[k]] = [0.6 * p[k - 1] - 0.8 * p[k], 0.8 * p[k - 1] + 0.6 * p[k]];
    return p;
  });
}

const each = (points, change) => points.map((point) => point.map(change));
const grid = (count, d, seed, side) => each(draw('cube', count, d, seed), (x) => Math.floor(((x + 1) / 2) * side));

/** Kinds of input, each a function of count, dimension and seed. */
export const KINDS = {
  cube: (n, d, seed) => draw('cube', n, d, seed),
  sphere: (n, d, seed) => draw('sphere', n, d, seed),
  gaussian: (n, d, seed) => draw('gaussian', n, d, seed),
  lattice: (n, d, seed) => grid(n, d, seed, 3),
  'fine lattice': (n, d, seed) => grid(n, d, seed, 20),
  'lattice ball': (n, d, seed) => each(draw('ball', n, d, seed), (x) => Math.round(3 * x)),
  'decimal lattice': (n, d, seed) => each(grid(n, d, seed, 4), (x) => x / 10),
  'rotated lattice': (n, d, seed) => rotate(grid(n, d, seed, 3)),
  'cube faces': (n, d, seed) => draw('cube-surface', n, d, seed),
  'rotated cube faces': (n, d, seed) => rotate(draw('cube-surface', n, d, seed)),
  repeats: (n, d, seed) => {
    const [few, random] = [draw('ball', 3 * d, d, seed), seededRandom(seed)];
    return times(n, () => few[Math.floor(random() * few.length)]);
  },
  flat: (n, d, seed) =>
    grid(n, d, seed, 9).map((p) =>
      p.with(
        0,
        p.slice(1).reduce((a, b) => a - 2 * b, 1),
      ),
    ),
  'nearly flat': (n, d, seed) => rotate(draw('cube', n, d, seed).map((p) => p.with(0, 0))),
  needle: (n, d, seed) => rotate(each(draw('ball', n, d, seed), (x, k) => (k ? 1e-6 * x : x))),
  'fine needle': (n, d, seed) => rotate(each(draw('cube', n, d, seed), (x, k) => (k ? 1e-9 * x : x))),
  slab: (n, d, seed) => rotate(each(draw('cube', n, d, seed), (x, k) => (k ? x : 1e-10 * x))),
  'tight clusters': (n, d, seed) => {
    const centres = draw('sphere', 7, d, seed);
    return draw('gaussian', n, d, seed).map((p, i) => p.map((x, k) => centres[i % 7][k] + 1e-5 * x));
  },
  'log-normal': (n, d, seed) => each(draw('gaussian', n, d, seed), (x) => Math.exp(3 * x)),
  'rotated fine lattice': (n, d, seed) => rotate(grid(n, d, seed, 60)),
  'far off': (n, d, seed) => each(draw('ball', n, d, seed), (x) => x - 1e14),
  subnormal: (n, d, seed) => each(draw('ball', n, d, seed), (x) => x * 1e-322),
  largest: (n, d, seed) => each(draw('cube', n, d, seed), (x) => x * Number.MAX_VALUE),
  'every scale': (n, d, seed) =>
    each(draw('cube', n, d, seed), (x) => Math.sign(x) * 10 ** (((x * 1e6) % 1) * 300 * Math.sign(Math.sin(x * 1e9)))),
};

/** For each way to split some nodes in two, which pairs it parts. */
export const cutPolytope = (nodes) =>
  Array.from({ length: 2 ** (nodes - 1) }, (_, side) => {
    const parted = [];
    for (let i = 0; i < nodes; i++) for (let j = 0; j < i; j++) parted.push(((side >> i) ^ (side >> j)) & 1);
    return parted;
  });

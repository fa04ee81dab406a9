import { generatePoints, seededRandom } from '@hull/geom/internal';

/** Seeded points around the origin. */
type Family = (count: number, dimension: number) => Float64Array;

/** Points in a cube, each changed in place. */
function changed(change: (point: Float64Array, random: () => number) => void): Family {
  return (count, dimension) => {
    const points = generatePoints('cube', count, dimension);
    const random = seededRandom(2);
    for (let start = 0; start < points.length; start += dimension)
      change(points.subarray(start, start + dimension), random);
    return points;
  };
}

/** Kinds of input that uniform points say nothing about. */
export const FAMILIES: Readonly<Record<string, Family>> = {
  /** Draws from a grid with a decimal step, of about as many nodes as there are points. */
  grid: (count, dimension) => {
    const reach = Math.max(1, Math.round(count ** (1 / dimension) / 2));
    return generatePoints('cube', count, dimension).map((x) => Math.round(x * (reach + 0.5)) / 10);
  },
  /** About half of the coordinates are 0. */
  sparse: changed((point, random) => point.set(point.map((x) => (random() < 0.5 ? 0 : x)))),
  /** Corners of a cube, and its center so that Qhull can triangulate them. */
  'zero-one': (count, dimension) =>
    generatePoints('cube', count, dimension).map((x, at) => (at < dimension ? 0 : Math.sign(x))),
  /** Each point ten times, or as often as leaves enough for a hull. */
  repeated: (count, dimension) => {
    const distinct = generatePoints('cube', Math.max(Math.ceil(count / 10), dimension + 4), dimension);
    return new Float64Array(count * dimension).map((_, at) => distinct[at % distinct.length]);
  },
  /** A needle along the diagonal. */
  thin: changed((point) => point.set(point.map((x, axis) => (axis === 0 ? x : point[0] + x / 1000)))),
  /** Cauchy's distribution on each axis. */
  'heavy-tailed': changed((point) => point.set(point.map((x) => Math.tan((x * Math.PI) / 2)))),
  /** A tilted slab. */
  'nearly-flat': changed((point) => {
    point[0] = point[0] / 1e6 + point.subarray(1).reduce((sum, x) => sum + 0.3 * x, 0);
  }),
};

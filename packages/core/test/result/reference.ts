// Slow and plain answers, from the definitions.
import {
  bitLength,
  exactDeterminant,
  exactDifference,
  exactDot,
  exactHeight,
  exactPlane,
  ratioToDouble,
  signOf,
  toIntegerRows,
  toRows,
} from '@hull/geom/internal';
import type { Hull } from '../../src';
import { dot, minus, norm, type Rows, range } from './shapes';

const factorial = (n: number): bigint => (n > 1 ? BigInt(n) * factorial(n - 1) : 1n);
const gram = (edges: bigint[][]) => exactDeterminant(edges.map((a) => edges.map((b) => exactDot(a, b))));
const edgesOf = ([first, ...rest]: bigint[][]) => rest.map((point) => exactDifference(point, first));

/** The square root, times 2^64. */
function root(square: bigint): bigint {
  const wide = square << 128n;
  let guess = 1n << BigInt(Math.ceil(bitLength(wide) / 2));
  while (guess * guess > wide) guess = (guess + wide / guess) / 2n;
  return guess;
}

export function measuresOf(points: Rows, { facets, rank, vertices }: Hull) {
  const { rows, exponent } = toIntegerRows(points);
  const simplices = toRows(facets, rank).map((facet) => facet.map((vertex) => rows[vertex]));
  const cones = simplices.map((simplex) => [rows[vertices[vertices.length - 1]], ...simplex]);
  const sizes = cones.map((simplex) => root(gram(edgesOf(simplex))));
  const total = sizes.reduce((a, b) => a + b);
  const area = simplices.reduce((sum, simplex) => sum + root(gram(edgesOf(simplex))), 0n);
  const moment = (axis: number) =>
    exactDot(
      sizes,
      cones.map((simplex) => simplex.reduce((sum, point) => sum + point[axis], 0n)),
    );
  return {
    measure: ratioToDouble(total, factorial(rank), exponent * rank - 64),
    boundary: ratioToDouble(area, factorial(rank - 1), exponent * (rank - 1) - 64),
    centroid: points[0].map((_, axis) => ratioToDouble(moment(axis), total * BigInt(rank + 1), exponent)),
  };
}

/** For a hull of full rank: its planes and further rows, all in integers. */
function planesOf(points: Rows, { facets, rank }: Hull, ...others: Rows) {
  const { rows, exponent } = toIntegerRows([...points, ...others]);
  const planes = toRows(facets, rank).map((facet) => exactPlane(facet.map((vertex) => rows[vertex])));
  return { planes, exponent, others: rows.slice(points.length) };
}

export function equationsOf(points: Rows, hull: Hull): Rows {
  const { planes, exponent } = planesOf(points, hull);
  return planes.map(({ normal, offset }) => {
    const length = root(exactDot(normal, normal));
    return [...normal.map((x) => ratioToDouble(x, length, 64)), ratioToDouble(offset, length, exponent + 64)];
  });
}

/** For each target, 1 outside, 0 on the boundary and -1 inside, and its greatest height over a facet. */
export function heightsOf(points: Rows, hull: Hull, targets: Rows) {
  const { planes, exponent, others } = planesOf(points, hull, ...targets);
  const lengths = planes.map(({ normal }) => root(exactDot(normal, normal)));
  return others.map((target) => {
    const heights = planes.map((plane) => exactHeight(plane, target));
    return {
      side: Math.max(...heights.map(signOf)),
      height: Math.max(...heights.map((height, facet) => ratioToDouble(height, lengths[facet], exponent + 64))),
    };
  });
}

/** Clips the ray by every plane, and returns the distance to its first point on the boundary. */
export function rayDistanceOf(points: Rows, hull: Hull, origin: number[], direction: number[]): number | null {
  const { planes, exponent, others } = planesOf(points, hull, origin, direction);
  const isLater = (a: bigint[], b: bigint[]) => a[0] * b[1] > b[0] * a[1];
  let [enter, leave] = [
    [0n, 1n],
    [1n, 0n],
  ];
  for (const plane of planes) {
    const [height, slope] = [exactHeight(plane, others[0]), exactDot(plane.normal, others[1])];
    if (slope === 0n && height > 0n) return null;
    if (slope < 0n && isLater([height, -slope], enter)) enter = [height, -slope];
    if (slope > 0n && isLater(leave, [-height, slope])) leave = [-height, slope];
  }
  if (isLater(enter, leave)) return null;
  const [top, bottom] = planes.every((plane) => exactHeight(plane, others[0]) < 0n) ? leave : enter;
  return ratioToDouble(top * root(exactDot(others[1], others[1])), bottom, exponent - 64);
}

/** The distance to a simplex: to its flat if the foot is within it, else to the nearest of its sides. */
export function distanceToSimplex(target: number[], corners: Rows): number {
  if (corners.length === 1) return norm(minus(target, corners[0]));
  const { rows, exponent } = toIntegerRows([...corners, target]);
  const all = edgesOf(rows);
  const edges = all.slice(0, -1);
  const whole = gram(edges);
  const weights = edges.map((_, i) =>
    exactDeterminant(edges.with(i, all[edges.length]).map((a) => edges.map((b) => exactDot(a, b)))),
  );
  weights.unshift(weights.reduce((rest, weight) => rest - weight, whole));
  const beyond = range(corners.length).filter((i) => weights[i] < 0n);
  if (beyond.length === 0) return ratioToDouble(root(gram(all)), root(whole), exponent);
  return Math.min(...beyond.map((i) => distanceToSimplex(target, corners.toSpliced(i, 1))));
}

export const facetCorners = (points: Rows, { facets, rank }: Hull): Rows[] =>
  toRows(facets, rank).map((facet) => facet.map((vertex) => points[vertex]));

export const heightOver = (equation: ArrayLike<number>, point: number[]) => dot([...point, 1], equation);

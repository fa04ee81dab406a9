// Clipped cells by brute force in exact arithmetic: the box is cut into simplices, and those by every bisector.
import { exactDeterminant, exactDot, ratioToDouble, toIntegerRows } from '@hull/geom/internal';

export interface Problem {
  points: number[][];
  bounds: { min: number[]; max: number[] };
  weights?: number[];
  furthest?: boolean;
  clip?: number[][];
}

/** Homogeneous points, the denominator last. */
type Simplex = bigint[][];

const abs = (x: bigint) => (x < 0n ? -x : x);

function gcd(a: bigint, b: bigint) {
  let [x, y] = [abs(a), abs(b)];
  while (y) [x, y] = [y, x % y];
  return x;
}

function simplicesOfBox(corner: bigint[], max: bigint[], axes: number[]): Simplex[] {
  if (axes.length === 0) return [[corner]];
  return axes.flatMap((axis) => {
    const others = axes.filter((other) => other !== axis);
    return simplicesOfBox(corner.with(axis, max[axis]), max, others).map((rest) => [corner, ...rest]);
  });
}

function clipSimplex(simplex: Simplex, row: bigint[]): Simplex[] {
  const heights = simplex.map((point) => exactDot(row, point));
  const [inner, outer] = [heights.findIndex((h) => h < 0n), heights.findIndex((h) => h > 0n)];
  if (outer < 0) return [simplex];
  if (inner < 0) return [];
  const crossing = simplex[inner].map((x, k) => x * heights[outer] - simplex[outer][k] * heights[inner]);
  const divisor = crossing.reduce(gcd);
  const reduced = crossing.map((x) => x / divisor);
  return [inner, outer].flatMap((k) => clipSimplex(simplex.with(k, reduced), row));
}

export function trueCell({ points, bounds, weights, furthest, clip = [] }: Problem, site: number) {
  const dimension = bounds.min.length;
  const { rows, exponent } = toIntegerRows([[1], weights ?? [], bounds.min, bounds.max, ...points, ...clip]);
  const [[one], weight, min, max, ...rest] = rows;
  const lift = (i: number) => exactDot(rest[i], rest[i]) - (weight[i] ?? 0n) * one;
  const gap = (i: number) => Math.hypot(...points[i].map((x, k) => x - points[site][k])) * (furthest ? -1 : 1);
  const walls = rest.slice(points.length).map((row) => row.with(dimension, row[dimension] * one));
  for (const other of [...points.keys()].sort((a, b) => gap(a) - gap(b))) {
    const row = [...rest[other].map((x, k) => 2n * (x - rest[site][k])), lift(site) - lift(other)];
    if (other < site && row.every((x) => x === 0n)) return null;
    walls.push(furthest ? row.map((x) => -x) : row);
  }

  const box = simplicesOfBox([...min, 1n], max, [...min.keys()]);
  const pieces = walls.reduce((kept, row) => kept.flatMap((simplex) => clipSimplex(simplex, row)), box);
  if (pieces.length === 0) return null;
  const factorial = min.reduce((product, _, k) => product * BigInt(k + 1), 1n);
  const volumes = pieces.map((simplex) => {
    const denominator = simplex.reduce((product, point) => product * point[dimension], factorial);
    return ratioToDouble(abs(exactDeterminant(simplex)), denominator, dimension * exponent);
  });
  const volume = volumes.reduce((a, b) => a + b);
  const mean = (simplex: Simplex, axis: number) =>
    simplex.reduce((sum, point) => sum + ratioToDouble(point[axis], point[dimension], exponent) / simplex.length, 0);
  const centroid = min.map((_, axis) => pieces.reduce((sum, s, k) => sum + (volumes[k] / volume) * mean(s, axis), 0));
  return { volume, centroid };
}

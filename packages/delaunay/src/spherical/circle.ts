import {
  cross,
  difference,
  dot,
  exactDifference,
  exactDot,
  exactNormal,
  type IntegerRow,
  largestMagnitude,
  lengthOf,
  negate,
  ratioToDouble,
  rowAt,
  signOf,
  unitVector,
} from '@hull/geom/internal';
import { DIRECTION_ERROR, type Directions, unitRow } from './directions';

/** Sites that all lie on one circle of the sphere, great or small. */
export interface Circle {
  /** A vector toward the nearer of the circle's two centers. */
  readonly pole: IntegerRow;
  /** The sites, counter-clockwise round the pole from site 0. */
  readonly order: readonly number[];
  /** For each site, the direction of the circle at the place nearest to it, as a row of the length of the sites' rows. */
  readonly tangents: readonly IntegerRow[];
  readonly isGreat: boolean;
}

/** Tangents are apart if they differ in this many bits beyond the lower half. Those of an exact circle always do. */
const APART_BITS = 10n;

/** The site other than those `taken` that has the highest score. */
function bestSite(count: number, taken: readonly number[], score: (site: number) => number): number {
  let best = 0;
  for (let site = 0, most = -1; site < count; site++) {
    const value = score(site);
    if (value <= most || taken.includes(site)) continue;
    best = site;
    most = value;
  }
  return best;
}

/** Three sites that are far from being in line. */
function wideTriangle({ coordinates, count }: Directions): [number, number, number] {
  const squaredDistance = (a: number, b: number): number => {
    const x = coordinates[3 * a] - coordinates[3 * b];
    const y = coordinates[3 * a + 1] - coordinates[3 * b + 1];
    const z = coordinates[3 * a + 2] - coordinates[3 * b + 2];
    return x * x + y * y + z * z;
  };
  const first = bestSite(count, [0], (site) => squaredDistance(0, site));
  const second = bestSite(count, [first], (site) => squaredDistance(first, site));
  const third = bestSite(count, [first, second], (site) =>
    Math.min(squaredDistance(first, site), squaredDistance(second, site)),
  );
  return [first, second, third];
}

/**
 * Puts the sites in order round a pole. A tolerance can let in a site at the pole, or two sites in the same direction
 * from it. Those have no order, and the result is then undefined.
 */
function circleAround(directions: Directions, pole: IntegerRow, isGreat: boolean): Circle | undefined {
  const { count, bits } = directions;
  const tangents: IntegerRow[] = [];
  for (let site = 0; site < count; site++) {
    const tangent = exactNormal([pole, directions.row(site)]);
    if (largestMagnitude(tangent) === 0n) return undefined;
    tangents.push(unitRow(tangent, bits));
  }
  const leastStep = 1n << (bits / 2n + APART_BITS);
  const areApart = (a: number, b: number): boolean =>
    largestMagnitude(exactDifference(tangents[a], tangents[b])) > leastStep;

  const others = Array.from({ length: count - 1 }, (_, k) => k + 1);
  if (!others.every((site) => areApart(0, site))) return undefined;
  // The tangents are points of a circle themselves. Seen from one of them, the others lie within half a turn.
  const chords = tangents.map((tangent) => exactDifference(tangent, tangents[0]));
  others.sort((p, q) => signOf(exactDot(pole, exactNormal([chords[q], chords[p]]))));
  const order = [0, ...others];
  return others.every((site, k) => areApart(order[k], site)) ? { pole, order, tangents, isGreat } : undefined;
}

/** The circle that two or more sites are all on, or within the straight distance `tolerance` of. */
export function circleThrough(directions: Directions, tolerance: number): Circle | undefined {
  const { coordinates, count } = directions;
  const origin = directions.row(0);
  if (count === 2) {
    // Opposite sites have many great circles, and the one that passes an axis away from them will do.
    const axis = Math.abs(coordinates[2]) < 0.5 ? [0n, 0n, 1n] : [1n, 0n, 0n];
    const other = directions.row(1);
    const areOpposite = origin.every((x, k) => (x + other[k]) / 8n === 0n);
    return circleAround(directions, exactNormal([origin, areOpposite ? axis : other]), true);
  }

  const [a, b, c] = wideTriangle(directions);
  const normal = directions.normal(a, b, c);
  const pole = exactDot(normal, origin) < 0n ? negate(normal) : normal;
  const unitPole = unitVector(pole, 3);
  const corner = rowAt(coordinates, 3, a);
  // Near a circle, the height above its plane is the distance from it times its radius.
  const allowed = tolerance * lengthOf(cross(unitPole, corner));
  for (let site = 0; site < count; site++) {
    const height = Math.abs(dot(unitPole, difference(rowAt(coordinates, 3, site), corner)));
    if (height > allowed + 8 * DIRECTION_ERROR) return undefined;
    if (height + 8 * DIRECTION_ERROR < allowed || site === a || site === b || site === c) continue;
    if (!directions.areOnOneCircle(a, b, c, site) && !isWithin(directions, pole, a, site, allowed)) return undefined;
  }

  const isGreat = directions.turn(a, b, c) === 0 || Math.abs(dot(unitPole, corner)) < tolerance;
  return circleAround(directions, pole, isGreat);
}

/** Whether `site` is less than `height` from the plane through `corner`, where doubles cannot tell. */
function isWithin(directions: Directions, pole: IntegerRow, corner: number, site: number, height: number): boolean {
  if (height === 0) return false;
  const rise = exactDot(pole, exactDifference(directions.row(site), directions.row(corner)));
  return ratioToDouble(rise * rise, exactDot(pole, pole), 2 * directions.exponents[0]) < height * height;
}

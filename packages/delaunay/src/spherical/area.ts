import { angleOfIntegers, exactDot, exactNormal, type IntegerRow } from '@hull/geom/internal';
import { MEASURE_TOLERANCE, ROUNDING } from '../arithmetic/rounding';
import type { Centers } from './centers';
import { type Directions, unitRow } from './directions';
import { Chord, Corner, findCorner, type LocalFrame } from './local-frame';
import { arctangent } from './small-angles';

// A triangle of unit vectors a, b, c has the area 2 atan2(det[a, b, c], 1 + a·b + b·c + c·a): Van Oosterom and
// Strackee, 1983. A convex polygon is a fan of them from an inner point, and no term of that sum is negative.

/** The area of a convex polygon round an inner point. The vectors may have any length. */
export function preciseArea(inner: IntegerRow, ring: readonly IntegerRow[], bits: bigint): number {
  const [apex, ...corners] = [inner, ...ring].map((vector) => unitRow(vector, bits));
  let area = 0;
  for (const [k, from] of corners.entries()) {
    const to = corners[(k + 1) % corners.length];
    const cosines = (1n << (2n * bits)) + exactDot(apex, from) + exactDot(from, to) + exactDot(to, apex);
    area += 2 * angleOfIntegers(exactDot(apex, exactNormal([from, to])), cosines << bits);
  }
  return area;
}

/** A polygon whose sides add up to less than this is nearly flat, which the error bound below relies on. */
const SHORT_PERIMETER = 1;

/**
 * The area of the polygon on the centers of the first `count` of `triangles`, from their unit vectors alone. NaN if it
 * is large, or too small for the digits of those.
 */
export function areaFromCenters({ vectors, errors }: Centers, triangles: readonly number[], count: number): number {
  const apex = triangles[count - 1];
  const x = vectors[3 * apex];
  const y = vectors[3 * apex + 1];
  const z = vectors[3 * apex + 2];
  // From the apex, a leads to the previous corner and b to the present one.
  let ax = 0;
  let ay = 0;
  let az = 0;
  let area = 0;
  let perimeter = 0;
  let worst = 0;
  for (let k = 0; k < count; k++) {
    const bx = vectors[3 * triangles[k]] - x;
    const by = vectors[3 * triangles[k] + 1] - y;
    const bz = vectors[3 * triangles[k] + 2] - z;
    const sine = x * (ay * bz - az * by) + y * (az * bx - ax * bz) + z * (ax * by - ay * bx);
    const cosine = (2 * x + ax) * (2 * x + bx) + (2 * y + ay) * (2 * y + by) + (2 * z + az) * (2 * z + bz);
    area += 2 * arctangent(sine, cosine);
    perimeter += Math.abs(bx - ax) + Math.abs(by - ay) + Math.abs(bz - az);
    if (errors[triangles[k]] > worst) worst = errors[triangles[k]];
    ax = bx;
    ay = by;
    az = bz;
  }
  // Moving the corners sweeps no more than a band along the sides.
  const error = 1.25 * worst * (perimeter + 4 * count * worst) + count * ROUNDING * perimeter * perimeter;
  return perimeter < SHORT_PERIMETER && error < MEASURE_TOLERANCE * area ? area : Number.NaN;
}

/** Measures any cell in its site's frame in doubles, and in integers where their error bound is too wide. */
export class CellAreas {
  /** How many cells needed integers. */
  preciseCount = 0;
  readonly #directions: Directions;
  readonly #frame: LocalFrame;
  readonly #chords = [new Chord(), new Chord()];
  readonly #corners = [new Corner(), new Corner()];

  constructor(directions: Directions, frame: LocalFrame) {
    this.#directions = directions;
    this.#frame = frame;
  }

  /** For a site that is joined to the first `count` of `ring`, counter-clockwise. */
  of(site: number, ring: readonly number[], count: number): number {
    const area = this.#inDoubles(site, ring, count);
    if (!Number.isNaN(area)) return area;
    this.preciseCount++;
    const directions = this.#directions;
    const corners = ring.slice(0, count).map((other, k) => directions.normal(site, other, ring[(k + 1) % count]));
    return preciseArea(directions.row(site), corners, directions.bits);
  }

  #inDoubles(site: number, ring: readonly number[], count: number): number {
    const chords = this.#chords;
    const corners = this.#corners;
    this.#frame.findChord(site, ring[count - 2], chords[0]);
    this.#frame.findChord(site, ring[count - 1], chords[1]);
    findCorner(chords[0], chords[1], corners[1]);
    let area = 0;
    let error = 0;
    // The two chords and the two corners take turns at being the latest.
    for (let k = 0; k < count; k++) {
      const from = corners[1 - (k % 2)];
      const to = corners[k % 2];
      this.#frame.findChord(site, ring[k], chords[k % 2]);
      findCorner(chords[1 - (k % 2)], chords[k % 2], to);
      const sine = from.east * to.north - from.north * to.east;
      const cosine = (1 + from.up) * (1 + to.up) + from.east * to.east + from.north * to.north;
      area += 2 * arctangent(sine, cosine);
      const fromReach = Math.abs(from.east) + Math.abs(from.north) + from.error;
      const toReach = Math.abs(to.east) + Math.abs(to.north) + to.error;
      const sineError = from.error * toReach + to.error * fromReach;
      const cosineError = 4 * (from.error + to.error + ROUNDING);
      error += (2 * (sineError * Math.abs(cosine) + cosineError * Math.abs(sine))) / (sine * sine + cosine * cosine);
    }
    return error < MEASURE_TOLERANCE * area ? area : Number.NaN;
  }
}

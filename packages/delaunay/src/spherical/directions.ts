import {
  type ExactPoints,
  exactDifference,
  exactDot,
  exactNormal,
  floorOfRoot,
  gridExponent,
  type IntegerRow,
  largestMagnitude,
  signOf,
} from '@hull/geom/internal';
import { writeDirection } from './degrees';
import { Trigonometry } from './trigonometry';

/** How far a coordinate in doubles may be from the truth: it takes two conversions, two sines and a product. */
export const DIRECTION_ERROR = 2 ** -49;
/** The length of the error of a chord in doubles, with room for the roundings of a determinant of three. */
const CHORD_ERROR = 6 * DIRECTION_ERROR;
/** A step in degrees is this many bits smaller in radians, on the smallest parallel that a double can name. */
const SHRINKING_BITS = 58;
const SPARE_BITS = 40;
/** Bounds what the last bits of the rows can add to a product of their differences, over its other factors. */
const NOISE = 256n;

/** A vector that is not zero, scaled to the length 2^bits. */
export function unitRow(vector: IntegerRow, bits: bigint): bigint[] {
  const length = floorOfRoot(exactDot(vector, vector));
  return vector.map((x) => (x << bits) / length);
}

/**
 * Distinct places as unit vectors. No number type holds those, so `row` gives them on demand to twice the bits that
 * tell the closest possible places apart, and then some. The sphere's curvature between any two sites therefore shows,
 * and each is a vertex of their hull. What is zero to the last bits of the rows counts as a tie.
 */
export class Directions implements ExactPoints {
  readonly dimension = 3;
  readonly count: number;
  /** Canonical longitudes and latitudes. */
  readonly places: Float64Array;
  readonly coordinates: Float64Array;
  readonly errors: readonly number[] = [DIRECTION_ERROR, DIRECTION_ERROR, DIRECTION_ERROR];
  readonly exponents: readonly number[];
  /** The length of a row is 2^bits. */
  readonly bits: bigint;
  readonly #trigonometry: Trigonometry;

  constructor(places: Float64Array) {
    this.places = places;
    this.count = places.length / 2;
    this.coordinates = new Float64Array(3 * this.count);
    for (let i = 0; i < this.count; i++) writeDirection(places[2 * i], places[2 * i + 1], this.coordinates, 3 * i);
    const bits = 2 * (SHRINKING_BITS - Math.min(0, gridExponent(places))) + SPARE_BITS;
    this.bits = BigInt(bits);
    this.exponents = [-bits, -bits, -bits];
    this.#trigonometry = new Trigonometry(bits);
  }

  row(site: number): bigint[] {
    return this.rowOf(this.places[2 * site], this.places[2 * site + 1]);
  }

  rowOf(longitude: number, latitude: number): bigint[] {
    const [east, front] = this.#trigonometry.sineAndCosine(longitude);
    const [height, radius] = this.#trigonometry.sineAndCosine(latitude);
    return [(radius * front) >> this.bits, (radius * east) >> this.bits, height];
  }

  /** A vector toward the center of the circle that runs counter-clockwise through three sites. */
  normal(a: number, b: number, c: number): bigint[] {
    const origin = this.row(a);
    return exactNormal([exactDifference(this.row(b), origin), exactDifference(this.row(c), origin)]);
  }

  /** 1 if three sites turn left, -1 if they turn right, and 0 if they are on one great circle. */
  turn(a: number, b: number, c: number): number {
    return this.#side([0n, 0n, 0n], [a, b, c]);
  }

  /** 1 if site `d` is inside the circle that runs counter-clockwise through three others, -1 if outside, 0 if on it. */
  inCircle(a: number, b: number, c: number, d: number): number {
    const xyz = this.coordinates;
    const bx = xyz[3 * b] - xyz[3 * a];
    const by = xyz[3 * b + 1] - xyz[3 * a + 1];
    const bz = xyz[3 * b + 2] - xyz[3 * a + 2];
    const cx = xyz[3 * c] - xyz[3 * a];
    const cy = xyz[3 * c + 1] - xyz[3 * a + 1];
    const cz = xyz[3 * c + 2] - xyz[3 * a + 2];
    const dx = xyz[3 * d] - xyz[3 * a];
    const dy = xyz[3 * d + 1] - xyz[3 * a + 1];
    const dz = xyz[3 * d + 2] - xyz[3 * a + 2];
    const determinant = dx * (by * cz - bz * cy) + dy * (bz * cx - bx * cz) + dz * (bx * cy - by * cx);
    const u = Math.abs(bx) + Math.abs(by) + Math.abs(bz) + CHORD_ERROR;
    const v = Math.abs(cx) + Math.abs(cy) + Math.abs(cz) + CHORD_ERROR;
    const w = Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + CHORD_ERROR;
    if (Math.abs(determinant) > CHORD_ERROR * (u * v + v * w + w * u)) return determinant > 0 ? 1 : -1;
    return this.#side(this.row(a), [b, c, d]);
  }

  areOnOneCircle(a: number, b: number, c: number, d: number): boolean {
    return this.inCircle(a, b, c, d) === 0;
  }

  /** 1 if site `b` is nearer to the row `query` than site `a` is, -1 if it is further, and 0 for a tie. */
  compare(a: number, b: number, query: IntegerRow): number {
    const gain = exactDot(exactDifference(this.row(b), this.row(a)), query);
    return signOf(gain / (NOISE << this.bits));
  }

  /** The sign of the determinant of three sites, as seen from `origin`. */
  #side(origin: IntegerRow, sites: readonly number[]): number {
    const edges = sites.map((site) => exactDifference(this.row(site), origin));
    const [u, v, w] = edges.map(largestMagnitude);
    return signOf(exactDot(edges[0], exactNormal(edges.slice(1))) / (NOISE * (u * v + v * w + w * u)));
  }
}

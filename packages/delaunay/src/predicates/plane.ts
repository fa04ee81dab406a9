import { EPSILON } from '@hull/geom/internal';
import { incircle, orient2d } from 'robust-predicates';
import { hasTwoValues, Lattice } from './ties';

// Shewchuk (1997) bounds the error of these two determinants, evaluated in this order, by 3ε and 10ε of their
// permanents, and terms in ε². With S the sum of the three lifts, the second permanent is at most S² / 3.
const ORIENTATION_ERROR = 4 * EPSILON;
const CIRCLE_ERROR = 4 * EPSILON;

/** Exact signs on tame 2-d points, which are named by index. */
export class PlanePredicates {
  readonly #coordinates: Float64Array;
  readonly #lattice: Lattice;

  constructor(coordinates: Float64Array) {
    this.#coordinates = coordinates;
    this.#lattice = new Lattice(coordinates);
  }

  /** The sign of det[a - p, b - p]. */
  orientation(p: number, a: number, b: number): number {
    const xy = this.#coordinates;
    const px = xy[2 * p];
    const py = xy[2 * p + 1];
    const left = (xy[2 * a] - px) * (xy[2 * b + 1] - py);
    const right = (xy[2 * a + 1] - py) * (xy[2 * b] - px);
    const determinant = left - right;
    const bound = ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right));
    if (determinant > bound) return 1;
    if (determinant < -bound) return -1;
    return this.#lattice.provesZero(bound, 2) ? 0 : this.#adaptiveOrientation(2 * p, 2 * a, 2 * b);
  }

  /** 1 when p is inside the circle through the counter-clockwise a, b and c; 0 when on it; -1 when outside. */
  inCircle(a: number, b: number, c: number, p: number): number {
    const xy = this.#coordinates;
    const px = xy[2 * p];
    const py = xy[2 * p + 1];
    const ax = xy[2 * a] - px;
    const ay = xy[2 * a + 1] - py;
    const bx = xy[2 * b] - px;
    const by = xy[2 * b + 1] - py;
    const cx = xy[2 * c] - px;
    const cy = xy[2 * c + 1] - py;
    const aLift = ax * ax + ay * ay;
    const bLift = bx * bx + by * by;
    const cLift = cx * cx + cy * cy;
    const determinant = aLift * (bx * cy - cx * by) + bLift * (cx * ay - ax * cy) + cLift * (ax * by - bx * ay);
    const lifts = aLift + bLift + cLift;
    const bound = CIRCLE_ERROR * lifts * lifts;
    if (determinant > bound) return 1;
    if (determinant < -bound) return -1;
    return this.#lattice.provesZero(bound, 4) ? 0 : this.#adaptiveCircle(2 * a, 2 * b, 2 * c, 2 * p);
  }

  /** For a point p on the line through a and b, whether it lies strictly between them. */
  isBetween(p: number, a: number, b: number): boolean {
    const xy = this.#coordinates;
    const axis = xy[2 * a] === xy[2 * b] ? 1 : 0;
    return (xy[2 * a + axis] - xy[2 * p + axis]) * (xy[2 * b + axis] - xy[2 * p + axis]) < 0;
  }

  coincide(a: number, b: number): boolean {
    const xy = this.#coordinates;
    return xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1];
  }

  // The slow paths take offsets into the coordinates.

  #adaptiveOrientation(p: number, a: number, b: number): number {
    const xy = this.#coordinates;
    // The library's orientation is for a y axis that points down.
    return Math.sign(-orient2d(xy[p], xy[p + 1], xy[a], xy[a + 1], xy[b], xy[b + 1])) | 0;
  }

  #adaptiveCircle(a: number, b: number, c: number, p: number): number {
    const xy = this.#coordinates;
    // The corners of an upright rectangle share a circle, whatever the grid's spacing.
    if (hasTwoValues(xy, a, b, c, p, p, 0) && hasTwoValues(xy, a, b, c, p, p, 1)) return 0;
    return Math.sign(incircle(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1], xy[p], xy[p + 1])) | 0;
  }
}

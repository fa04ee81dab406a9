import { orient2d } from 'robust-predicates';
import type { Mesh } from '../mesh';

/** A difference of two products that keeps this share of their size has its first 32 bits right. */
const LEAST_REMAINDER = 2 ** -18;

/** Twice the signed area between a point and each side of a triangle. All coordinates must be in the safe range. */
export class TriangleAreas {
  readonly #points: Float64Array;
  readonly #simplices: Uint32Array;
  readonly #areas: Float64Array;
  readonly #isWhole: boolean;

  /** Each answer is written to `areas`, where entry `k` is for the side opposite vertex `k`. */
  constructor({ points, simplices }: Mesh, areas: Float64Array) {
    this.#points = points;
    this.#simplices = simplices;
    this.#areas = areas;
    this.#isWhole = points.every(Number.isInteger);
  }

  /** Finds the areas with their exact signs. True if all of them are accurate too. */
  find(triangle: number, query: Float64Array): boolean {
    const points = this.#points;
    const areas = this.#areas;
    const a = 2 * this.#simplices[3 * triangle];
    const b = 2 * this.#simplices[3 * triangle + 1];
    const c = 2 * this.#simplices[3 * triangle + 2];
    const ax = points[a] - query[0];
    const ay = points[a + 1] - query[1];
    const bx = points[b] - query[0];
    const by = points[b + 1] - query[1];
    const cx = points[c] - query[0];
    const cy = points[c + 1] - query[1];
    // Adding 0 turns -0 into 0.
    areas[0] = bx * cy - by * cx + 0;
    areas[1] = cx * ay - cy * ax + 0;
    areas[2] = ax * by - ay * bx + 0;
    const aSize = Math.abs(bx * cy) + Math.abs(by * cx);
    const bSize = Math.abs(cx * ay) + Math.abs(cy * ax);
    const cSize = Math.abs(ax * by) + Math.abs(ay * bx);
    // Pixels often lie on an edge, and whole numbers are not rounded.
    const isWhole = this.#isWhole && Number.isInteger(query[0]) && Number.isInteger(query[1]);
    if (isWhole && aSize + bSize + cSize < Number.MAX_SAFE_INTEGER) return true;

    const isAAccurate = Math.abs(areas[0]) > LEAST_REMAINDER * aSize || this.#settle(0, b, c, query);
    const isBAccurate = Math.abs(areas[1]) > LEAST_REMAINDER * bSize || this.#settle(1, c, a, query);
    const isCAccurate = Math.abs(areas[2]) > LEAST_REMAINDER * cSize || this.#settle(2, a, b, query);
    return isAAccurate && isBAccurate && isCAccurate;
  }

  /** Gives area `k` its exact sign, from the offsets of its side's ends. True if it is zero, and so accurate. */
  #settle(k: number, from: number, to: number, query: Float64Array): boolean {
    const points = this.#points;
    // The library's y axis points down.
    this.#areas[k] = 0 - orient2d(points[from], points[from + 1], points[to], points[to + 1], query[0], query[1]);
    return this.#areas[k] === 0;
  }
}

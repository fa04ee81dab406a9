import {
  addProduct,
  copyPrecise,
  divideBy,
  ERROR,
  type IntegerRow,
  isNonzero,
  isRounded,
  PRECISE,
  ratioToDouble,
  setPrecise,
} from '@hull/geom/internal';
import type { Rays } from './cone/rays';

// Adding 0 turns the -0 of an underflow into 0.

/** The point x / t of an exact (x, t). */
function roundPoint(exact: IntegerRow): number[] {
  const weight = exact[exact.length - 1];
  return exact.slice(0, -1).map((x) => ratioToDouble(x, weight) + 0);
}

function toUnitLength(vector: number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((x) => x / length + 0);
}

/** The unit vector along an exact (x, 0). */
export function roundDirection(exact: IntegerRow): number[] {
  // Dividing first makes the rounding the same for every multiple of x.
  const size = exact.reduce((sum, x) => sum + (x < 0n ? -x : x), 0n);
  return toUnitLength(exact.slice(0, -1).map((x) => ratioToDouble(x, size)));
}

/** Errors below this share of a vector's largest entry are as small as precise numbers make them. */
const FINEST = 2 ** -96;

/** Positions of precise numbers in the scratch array. */
const DIVISOR = 0;
const QUOTIENT = PRECISE;
const ONE = 2 * PRECISE;

/** Gives the doubles that the exact vector of a ray rounds to, mostly without finding that vector. */
export class Rounder {
  readonly #rays: Rays;
  readonly #scratch = new Float64Array(3 * PRECISE);

  constructor(rays: Rays) {
    this.#rays = rays;
    this.#scratch[ONE] = 1;
  }

  /** Writes the vertex x / t of a ray (x, t), or the unit vector along x if it is no vertex. */
  write(ray: number, isVertex: boolean, target: Float64Array, start: number): void {
    const { system, width } = this.#rays;
    const isDone =
      system.lines.length === 0 &&
      (this.#divide(ray, isVertex, target, start) ||
        (this.#rays.refine(ray, FINEST) && this.#divide(ray, isVertex, target, start)));
    if (!isDone) {
      const exact = this.#rays.whole(ray);
      target.set(isVertex ? roundPoint(exact) : roundDirection(exact), start);
    } else if (!isVertex) {
      target.set(toUnitLength(Array.from(target.subarray(start, start + width - 1))), start);
    }
  }

  /** Divides x by t, or by the sum of its sizes, and says whether each quotient is certainly rounded right. */
  #divide(ray: number, isVertex: boolean, target: Float64Array, start: number): boolean {
    const { width } = this.#rays;
    const vectors = this.#rays.vectors.numbers;
    const scratch = this.#scratch;
    const first = this.#rays.vectors.start(ray);
    const last = first + (width - 1) * PRECISE;
    if (isVertex) copyPrecise(scratch, DIVISOR, vectors, last);
    else {
      setPrecise(scratch, DIVISOR, 0);
      for (let at = first; at < last; at += PRECISE) {
        addProduct(scratch, DIVISOR, vectors[at] < 0 ? -1 : 1, vectors, at, scratch, ONE);
      }
    }
    for (let axis = 0, at = first; at < last; axis++, at += PRECISE) {
      if (!isNonzero(vectors, at)) {
        if (!this.#isZero(ray, axis)) return false;
        target[start + axis] = 0;
        continue;
      }
      copyPrecise(scratch, QUOTIENT, vectors, at);
      divideBy(scratch, QUOTIENT, scratch, DIVISOR);
      if (!isRounded(scratch, QUOTIENT)) return false;
      target[start + axis] = scratch[QUOTIENT];
    }
    return true;
  }

  /** Whether an entry is certainly 0: it is within the gap, or the ray is on a row that says just that. */
  #isZero(ray: number, axis: number): boolean {
    const rays = this.#rays;
    const { width } = rays;
    const vectors = rays.vectors.numbers;
    const at = rays.vectors.start(ray) + axis * PRECISE;
    const most = Math.abs(vectors[at]) + vectors[at + ERROR];
    if (most === 0 || most < rays.gap.share * rays.vectors.sizeOf(ray)) return true;
    const { entries } = rays.system.rows;
    return rays.tight.view(ray).some((row) => {
      for (let k = 0; k < width; k++) if ((entries[row * width + k] !== 0) !== (k === axis)) return false;
      return true;
    });
  }
}

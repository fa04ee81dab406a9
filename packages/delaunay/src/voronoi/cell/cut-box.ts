import { UNDERFLOW } from '@hull/geom/internal';
import { ROUNDING } from '../../arithmetic/rounding';
import { NONE } from '../../mesh';

/** Lines 0 to 3 are the box's, numbered as the rows of a region: left, right, bottom and top. */
export const BOX_SIDES = 4;
const BOX_RING = [0, 2, 1, 3];

/** A rectangle that is cut by halfplanes `a·x + b·y ≤ c`, in doubles. It gives up wherever a sign is in doubt. */
export class CutBox {
  /** The number of corners; 0 once nothing is left. */
  count = 0;
  /** Counter-clockwise: the line of each edge, and the corner that it starts at with a bound on its error. */
  readonly edges: Int32Array;
  readonly corners: Float64Array;
  readonly errors: Float64Array;
  #lineCount = 0;
  /** Per line: a, b, c and the error of c. Each of a and b has been rounded once at most. */
  readonly #lines: Float64Array;
  readonly #isOutside: Uint8Array;

  constructor(mostCuts: number) {
    const size = BOX_SIDES + mostCuts;
    this.edges = new Int32Array(size);
    this.corners = new Float64Array(2 * size);
    this.errors = new Float64Array(size);
    this.#lines = new Float64Array(4 * size);
    this.#isOutside = new Uint8Array(size);
  }

  /** Starts again from a box, in coordinates that are measured from (x, y). */
  reset(min: readonly number[], max: readonly number[], x: number, y: number): void {
    this.#lineCount = 0;
    this.#addLine(-1, 0, x - min[0], 0);
    this.#addLine(1, 0, max[0] - x, 0);
    this.#addLine(0, -1, y - min[1], 0);
    this.#addLine(0, 1, max[1] - y, 0);
    this.count = BOX_SIDES;
    for (let k = 0; k < BOX_SIDES; k++) this.edges[k] = BOX_RING[k];
    for (let k = 0; k < BOX_SIDES; k++) this.#placeCorner(k);
  }

  /** Cuts by the next line, whose `c` is off by at most `error`. False if doubles cannot tell what is left. */
  cut(a: number, b: number, c: number, error: number): boolean {
    const { count, edges, corners, errors } = this;
    const isOutside = this.#isOutside;
    const line = this.#addLine(a, b, c, error);
    for (let k = 0; k < count; k++) {
      const first = a * corners[2 * k];
      const second = b * corners[2 * k + 1];
      const height = first + second - c;
      const rounding = 3 * ROUNDING * (Math.abs(first) + Math.abs(second) + Math.abs(c));
      if (!(Math.abs(height) > (Math.abs(a) + Math.abs(b)) * errors[k] + rounding + error + UNDERFLOW)) return false;
      isOutside[k] = height > 0 ? 1 : 0;
    }

    // The corners outside are in one run. The edge that enters it stays, and so does the last one in it.
    let firstOutside = NONE;
    let outsideCount = 0;
    for (let k = 0, before = count - 1; k < count; before = k++) {
      if (isOutside[k] && !isOutside[before]) firstOutside = k;
      outsideCount += isOutside[k];
    }
    if (outsideCount === count) this.count = 0;
    if (firstOutside === NONE) return true;
    const lastOutside = (firstOutside + outsideCount - 1) % count;
    const leaving = edges[lastOutside];
    const wraps = lastOutside < firstOutside;
    const place = wraps ? firstOutside - lastOutside - 1 : firstOutside;
    this.#move(lastOutside + 1, wraps ? firstOutside : count, wraps ? 0 : place + 2);
    this.count = count - outsideCount + 2;
    edges[place] = line;
    edges[place + 1] = leaving;
    this.#placeCorner(place);
    this.#placeCorner(place + 1);
    return true;
  }

  /** As `copyWithin` does, which is slow for so few. */
  #move(start: number, end: number, target: number): void {
    const { edges, errors, corners } = this;
    for (let k = 0; k < end - start; k++) {
      const from = target > start ? end - 1 - k : start + k;
      const to = from + target - start;
      edges[to] = edges[from];
      errors[to] = errors[from];
      corners[2 * to] = corners[2 * from];
      corners[2 * to + 1] = corners[2 * from + 1];
    }
  }

  #addLine(a: number, b: number, c: number, error: number): number {
    const at = 4 * this.#lineCount;
    this.#lines[at] = a;
    this.#lines[at + 1] = b;
    this.#lines[at + 2] = c;
    // This also covers the roundings of each product with c in Cramer's rule.
    this.#lines[at + 3] = error + 3 * ROUNDING * Math.abs(c);
    return this.#lineCount++;
  }

  /** Finds the corner at the start of edge `k` by Cramer's rule. */
  #placeCorner(k: number): void {
    const lines = this.#lines;
    const p = 4 * this.edges[k === 0 ? this.count - 1 : k - 1];
    const q = 4 * this.edges[k];
    const left = lines[p] * lines[q + 1];
    const right = lines[p + 1] * lines[q];
    const x = (lines[p + 2] * lines[q + 1] - lines[q + 2] * lines[p + 1]) / (left - right);
    const y = (lines[q + 2] * lines[p] - lines[p + 2] * lines[q]) / (left - right);
    const pSize = Math.abs(lines[p]) + Math.abs(lines[p + 1]);
    const qSize = Math.abs(lines[q]) + Math.abs(lines[q + 1]);
    const above = lines[p + 3] * qSize + lines[q + 3] * pSize + UNDERFLOW;
    const below = 3 * ROUNDING * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
    this.corners[2 * k] = x;
    this.corners[2 * k + 1] = y;
    this.errors[k] = (above + Math.max(Math.abs(x), Math.abs(y)) * below) / Math.max(0, left - right - below);
  }
}

import type { Sites } from '../mesh';

const LEAF_SIZE = 4;

/** What a search of a {@link BoxTree} looks for. */
export interface BoxSearch {
  /** Boxes that are further than this from the query, in scaled units, are skipped. A visit may lower it. */
  readonly reach: number;
  visit(item: number): void;
}

/** A hierarchy of the bounding boxes of some simplices or facets. It finds those near a point, whatever the mesh's shape. */
export class BoxTree {
  readonly #dimension: number;
  readonly #scale: number;
  /** The items in the order of the leaves. Each node has a range of them, and gives a half to each child. */
  readonly #items: Uint32Array;
  /** Per node, its least corner and then its greatest. The children of node `n` are `2n` and `2n + 1`. */
  readonly #boxes: Float64Array;

  /** Each item has `width` of the `vertices`. Distances are multiplied by `scale`. */
  constructor({ points, dimension }: Sites, vertices: Uint32Array, width: number, scale: number) {
    const count = vertices.length / width;
    const depth = Math.ceil(Math.log2(Math.max(1, count / LEAF_SIZE)));
    this.#dimension = dimension;
    this.#scale = scale;
    const items = new Uint32Array(count).map((_, item) => item);
    const boxes = new Float64Array(2 ** (depth + 1) * 2 * dimension);
    const keys = new Float64Array(count);

    const divide = (node: number, start: number, end: number): void => {
      let widest = 0;
      for (let axis = 0, most = 0; axis < dimension; axis++) {
        let low = Infinity;
        let high = -Infinity;
        for (let i = start; i < end; i++) {
          for (let at = items[i] * width; at < (items[i] + 1) * width; at++) {
            low = Math.min(low, points[vertices[at] * dimension + axis]);
            high = Math.max(high, points[vertices[at] * dimension + axis]);
          }
        }
        boxes[2 * node * dimension + axis] = low;
        boxes[(2 * node + 1) * dimension + axis] = high;
        if (high - low > most) [widest, most] = [axis, high - low];
      }
      if (end - start <= LEAF_SIZE) return;
      for (let i = start; i < end; i++) {
        let sum = 0;
        for (let k = 0; k < width; k++) sum += points[vertices[items[i] * width + k] * dimension + widest] / width;
        keys[items[i]] = sum;
      }
      const middle = (start + end) >>> 1;
      splitAt(items, keys, start, end, middle);
      divide(2 * node, start, middle);
      divide(2 * node + 1, middle, end);
    };
    divide(1, 0, count);
    this.#items = items;
    this.#boxes = boxes;
  }

  /** Visits the items in each leaf that is within reach, the nearer leaves first. */
  search(query: Float64Array, search: BoxSearch): void {
    if (this.#distanceTo(1, query) <= search.reach) this.#descend(1, 0, this.#items.length, query, search);
  }

  #descend(node: number, start: number, end: number, query: Float64Array, search: BoxSearch): void {
    if (end - start <= LEAF_SIZE) {
      for (let i = start; i < end; i++) search.visit(this.#items[i]);
      return;
    }
    const middle = (start + end) >>> 1;
    const lower = this.#distanceTo(2 * node, query);
    const upper = this.#distanceTo(2 * node + 1, query);
    if (lower <= upper && lower <= search.reach) this.#descend(2 * node, start, middle, query, search);
    if (upper <= search.reach) this.#descend(2 * node + 1, middle, end, query, search);
    if (lower > upper && lower <= search.reach) this.#descend(2 * node, start, middle, query, search);
  }

  #distanceTo(node: number, query: Float64Array): number {
    const dimension = this.#dimension;
    let square = 0;
    for (let axis = 0, at = 2 * node * dimension; axis < dimension; axis++, at++) {
      const gap = Math.max(0, this.#boxes[at] - query[axis], query[axis] - this.#boxes[at + dimension]) * this.#scale;
      square += gap * gap;
    }
    return Math.sqrt(square);
  }
}

/** Reorders a range of items so that none before `middle` has a greater key than one after it (Hoare's Find, 1961). */
function splitAt(items: Uint32Array, keys: Float64Array, start: number, end: number, middle: number): void {
  for (let first = start, last = end - 1; first < last; ) {
    const pivot = keys[items[middle]];
    let low = first;
    let high = last;
    while (low <= high) {
      while (keys[items[low]] < pivot) low++;
      while (keys[items[high]] > pivot) high--;
      if (low > high) break;
      const item = items[low];
      items[low++] = items[high];
      items[high--] = item;
    }
    if (high < middle) first = low;
    if (middle < low) last = high;
  }
}

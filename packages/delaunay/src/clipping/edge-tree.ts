import { boundsOf } from '@hull/geom/internal';
import type { Rings } from '../polygons/rings';

/** Bits for each axis in the key that edges are sorted by. Both axes and an index must fit in a double. */
const KEY_BITS = 12;
const INDEX_RANGE = 2 ** 28;

/** Boxes round the edges of rings, nested as a binary tree: node `k` has the children `2k` and `2k + 1`. */
export class EdgeTree {
  /** For each node, the least x and y and then the greatest. */
  readonly #boxes: Float64Array;
  /** The edge of each leaf. */
  readonly #order: Uint32Array;
  readonly #firstLeaf: number;

  constructor({ coordinates, successors }: Rings) {
    this.#order = zOrder(new Float64Array(coordinates));
    this.#firstLeaf = 2 ** (32 - Math.clz32(successors.length));
    const boxes = new Float64Array(8 * this.#firstLeaf);
    for (let node = 2 * this.#firstLeaf - 1; node > 0; node--) {
      const leaf = node - this.#firstLeaf;
      for (let axis = 0; axis < 2; axis++) {
        let least = Infinity;
        let most = -Infinity;
        if (leaf < 0) {
          least = Math.min(boxes[8 * node + axis], boxes[8 * node + 4 + axis]);
          most = Math.max(boxes[8 * node + 2 + axis], boxes[8 * node + 6 + axis]);
        } else if (leaf < successors.length) {
          const edge = this.#order[leaf];
          least = Math.min(coordinates[2 * edge + axis], coordinates[2 * successors[edge] + axis]);
          most = Math.max(coordinates[2 * edge + axis], coordinates[2 * successors[edge] + axis]);
        }
        boxes[4 * node + axis] = least;
        boxes[4 * node + 2 + axis] = most;
      }
    }
    this.#boxes = boxes;
  }

  /** The least x and y of all the edges, and then the greatest. */
  get box(): number[] {
    return Array.from(this.#boxes.subarray(4, 8));
  }

  /** Whether `holds` is true of some edge whose box meets the given one. */
  some(left: number, bottom: number, right: number, top: number, holds: (edge: number) => boolean): boolean {
    const boxes = this.#boxes;
    let node = 1;
    do {
      const at = 4 * node;
      const meets = boxes[at] <= right && boxes[at + 1] <= top && boxes[at + 2] >= left && boxes[at + 3] >= bottom;
      if (meets && node < this.#firstLeaf) {
        node *= 2;
        continue;
      }
      if (meets && holds(this.#order[node - this.#firstLeaf])) return true;
      // On to the next sibling, of this node or of the nearest ancestor that has one.
      while (node % 2 === 1) node >>= 1;
      node++;
    } while (node > 1);
    return false;
  }
}

/** The indexes of 2-d points along Morton's curve, which keeps most neighbors together. */
function zOrder(coordinates: Float64Array): Uint32Array {
  const count = coordinates.length / 2;
  const { min, max } = boundsOf({ coordinates, dimension: 2, count });
  const stepOf = (point: number, axis: number): number =>
    ((coordinates[2 * point + axis] - min[axis]) / (max[axis] - min[axis])) * (2 ** KEY_BITS - 1);
  const keys = new Float64Array(count);
  for (let point = 0; point < count; point++) {
    const x = stepOf(point, 0) | 0;
    const y = stepOf(point, 1) | 0;
    let key = 0;
    for (let bit = 0; bit < KEY_BITS; bit++) key |= ((x & (1 << bit)) << bit) | ((y & (1 << bit)) << (bit + 1));
    keys[point] = key * INDEX_RANGE + point;
  }
  return new Uint32Array(keys.sort().map((key) => key % INDEX_RANGE));
}

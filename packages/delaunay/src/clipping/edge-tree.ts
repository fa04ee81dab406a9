import { boundsOf } from '@hull/geom/internal';
import { mortonOrder } from '../morton-order';
import type { Rings } from '../polygons/rings';

/** Boxes round the edges of rings, nested as a binary tree: node `k` has the children `2k` and `2k + 1`. */
export class EdgeTree {
  /** For each node, the least x and y and then the greatest. */
  readonly #boxes: Float64Array;
  /** The edge of each leaf. */
  readonly #order: Uint32Array;
  readonly #firstLeaf: number;

  constructor({ coordinates, successors }: Rings) {
    this.#order = spatialOrder(new Float64Array(coordinates));
    this.#firstLeaf = 1 << (32 - Math.clz32(successors.length));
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
      while ((node & 1) === 1) node >>= 1;
      node++;
    } while (node > 1);
    return false;
  }
}

/** The indexes of 2-d points in an order that keeps most neighbors together. */
function spatialOrder(coordinates: Float64Array): Uint32Array {
  const { min, max } = boundsOf({ coordinates, dimension: 2, count: coordinates.length / 2 });
  const fractions = new Float64Array(coordinates.length);
  for (let at = 0; at < fractions.length; at++) {
    const axis = at % 2;
    fractions[at] = (coordinates[at] - min[axis]) / (max[axis] - min[axis]) || 0;
  }
  return mortonOrder(fractions, 2);
}

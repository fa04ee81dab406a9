import { EPSILON } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { boxAround, unitFor } from '../measure/scales';
import { BoxTree } from './box-tree';

/**
 * The distance from an inner point to the boundary is that to the nearest facet plane. Heights over planes are linear
 * in their equations, so this is a search for the furthest equation in the direction (point, 1), whatever the shape of
 * the facets.
 */
export class DepthFinder {
  readonly #middle: readonly number[];
  readonly #reach: readonly number[];
  readonly #unit: number;
  readonly #tree: BoxTree;
  readonly #roundOff: number;
  readonly #direction: Float64Array;

  constructor({ dimension, coordinates, corners }: Boundary, equations: Float64Array) {
    const { min, max } = boxAround(coordinates, dimension);
    const middle = min.map((low, k) => low / 2 + max[k] / 2);
    const reach = middle.map((x, k) => Math.max(max[k] - x, x - min[k]));
    const unit = unitFor(Math.max(...reach));
    // The equations for coordinates that run from -1 to 1 across the bounding box.
    const planes = new Float64Array(equations.length);
    for (let start = 0, facet = 0; start < planes.length; start += dimension + 1, facet++) {
      const corner = corners[facet * dimension] * dimension;
      for (let k = 0; k < dimension; k++) {
        planes[start + k] = equations[start + k] * (reach[k] / unit);
        planes[start + dimension] += equations[start + k] * ((middle[k] - coordinates[corner + k]) / unit);
      }
    }
    this.#middle = middle;
    this.#reach = reach;
    this.#unit = unit;
    this.#direction = new Float64Array(dimension + 1).fill(1);
    this.#tree = new BoxTree(planes, dimension + 1);
    this.#roundOff = 64 * EPSILON * (Math.min(...reach) / unit);
  }

  depthOf(point: Float64Array): number {
    const direction = this.#direction;
    for (let k = 0; k < point.length; k++) direction[k] = (point[k] - this.#middle[k]) / this.#reach[k];
    // The planes of one flat face differ by round-off, and one of them will do.
    this.#tree.furthest(direction, this.#roundOff);
    return -this.#tree.best * this.#unit;
  }
}

import { type Mesh, NONE } from '../mesh';
import { StartTree } from './start-tree';

/** How much less the tree's last distance counts with each query that goes without it. */
const DECAY = 0.97;

/**
 * Chooses where a walk begins: where the last one ended if the queries are close, as the pixels of an image are, and
 * otherwise where a tree says. The answer of a walk must not depend on its start.
 */
export class Starts {
  readonly #mesh: Mesh;
  readonly #tree: StartTree;
  readonly #previous: Float64Array;
  /** About how far from a query the tree's start is. */
  #treeDistance = -1;
  #hasPrevious = false;

  constructor(mesh: Mesh) {
    this.#mesh = mesh;
    this.#tree = new StartTree(mesh);
    this.#previous = new Float64Array(mesh.dimension);
  }

  /** A simplex near the query, or NONE if the end of the last walk is nearer. */
  near(query: Float64Array): number {
    const previous = this.#previous;
    let step = 0;
    for (let axis = 0; axis < previous.length; axis++) {
      step += Math.abs(query[axis] - previous[axis]);
      previous[axis] = query[axis];
    }
    this.#treeDistance *= DECAY;
    if (step < this.#treeDistance) return NONE;

    const { points, simplices, dimension, rank } = this.#mesh;
    const simplex = this.#tree.near(query);
    const vertex = simplices[simplex * (rank + 1)];
    let distance = 0;
    for (let axis = 0; axis < dimension; axis++) distance += Math.abs(query[axis] - points[vertex * dimension + axis]);
    const isPreviousNearer = this.#hasPrevious && step < distance;
    this.#treeDistance = Math.min(distance, Number.MAX_VALUE);
    this.#hasPrevious = true;
    return isPreviousNearer ? NONE : simplex;
  }
}

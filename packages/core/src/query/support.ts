import {
  EPSILON,
  exactDifference,
  exactDot,
  exponentAbove,
  scaleByPowerOfTwo,
  toIntegerRows,
} from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { vertexAt } from '../measure/chart';
import { scaleAxes } from '../measure/scales';
import { BoxTree } from './box-tree';

/** Finds the vertex furthest in a direction. */
export class SupportFinder {
  private readonly boundary: Boundary;
  // -Infinity for an axis on which all vertices agree.
  private readonly exponents: readonly number[];
  private readonly tree: BoxTree;

  constructor(boundary: Boundary) {
    const { coordinates, dimension } = boundary;
    const { scaled, exponents } = scaleAxes(coordinates, dimension);
    this.boundary = boundary;
    this.exponents = exponents;
    this.tree = new BoxTree(
      scaled.map((x, i) => x - scaled[i % dimension]),
      dimension,
    );
  }

  /** The number of a vertex that is furthest but for round-off. */
  estimate(direction: Float64Array): number {
    return this.#search(direction, -1)[0];
  }

  /** The number of the furthest vertex; of several, the one with the lowest input index. */
  exact(direction: Float64Array): number {
    const { vertices } = this.boundary;
    // Twice the round-off of one value. A scaled extent is below 8, even where the true one overflows.
    return this.#search(direction, 16 * (direction.length + 2)).reduce((best, vertex) => {
      const lead = this.#compare(vertex, best, direction);
      return lead > 0n || (lead === 0n && vertices[vertex] < vertices[best]) ? vertex : best;
    });
  }

  #search(direction: Float64Array, roundings: number): number[] {
    const { exponents } = this;
    const top = Math.max(
      ...exponents.map((e, k) => (direction[k] === 0 ? -Infinity : e + exponentAbove(direction[k]))),
    );
    const scaled = direction.map((x, k) =>
      x === 0 || exponents[k] === -Infinity ? 0 : scaleByPowerOfTwo(x, exponents[k] - top),
    );
    const size = scaled.reduce((sum, x) => sum + Math.abs(x), 0);
    return this.tree.search(scaled, roundings * EPSILON * size + 1e-300);
  }

  #compare(a: number, b: number, direction: Float64Array): bigint {
    const ends = [vertexAt(this.boundary, a), vertexAt(this.boundary, b)];
    if (direction.every((x, k) => x === 0 || ends[0][k] === ends[1][k])) return 0n;
    const [first, second, along] = toIntegerRows([...ends, direction]).rows;
    return exactDot(exactDifference(first, second), along);
  }
}

import {
  EPSILON,
  exactDifference,
  exactDot,
  exponentAbove,
  rowAt,
  scaleByPowerOfTwo,
  toIntegerRows,
} from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { scaleAxes } from '../measure/scales';
import { BoxTree } from './box-tree';

type Corners = Pick<Boundary, 'dimension' | 'coordinates' | 'vertices'>;

/** Finds the vertex furthest in a direction. */
export class SupportFinder {
  readonly #boundary: Corners;
  /** Each axis is scaled by 2^-exponent. The exponent is -Infinity for an axis on which all vertices agree. */
  readonly #exponents: readonly number[];
  readonly #tree: BoxTree;
  /** The direction on the scaled axes. */
  readonly #scaled: Float64Array;

  constructor(boundary: Corners) {
    const { coordinates, dimension } = boundary;
    const { scaled, exponents } = scaleAxes(coordinates, dimension);
    this.#boundary = boundary;
    this.#exponents = exponents;
    this.#scaled = new Float64Array(dimension);
    this.#tree = new BoxTree(
      scaled.map((x, i) => x - scaled[i % dimension]),
      dimension,
    );
  }

  /** The number of a vertex that is furthest but for round-off. */
  estimate(direction: Float64Array): number {
    const rounding = this.#aim(direction);
    return this.#tree.furthest(this.#scaled, rounding);
  }

  /** The number of the furthest vertex; of several, the one with the lowest input index. */
  exact(direction: Float64Array): number {
    const { vertices } = this.#boundary;
    // Twice the round-off of one value. A scaled extent is below 8, even where the true one overflows.
    const slack = 16 * (direction.length + 2) * this.#aim(direction) + 1e-300;
    return this.#tree.search(this.#scaled, slack).reduce((best, vertex) => {
      const lead = this.#compare(vertex, best, direction);
      return lead > 0n || (lead === 0n && vertices[vertex] < vertices[best]) ? vertex : best;
    });
  }

  /** Sets the direction as it reads on the scaled axes, and returns one rounding of a value along it. */
  #aim(direction: Float64Array): number {
    const exponents = this.#exponents;
    const scaled = this.#scaled;
    let top = -Infinity;
    for (let k = 0; k < scaled.length; k++) {
      if (direction[k] !== 0) top = Math.max(top, exponents[k] + exponentAbove(direction[k]));
    }
    let size = 0;
    for (let k = 0; k < scaled.length; k++) {
      const counts = direction[k] !== 0 && exponents[k] > -Infinity;
      scaled[k] = counts ? scaleByPowerOfTwo(direction[k], exponents[k] - top) : 0;
      size += Math.abs(scaled[k]);
    }
    return EPSILON * size;
  }

  /** An integer with the sign of direction · (a - b). */
  #compare(a: number, b: number, direction: Float64Array): bigint {
    const ends = [a, b].map((vertex) => rowAt(this.#boundary.coordinates, direction.length, vertex));
    if (direction.every((x, k) => x === 0 || ends[0][k] === ends[1][k])) return 0n;
    const [first, second, along] = toIntegerRows([...ends, direction]).rows;
    return exactDot(exactDifference(first, second), along);
  }
}

import { EPSILON } from '../exact/integers';
import { dot, orthonormalize } from '../vectors/doubles';
import { Factorization } from './factorization';

/** The square of an edge shorter than this may have lost bits to underflow. */
const SHORTEST_EDGE = 2 ** -400;

/** A bound this small leaves so few heights in doubt that a tighter one would not repay its cost. */
export const CLOSE_ENOUGH = 2 ** -20;

/** Fits planes in any dimension in O(d³), with an error bound found afterwards. docs/exactness.md derives it. */
export class Elimination {
  private readonly dimension: number;
  private readonly factors: Factorization;
  /** From the first corner to each other one, each scaled to length 1, or less if it is very short. */
  private readonly edges: Float64Array[];
  /** How far a coordinate of a scaled edge may be from the truth. */
  private edgeError = 0;
  /** The true edges span this multiple of the volume that `edges` span. */
  private stretch = 0;

  constructor(dimension: number) {
    this.dimension = dimension;
    this.factors = new Factorization(dimension);
    this.edges = Array.from({ length: dimension - 1 }, () => new Float64Array(dimension));
  }

  /** Writes the plane, divided by its error bound, at `planes[at]`. Returns that bound as a determinant. */
  fit(
    planes: Float64Array,
    at: number,
    words: Int32Array,
    corners: number,
    coordinates: Float64Array,
    slack: number,
  ): number {
    const { dimension, factors } = this;
    this.#loadEdges(words, corners, coordinates, slack);
    let margin = this.#eliminate(this.edgeError, slack);
    if (margin === Infinity) margin = this.#eliminateOrthogonalized(slack);
    if (!(margin < Infinity)) {
      // Every height is then 0, which is in doubt.
      planes.fill(0, at, at + dimension + 2);
      return Infinity;
    }
    const scale = Math.sign(factors.volume) / margin;
    let offset = 0;
    for (let k = 0; k < dimension; k++) {
      planes[at + k] = factors.normal[k] * scale;
      offset -= planes[at + k] * coordinates[words[corners] * dimension + k];
    }
    planes[at + dimension] = offset;
    const determinant = margin * Math.abs(factors.volume) * this.stretch;
    // The volume is right within a factor of 4/3, unless it underflowed.
    planes[at + dimension + 1] = this.stretch > SHORTEST_EDGE && determinant > SHORTEST_EDGE ? 0.7 * determinant : 0;
    return determinant;
  }

  #loadEdges(words: Int32Array, corners: number, coordinates: Float64Array, slack: number): void {
    const { dimension, edges } = this;
    const origin = words[corners] * dimension;
    let shortest = Infinity;
    this.stretch = 1;
    for (let i = 1; i < dimension; i++) {
      const edge = edges[i - 1];
      const end = words[corners + i] * dimension;
      let square = 0;
      for (let k = 0; k < dimension; k++) {
        edge[k] = coordinates[end + k] - coordinates[origin + k];
        square += edge[k] * edge[k];
      }
      const length = Math.max(Math.sqrt(square), SHORTEST_EDGE);
      const scale = 1 / length;
      for (let k = 0; k < dimension; k++) edge[k] *= scale;
      this.stretch *= length;
      shortest = Math.min(shortest, length);
    }
    this.edgeError = 3 * EPSILON + slack / shortest;
  }

  /** The error bound of `factors.normal` · (x - first corner), or Infinity if a pivot is too small to trust. */
  #eliminate(edgeError: number, slack: number): number {
    const { dimension: d, factors } = this;
    if (!factors.factor(this.edges) || factors.volume === 0) return Infinity;
    const columnError = 2 * (d + 1) * EPSILON * factors.upperNorm() + edgeError;
    const evaluation = factors.solveNormal() * ((3 * d + 8) * EPSILON + slack);
    // Hadamard's inequality is quick, and close enough until the dimension or the facet's thinness makes it loose.
    const rough = (2 * d * d * columnError * (2 + slack)) / Math.abs(factors.volume) + evaluation;
    if (rough < CLOSE_ENOUGH && d * d * columnError < 1 / 2) return rough;
    const growth = factors.invertLower();
    const residual = growth * d * columnError;
    const tilt = residual * 2 * factors.invertUpper();
    if (!(d * tilt <= 1 / 8)) return Infinity;
    return growth * tilt * (4 + 2 * slack) + evaluation;
  }

  /** Replaces the edges by an orthonormal basis, whose pivots are sound, and bounds the change by Hadamard. */
  #eliminateOrthogonalized(slack: number): number {
    const { dimension: d, edges } = this;
    let thinness = 1;
    let error = 0;
    for (let i = 0; i < d - 1; i++) {
      const length = Math.sqrt(dot(edges[i], edges[i]));
      const height = orthonormalize(edges[i], edges.slice(0, i));
      error += (6 * d + 4) * EPSILON + (Math.sqrt(d) * this.edgeError) / length;
      thinness *= length / height;
      this.stretch *= height;
    }
    if (!(error <= 1 / 2)) return Infinity;
    const margin = this.#eliminate(0, slack);
    return margin + (2 * error * thinness * (2 + slack) * Math.sqrt(d)) / Math.abs(this.factors.volume);
  }
}

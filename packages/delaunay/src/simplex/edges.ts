import { type BoundedSystem, EPSILON } from '@hull/geom/internal';
import type { Sites } from '../mesh';

/** Vectors from one site, in doubles, and the entries of a {@link BoundedSystem} that are made from them. */
export class Edges {
  /** Rows of `dimension` differences, each rounded once. */
  readonly vectors: Float64Array;
  readonly #gains: Float64Array;
  readonly #sites: Sites;

  /** There is room for the edges of a simplex and one more. */
  constructor(sites: Sites) {
    this.#sites = sites;
    this.vectors = new Float64Array((sites.rank + 1) * sites.dimension);
    this.#gains = new Float64Array(sites.rank + 1);
  }

  /** Takes the first `rank` edges from the simplex whose vertices begin at `start`. */
  loadSimplex(vertices: Uint32Array, start: number): void {
    for (let i = 0; i < this.#sites.rank; i++) this.loadSite(i, vertices[start], vertices[start + i + 1]);
  }

  loadSite(edge: number, from: number, to: number): void {
    const { points, dimension, weights } = this.#sites;
    this.loadPoint(edge, from, points, to * dimension);
    if (weights) this.#gains[edge] = weights[to] - weights[from];
  }

  loadPoint(edge: number, from: number, coordinates: Float64Array, start: number): void {
    const { points, dimension } = this.#sites;
    for (let k = 0; k < dimension; k++) {
      this.vectors[edge * dimension + k] = coordinates[start + k] - points[from * dimension + k];
    }
  }

  /** Begins a row with the edge of the same number, on the sites' axes. */
  putRow(system: BoundedSystem, edge: number): void {
    const { axes, dimension } = this.#sites;
    for (let k = 0; k < axes.length; k++) system.setRounded(edge, k, this.vectors[edge * dimension + axes[k]]);
  }

  /** Sets the entry at (a, b) to the dot product of edges `a` and `b`. */
  putDot(system: BoundedSystem, a: number, b: number): void {
    const { dimension } = this.#sites;
    let sum = 0;
    let size = 0;
    for (let k = 0; k < dimension; k++) {
      const product = this.vectors[a * dimension + k] * this.vectors[b * dimension + k];
      sum += product;
      size += Math.abs(product);
    }
    system.set(a, b, sum, (dimension + 3) * EPSILON * size);
  }

  /** Sets column `rank` of a row to the squared length of its edge, less the weight gained along it. */
  putLift(system: BoundedSystem, edge: number): void {
    const { dimension, rank } = this.#sites;
    let square = 0;
    for (let at = edge * dimension; at < (edge + 1) * dimension; at++) square += this.vectors[at] * this.vectors[at];
    const gain = this.#gains[edge];
    system.set(edge, rank, square - gain, (dimension + 4) * EPSILON * (square + Math.abs(gain)));
  }
}

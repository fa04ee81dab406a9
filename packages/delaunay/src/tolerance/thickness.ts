import { type Mesh, NONE } from '../mesh';
import { Span } from '../simplex/span';
import { scaleOf } from './scale';

/** Measures the simplices of a mesh in doubles. All lengths are in units of the tolerance. */
export class Thickness {
  readonly #mesh: Mesh;
  /** Per axis, what brings its coordinates below 1, and makes the tolerance the same on all axes. */
  readonly #scales: Float64Array;
  /** The tolerance in those coordinates. */
  readonly #unit: number;
  readonly #span: Span;
  readonly #vertices: Uint32Array;

  /** The tolerance is one distance, or one for each axis. */
  constructor(mesh: Mesh, tolerance: number | Float64Array) {
    const isOne = typeof tolerance === 'number';
    const scale = isOne ? scaleOf(mesh.points) : 1;
    this.#mesh = mesh;
    this.#unit = isOne ? tolerance * scale : 1;
    this.#scales = isOne
      ? new Float64Array(mesh.dimension).fill(scale)
      : tolerance.map((distance) => Math.min(1 / distance, Number.MAX_VALUE));
    this.#span = new Span(mesh.dimension);
    this.#vertices = new Uint32Array(mesh.rank + 1);
  }

  /** The width of a slab that holds a simplex, close to the least; or the same for its facet opposite `skipped`. */
  of(simplex: number, skipped: number = NONE): number {
    const { simplices, rank } = this.#mesh;
    const vertices = this.#vertices;
    const span = this.#span;
    let count = 0;
    for (let k = 0; k <= rank; k++) if (k !== skipped) vertices[count++] = simplices[simplex * (rank + 1) + k];

    // Each vertex in turn is the furthest from the flat of those before it, starting from one end of the simplex.
    span.rank = 0;
    this.#raiseFurthest(1, count, 0);
    let height = 0;
    for (let k = 1; k < count; k++) {
      if (k > 1) span.extend(height);
      this.#raiseFurthest(k, count, k);
      height = this.#heightOf(vertices[k]);
      if (height === 0) return 0;
    }
    // Where the last vertex lies beyond the others' facet, tilting the slab makes it narrower by this factor.
    span.solve();
    let leverage = 0;
    for (let k = 0; k < count - 1; k++) leverage += Math.max(0, span.shares[k]);
    return height / leverage / this.#unit;
  }

  shortestEdge(simplex: number): number {
    const { simplices, rank } = this.#mesh;
    const start = simplex * (rank + 1);
    let shortest = Infinity;
    this.#span.rank = 0;
    for (let from = start; from < start + rank; from++) {
      this.#vertices[0] = simplices[from];
      for (let to = from + 1; to <= start + rank; to++) shortest = Math.min(shortest, this.#heightOf(simplices[to]));
    }
    return shortest / this.#unit;
  }

  /** Swaps the vertex from `first` on that is furthest from the span into place `target`. */
  #raiseFurthest(first: number, count: number, target: number): void {
    const vertices = this.#vertices;
    let best = first;
    for (let k = first, most = -1; k < count && first < count - 1; k++) {
      const height = this.#heightOf(vertices[k]);
      if (height > most) best = k;
      most = Math.max(most, height);
    }
    const vertex = vertices[best];
    vertices[best] = vertices[target];
    vertices[target] = vertex;
  }

  #heightOf(vertex: number): number {
    const { points, dimension } = this.#mesh;
    const origin = this.#vertices[0];
    for (let axis = 0; axis < dimension; axis++) {
      // Halves cannot overflow, and their difference keeps its digits far from the origin.
      const half = points[vertex * dimension + axis] / 2 - points[origin * dimension + axis] / 2;
      this.#span.rest[axis] = 2 * (half * this.#scales[axis]);
    }
    return this.#span.reduce();
  }
}

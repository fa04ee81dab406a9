import { type Mesh, NONE } from '../mesh';
import { Span } from '../simplex/span';
import { scaleOf } from '../tolerance/scale';
import { type BoxSearch, BoxTree } from './box-tree';

/** A query is brought in to this many times the largest coordinate, where its squared distance cannot overflow. */
const FURTHEST = 1e100;
/** Distances that differ by less than this share may be in the wrong order. */
const DOUBT = 2 ** -44;

/** Finds the place on the boundary of a mesh that is nearest to a point, in doubles. */
export class Rim implements BoxSearch {
  /** Places further than this, times `#scale`, are surely no better than the best so far. */
  reach = 0;
  /** The place that was found is the mean of the first `count` of these vertices, with these shares. */
  readonly vertices: Uint32Array;
  readonly shares: Float64Array;
  count = 0;
  /** A simplex that has that place. */
  simplex = NONE;
  readonly #mesh: Mesh;
  readonly #scale: number;
  readonly #width: number;
  /** The vertices of each facet, and the simplex that it belongs to. */
  readonly #facets: Uint32Array;
  readonly #owners: number[] = [];
  readonly #tree: BoxTree;
  readonly #span: Span;
  readonly #query: Float64Array;
  /** The best place so far and the one that is being tried, times `#scale`. */
  readonly #best: Float64Array;
  readonly #tried: Float64Array;
  /** By its number of vertices, the face that is being tried, and the shares of the query's foot in its flat. */
  readonly #faces: Uint32Array[];
  readonly #feet: Float64Array[];

  /** The simplices that are marked as `ignored` count as outside. */
  constructor(mesh: Mesh, ignored: Uint8Array | undefined) {
    const { simplices, neighbors, rank, dimension } = mesh;
    const facets: number[] = [];
    for (let slot = 0; slot < neighbors.length; slot++) {
      if (neighbors[slot] !== NONE && !ignored?.[neighbors[slot]]) continue;
      const simplex = Math.floor(slot / (rank + 1));
      if (ignored?.[simplex]) continue;
      for (let at = simplex * (rank + 1); at < (simplex + 1) * (rank + 1); at++) {
        if (at !== slot) facets.push(simplices[at]);
      }
      this.#owners.push(simplex);
    }
    this.#mesh = mesh;
    this.#scale = scaleOf(mesh.points);
    this.#width = rank;
    this.#facets = Uint32Array.from(facets);
    this.#tree = new BoxTree(mesh, this.#facets, rank, this.#scale);
    this.#span = new Span(dimension);
    this.#query = new Float64Array(dimension);
    this.#best = new Float64Array(dimension);
    this.#tried = new Float64Array(dimension);
    this.#faces = Array.from({ length: rank + 1 }, (_, count) => new Uint32Array(count));
    this.#feet = Array.from({ length: rank + 1 }, (_, count) => new Float64Array(count));
    this.vertices = new Uint32Array(rank);
    this.shares = new Float64Array(rank);
  }

  /** Finds the nearest place, unless none is within `limit`. The mesh must have rank 1 or more. */
  find(query: Float64Array, limit: number): boolean {
    const furthest = FURTHEST / this.#scale;
    for (let axis = 0; axis < query.length; axis++) {
      this.#query[axis] = Math.max(-furthest, Math.min(query[axis], furthest));
    }
    this.reach = limit * this.#scale;
    this.simplex = NONE;
    this.#tree.search(this.#query, this);
    return this.simplex !== NONE;
  }

  visit(facet: number): void {
    const width = this.#width;
    for (let k = 0; k < width; k++) this.#faces[width][k] = this.#facets[facet * width + k];
    this.#tryFace(width, this.#owners[facet]);
  }

  /** The nearest place of a face is the query's foot in its flat, or lies on a side that the foot is beyond. */
  #tryFace(count: number, simplex: number): void {
    const face = this.#faces[count];
    const foot = this.#feet[count];
    const span = this.#span;
    span.rank = 0;
    for (let k = 1; k < count; k++) span.extend(this.#reduce(face[0], this.#mesh.points, face[k]));
    const distance = this.#reduce(face[0], this.#query, 0);
    if (distance > this.reach) return;
    span.solve();
    let isInside = true;
    for (let k = 0; k < count; k++) {
      foot[k] = span.shares[k];
      isInside &&= foot[k] >= 0;
    }
    if (isInside) {
      this.#offer(count, simplex, distance);
      return;
    }
    for (let dropped = 0; dropped < count; dropped++) {
      if (foot[dropped] >= 0) continue;
      for (let k = 0; k < count - 1; k++) this.#faces[count - 1][k] = face[k < dropped ? k : k + 1];
      this.#tryFace(count - 1, simplex);
    }
  }

  /** Keeps the foot on the face that is being tried, unless the best place so far is nearer. */
  #offer(count: number, simplex: number, distance: number): void {
    const { points, dimension } = this.#mesh;
    const face = this.#faces[count];
    const foot = this.#feet[count];
    const scale = this.#scale;
    const best = this.#best;
    const tried = this.#tried;
    // From far away all distances round to the same, so the difference of their squares is found without them.
    let excess = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const origin = points[face[0] * dimension + axis] * scale;
      tried[axis] = origin;
      for (let k = 1; k < count; k++) tried[axis] += foot[k] * (points[face[k] * dimension + axis] * scale - origin);
      const query = this.#query[axis] * scale;
      excess += (best[axis] - tried[axis]) * (query - best[axis] + (query - tried[axis]));
    }
    const isSurelyNearer = this.simplex === NONE || distance * (1 + 2 * DOUBT) < this.reach;
    if (!isSurelyNearer && excess > 0) return;
    best.set(tried);
    this.reach = distance * (1 + DOUBT);
    this.simplex = simplex;
    this.count = count;
    this.vertices.set(face);
    this.shares.set(foot);
  }

  /** The distance from the span, which starts at vertex `origin`, to a point of `points`. */
  #reduce(origin: number, points: Float64Array, point: number): number {
    const { dimension } = this.#mesh;
    for (let axis = 0; axis < dimension; axis++) {
      const from = this.#mesh.points[origin * dimension + axis];
      this.#span.rest[axis] = points[point * dimension + axis] * this.#scale - from * this.#scale;
    }
    return this.#span.reduce();
  }
}

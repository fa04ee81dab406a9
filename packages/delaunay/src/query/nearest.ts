import { EPSILON, exactDot, lowestBit, signOf, UNDERFLOW } from '@hull/geom/internal';
import { IntegerSites } from '../integer-sites';
import { type Mesh, NONE } from '../mesh';
import { exactSimplex } from '../simplex/exact-simplex';
import { adjacencyOf, adjacencyOfTriangles, type Lists } from './adjacency';
import { NearestAlongRows, SURE_RATIO, SURE_SHARE } from './nearest-rows';
import { Starts } from './starts';

/**
 * Finds the vertex whose Voronoi cell holds a point, the lowest if there are several. A cell is cut out by its site's
 * neighbors alone, so a vertex that no neighbor beats is the best of all, and those that tie with it are connected.
 */
export class NearestSite {
  /** The short way for rows of queries, where the mesh has one. */
  readonly rows: NearestAlongRows | undefined;
  readonly #mesh: Mesh;
  readonly #adjacency: Lists;
  readonly #starts: Starts;
  readonly #query: Float64Array;
  readonly #isPlain: boolean;
  #latest = 0;
  /** In the plane, x, y and the squared radius of a disc that lies inside the cell of `#owner`. */
  readonly #disc = new Float64Array(3);
  #owner = NONE;
  /** The sites' coordinates are multiples of two to this power. */
  #grid: number | undefined;
  readonly #tied: number[] = [];
  #isTied: Uint8Array | undefined;

  /** For a whole Delaunay triangulation. Each search is for the point that `query` then holds. */
  constructor(mesh: Mesh, query: Float64Array) {
    this.#mesh = mesh;
    this.#adjacency = mesh.rank === 2 ? adjacencyOfTriangles(mesh) : adjacencyOf(mesh);
    this.#starts = new Starts(mesh);
    this.#query = query;
    this.#isPlain = mesh.dimension === 2 && !mesh.weights && !mesh.furthest;
    this.rows = this.#isPlain ? new NearestAlongRows(mesh.points, this.#adjacency) : undefined;
  }

  find(): number {
    if (this.#owner !== NONE) {
      const dx = this.#query[0] - this.#disc[0];
      const dy = this.#query[1] - this.#disc[1];
      if (dx * dx + dy * dy < this.#disc[2]) return this.#owner;
    }
    const { simplices, rank } = this.#mesh;
    const start = this.#starts.near(this.#query);
    if (start !== NONE) this.#latest = simplices[start * (rank + 1)];
    if (!this.#isPlain || !this.#descendInPlane()) this.#latest = this.#descend(this.#latest);
    return this.#latest;
  }

  /** The common case in doubles. It moves the latest vertex as near as it can, and says whether that is surely right. */
  #descendInPlane(): boolean {
    const { points } = this.#mesh;
    const { starts, items } = this.#adjacency;
    const x = this.#query[0];
    const y = this.#query[1];
    let best = this.#latest;
    let least =
      (points[2 * best] - x) * (points[2 * best] - x) + (points[2 * best + 1] - y) * (points[2 * best + 1] - y);
    for (;;) {
      let rival = NONE;
      let rivalSquare = Infinity;
      for (let i = starts[best], end = starts[best + 1]; i < end; i++) {
        const dx = points[2 * items[i]] - x;
        const dy = points[2 * items[i] + 1] - y;
        const square = dx * dx + dy * dy;
        if (square >= rivalSquare) continue;
        rival = items[i];
        rivalSquare = square;
      }
      if (!(rivalSquare < least)) {
        this.#latest = best;
        const doubtful = least * SURE_RATIO + UNDERFLOW;
        if (!(rivalSquare > doubtful && rivalSquare < Infinity)) return false;
        // The second nearest site is a neighbor of the nearest, and a step can close their gap by twice its length.
        const radius = SURE_SHARE * (Math.sqrt(rivalSquare) - Math.sqrt(doubtful));
        this.#owner = best;
        this.#disc[0] = x;
        this.#disc[1] = y;
        this.#disc[2] = radius * radius - EPSILON * rivalSquare - UNDERFLOW;
        return true;
      }
      best = rival;
      least = rivalSquare;
    }
  }

  #descend(start: number): number {
    const { starts, items } = this.#adjacency;
    const better = this.#mesh.furthest ? 1 : -1;
    let best = start;
    let isTied = false;
    for (let from = NONE; from !== best; ) {
      from = best;
      isTied = false;
      for (let i = starts[from]; i < starts[from + 1]; i++) {
        const sign = this.#comparePower(best, items[i]);
        if (sign === better) best = items[i];
        else if (sign === 0) isTied = true;
      }
    }
    return isTied ? this.#lowestTied(best) : best;
  }

  #lowestTied(first: number): number {
    const { starts, items } = this.#adjacency;
    this.#isTied ??= new Uint8Array(this.#mesh.pointCount);
    const tied = this.#tied;
    let count = 1;
    tied[0] = first;
    this.#isTied[first] = 1;
    for (let k = 0; k < count; k++) {
      for (let i = starts[tied[k]]; i < starts[tied[k] + 1]; i++) {
        if (this.#isTied[items[i]] || this.#comparePower(tied[k], items[i]) !== 0) continue;
        this.#isTied[items[i]] = 1;
        tied[count++] = items[i];
      }
    }
    let lowest = first;
    for (let k = 0; k < count; k++) {
      this.#isTied[tied[k]] = 0;
      lowest = Math.min(lowest, tied[k]);
    }
    return lowest;
  }

  /** The exact sign of the query's power to site b less its power to site a, where power is |x - p|² - w. */
  #comparePower(a: number, b: number): number {
    const { points, dimension, weights } = this.#mesh;
    const point = this.#query;
    let difference = weights ? weights[a] - weights[b] : 0;
    let size = Math.abs(difference);
    for (let k = 0; k < dimension; k++) {
      const edge = points[b * dimension + k] - points[a * dimension + k];
      const reach = 2 * (point[k] - points[a * dimension + k]);
      difference += edge * (edge - reach);
      size += Math.abs(edge) * (Math.abs(edge) + Math.abs(reach));
    }
    const error = (dimension + 5) * EPSILON * size + UNDERFLOW;
    if (Math.abs(difference) > error) return Math.sign(difference);

    // On a grid, such as that of pixels, the true difference is a multiple of the square of the spacing.
    this.#grid ??= new IntegerSites(this.#mesh).exponent;
    let grid = this.#grid;
    for (let k = 0; k < dimension; k++) grid = Math.min(grid, lowestBit(point[k]));
    if (4 * error < 4 ** grid) return 0;
    const { edges, lifts, query } = exactSimplex(this.#mesh, [a, b], point);
    return signOf(lifts[0] - 2n * exactDot(edges[0], query));
  }
}

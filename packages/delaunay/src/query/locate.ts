import { ExactSpan } from '@hull/geom/internal';
import { type Mesh, NONE, verticesOf } from '../mesh';
import { allInSafeRange } from '../predicates/safe-range';
import { exactSimplex } from '../simplex/exact-simplex';
import { Barycentric } from './barycentric';
import { type BoxSearch, BoxTree } from './box-tree';
import { nextRandom, randomBelow } from './random-walk';
import { Starts } from './starts';

/** A walk among triangles takes this many steps by a fixed rule, which is quicker, before it turns to a random one. */
const FIXED_STEPS = 64;

/** Finds the simplex that holds a point, exactly, and the lowest if several do. The mesh may have any shape. */
export class Locator implements BoxSearch {
  readonly reach = 0;
  readonly barycentric: Barycentric;
  readonly #mesh: Mesh;
  readonly #isConvex: boolean;
  readonly #query: Float64Array;
  #starts: Starts | undefined;
  #boxes: BoxTree | undefined;
  #latest = 0;
  /** The triangle whose accurate areas the last search left in `barycentric`, or NONE. */
  #measured = NONE;
  #found = NONE;
  /** The simplices round a face, and a mark on each while they are gathered. */
  readonly #around: number[] = [];
  #isAround: Uint8Array | undefined;
  /** A mark on the vertices of that face. */
  #isOnFace: Uint8Array | undefined;

  /** Each search is for the point that `query` then holds. */
  constructor(mesh: Mesh, isConvex: boolean, query: Float64Array) {
    this.barycentric = new Barycentric(mesh);
    this.#mesh = mesh;
    this.#isConvex = isConvex;
    this.#query = query;
  }

  /** The simplex at which the last walk ended. */
  get latest(): number {
    return this.#latest;
  }

  /** The simplex that holds the query, or its projection onto a flat mesh; NONE outside. */
  find(): number {
    const simplex = this.#walk();
    if (simplex === NONE) return this.#isConvex ? NONE : this.#searchBoxes();
    const { coordinates } = this.barycentric;
    let across = simplex;
    let zeroCount = 0;
    for (let k = 0; k < coordinates.length; k++) {
      if (coordinates[k] !== 0) continue;
      across = this.#mesh.neighbors[simplex * coordinates.length + k];
      zeroCount++;
    }
    return zeroCount > 1 || across === NONE ? this.#lowestAround(simplex) : Math.min(simplex, across);
  }

  /** The barycentric coordinates of the query in the simplex that `find` has just given. */
  sharesIn(simplex: number): Float64Array {
    if (simplex === this.#measured) this.barycentric.normalizeAreas();
    else this.barycentric.findValues(simplex, this.#query);
    return this.barycentric.coordinates;
  }

  /** Whether the query lies exactly in the flat of the mesh. */
  isInFlat(): boolean {
    const mesh = this.#mesh;
    if (mesh.rank === mesh.dimension) return true;
    const { edges, query } = exactSimplex(mesh, verticesOf(mesh, 0), this.#query);
    const span = new ExactSpan();
    for (const edge of edges) span.add(edge);
    return span.contains(query);
  }

  visit(simplex: number): void {
    if (this.#found !== NONE && this.#found < simplex) return;
    const { coordinates } = this.barycentric;
    this.#measured = NONE;
    this.barycentric.findSigns(simplex, this.#query);
    for (let k = 0; k < coordinates.length; k++) if (coordinates[k] < 0) return;
    this.#found = simplex;
  }

  /** Each step crosses a facet that the point is beyond. NONE if the walk leaves the mesh. */
  #walk(): number {
    this.#starts ??= new Starts(this.#mesh);
    const start = this.#starts.near(this.#query);
    let simplex = start === NONE ? this.#latest : start;
    this.#measured = NONE;
    const { areas, coordinates } = this.barycentric;
    if (!areas || !allInSafeRange(this.#query)) return this.#walkAtRandom(simplex);
    for (let steps = 0; steps < FIXED_STEPS && simplex !== NONE; steps++) {
      this.#latest = simplex;
      const isAccurate = areas.find(simplex, this.#query);
      let exit = 0;
      while (exit < 3 && coordinates[exit] >= 0) exit++;
      if (exit === 3) {
        if (isAccurate) this.#measured = simplex;
        return simplex;
      }
      simplex = this.#mesh.neighbors[3 * simplex + exit];
    }
    return this.#walkAtRandom(simplex);
  }

  #walkAtRandom(start: number): number {
    const { neighbors, rank, simplexCount } = this.#mesh;
    const { barycentric } = this;
    const { coordinates } = barycentric;
    const width = rank + 1;
    let simplex = start;
    for (let steps = 0, random = 1; simplex !== NONE; steps++) {
      // Among triangles that are far from Delaunay, even a random walk can take very long.
      if (steps > simplexCount) return this.#searchAll();
      this.#latest = simplex;
      barycentric.findSigns(simplex, this.#query);
      random = nextRandom(random);
      let exit = randomBelow(random, width);
      let tried = 0;
      for (; tried < width && coordinates[exit] >= 0; tried++) exit = exit === rank ? 0 : exit + 1;
      if (tried === width) break;
      simplex = neighbors[simplex * width + exit];
    }
    return simplex;
  }

  #searchAll(): number {
    this.#found = NONE;
    for (let simplex = 0; simplex < this.#mesh.simplexCount && this.#found === NONE; simplex++) this.visit(simplex);
    return this.#found;
  }

  #searchBoxes(): number {
    const mesh = this.#mesh;
    this.#boxes ??= new BoxTree(mesh, mesh.simplices, mesh.rank + 1, 1);
    this.#found = NONE;
    this.#boxes.search(this.#query, this);
    if (this.#found !== NONE) this.#latest = this.#found;
    return this.#found;
  }

  /** The lowest of the simplices round the face of `first` that the query is on. */
  #lowestAround(first: number): number {
    const { simplices, neighbors, rank, simplexCount, pointCount } = this.#mesh;
    this.#isAround ??= new Uint8Array(simplexCount);
    this.#isOnFace ??= new Uint8Array(pointCount);
    const around = this.#around;
    const width = rank + 1;
    const { coordinates } = this.barycentric;
    for (let k = 0; k < width; k++) if (coordinates[k] !== 0) this.#isOnFace[simplices[first * width + k]] = 1;
    let count = 1;
    let isOnRim = false;
    around[0] = first;
    this.#isAround[first] = 1;
    for (let i = 0; i < count; i++) {
      for (let at = around[i] * width; at < (around[i] + 1) * width; at++) {
        if (this.#isOnFace[simplices[at]]) continue;
        if (neighbors[at] === NONE) isOnRim = true;
        if (neighbors[at] === NONE || this.#isAround[neighbors[at]]) continue;
        this.#isAround[neighbors[at]] = 1;
        around[count++] = neighbors[at];
      }
    }
    let lowest = first;
    for (let i = 0; i < count; i++) {
      this.#isAround[around[i]] = 0;
      lowest = Math.min(lowest, around[i]);
    }
    for (let k = 0; k < width; k++) this.#isOnFace[simplices[first * width + k]] = 0;
    // Parts of a concave mesh may touch at the face without being neighbors.
    return isOnRim && !this.#isConvex ? this.#searchBoxes() : lowest;
  }
}

import { type Grouping, ungrouped } from './groups';
import { lazy } from './lazy';
import { alongEdges, Lists } from './lists';
import { type Mesh, NONE, simplexOf } from './mesh';
import { contentOf, thicknessOf } from './simplex';

/** A simplex on the boundary of a facet. After a point inside the facet, its vertices are in Qhull's orientation. */
interface Ridge {
  readonly vertices: number[];
  /** The slot of the vertex that it omits from its simplex. */
  readonly slot: number;
  /** The facet on its other side, or `NONE`. */
  readonly across: number;
}

/** Reverses the orientation of a simplex, in place, by swapping its first two entries. */
function swapIf(swap: boolean, list: number[]): number[] {
  if (swap && list.length > 1) [list[0], list[1]] = [list[1], list[0]];
  return list;
}

/** Facets as Qhull has them: groups of simplices that count as one. */
export class Facets {
  readonly count: number;
  /** The simplices of each facet. */
  readonly members: Lists;
  /** The facets at each point. */
  readonly incidence = lazy(
    () =>
      new Lists(this.mesh.sites.count, (add) => {
        for (let facet = 0; facet < this.count; facet++) for (const vertex of this.vertices(facet)) add(vertex, facet);
      }),
  );
  /** The ridges that have no facet across them: the boundary of a triangulation. */
  readonly boundary = lazy(() => {
    const open: Ridge[] = [];
    for (let facet = 0; facet < this.count; facet++) {
      if (!this.neighbors(facet).includes(NONE)) continue;
      for (const ridge of this.ridges(facet)) if (ridge.across === NONE) open.push(ridge);
    }
    return open;
  });
  readonly boundarySites = lazy(() => new Set(this.boundary().flatMap(({ vertices }) => vertices)));
  readonly #outlines = new Map<number, { vertices: number[]; neighbors: number[] }>();
  readonly #isCorner: ((vertex: number) => boolean) | undefined;

  /** Without `isCorner`, every vertex on the boundary of a merged facet is one of its corners. */
  constructor(
    readonly mesh: Mesh,
    readonly grouping: Grouping,
    isCorner?: (vertex: number) => boolean,
  ) {
    this.#isCorner = isCorner;
    const { groupOf, seeds } = grouping;
    this.count = seeds.length;
    this.members = new Lists(this.count, (add) => {
      for (let simplex = 0; simplex < groupOf.length; simplex++) add(groupOf[simplex], simplex);
    });
  }

  isSimplex(facet: number): boolean {
    return this.members.size(facet) === 1;
  }

  /** In Qhull's orientation for a simplex, an edge and a polygon. */
  vertices(facet: number): number[] {
    if (!this.isSimplex(facet)) return this.#outline(facet).vertices;
    return this.#oriented(this.mesh.simplices, this.members.first(facet));
  }

  /** For a simplex, opposite its vertices in turn. `NONE` stands for the outside of a triangulation. */
  neighbors(facet: number): number[] {
    if (!this.isSimplex(facet)) return this.#outline(facet).neighbors;
    return this.#oriented(this.mesh.neighbors, this.members.first(facet)).map((simplex) => this.#facetOf(simplex));
  }

  ridges(facet: number): Ridge[] {
    const { width, sites, roundOff, simplices, neighbors } = this.mesh;
    const ridges: Ridge[] = [];
    for (const simplex of this.members.at(facet)) {
      const corners = this.#oriented(simplices, simplex);
      this.#oriented(neighbors, simplex).forEach((neighbor, slot) => {
        const across = this.#facetOf(neighbor);
        if (across !== facet)
          ridges.push({ vertices: swapIf(slot % 2 === 1, corners.toSpliced(slot, 1)), slot, across });
      });
    }
    // From 5-d on, round-off leaves flat ridges between merged facets that meet only in a lower face.
    if (width < 5 || roundOff === 0 || this.isSimplex(facet)) return ridges;
    return ridges.filter(({ vertices }) => thicknessOf(sites, vertices) > roundOff);
  }

  area(facet: number): number {
    const { mesh } = this;
    return this.members.at(facet).reduce((sum, simplex) => sum + contentOf(mesh.sites, simplexOf(mesh, simplex)), 0);
  }

  /** The same surface with a facet for each simplex. */
  split(): Facets {
    return new Facets(this.mesh, ungrouped(this.grouping.groupOf.length));
  }

  #facetOf(simplex: number): number {
    return simplex === NONE ? NONE : this.grouping.groupOf[simplex];
  }

  #oriented(table: Uint32Array | Int32Array, simplex: number): number[] {
    const { width, reversed } = this.mesh;
    const row: number[] = [];
    for (let slot = 0; slot < width; slot++) row.push(table[simplex * width + slot]);
    return swapIf(reversed, row);
  }

  #outline(facet: number): { vertices: number[]; neighbors: number[] } {
    const known = this.#outlines.get(facet);
    if (known) return known;
    const { width } = this.mesh;
    // In 2-d a ridge is one vertex. The one that omits slot 1 is the start of a merged edge, so it must come first.
    const ridges = this.ridges(facet).sort((a, b) => b.slot - a.slot);
    const vertexLists = ridges.map(({ vertices }) => vertices);
    const rim = width === 3 ? alongEdges(vertexLists) : [...new Set(vertexLists.flat())];
    const corners = this.#isCorner ? rim.filter(this.#isCorner) : rim;
    const neighbors = [...new Set(ridges.map(({ across }) => across))].reverse();
    const outline = { vertices: corners.length < width ? rim : corners, neighbors };
    this.#outlines.set(facet, outline);
    return outline;
  }
}

import { Twins } from '../twins';
import type { Cone } from './cone';
import { COPLANAR, type FacetStore, FREE, VISIBLE } from './facet-store';

/** What degenerate input does to vertices: some have equal points of lower index, and some stop being extreme. */
export class VertexLog {
  readonly twins: Twins;
  /** Vertices that ended up inside an edge or a face. */
  readonly buried = new Set<number>();
  private readonly facets: FacetStore;
  /** For a vertex, 1 more than the last apex that was found not to bury it. Allocated on first need. */
  private cleared: Int32Array | undefined = undefined;
  private marks: Uint8Array | undefined = undefined;

  constructor(facets: FacetStore) {
    this.facets = facets;
    this.twins = new Twins(facets.points);
  }

  /** Whether a point in the plane of a facet equals one of its corners. */
  noteIfTwin(facet: number, point: number): boolean {
    const { words, corners, dimension } = this.facets;
    for (let k = 0; k < dimension; k++) if (this.twins.match(words[facet + corners + k], point)) return true;
    return false;
  }

  /**
   * A vertex stops being extreme exactly when the apex is below none of the facets around it. On the horizon, that
   * takes a coplanar facet. Call this between finding the horizon and building the cone.
   */
  noteBuried(cone: Cone, apex: number): void {
    const { words, corners, dimension, state, points, budget } = this.facets;
    this.cleared ??= budget.borrow('the cone', Int32Array, points.count).fill(0);
    const { cleared } = this;
    const ridges = cone.horizon.length >> 1;
    for (let ridge = 0; ridge < ridges; ridge++) {
      const beyond = cone.beyond(ridge);
      if (words[beyond + state] === COPLANAR) continue;
      for (let k = 0; k < dimension; k++) cleared[words[beyond + corners + k]] = apex + 1;
    }
    for (let i = 0; i < cone.coplanar.length; i++) {
      const facet = cone.coplanar.items[i];
      for (let k = 0; k < dimension; k++) {
        const vertex = words[facet + corners + k];
        if (cleared[vertex] === apex + 1 || words[words[facet + this.facets.neighbors + k] + state] === VISIBLE)
          continue;
        cleared[vertex] = apex + 1;
        if (!this.buried.has(vertex) && !this.#isBelowSomeFacetAt(vertex, facet, apex)) this.buried.add(vertex);
      }
    }
    cone.unmark(cone.coplanar);
  }

  /** 1 for each point that is a corner of a facet now, until the next call. */
  markCorners(): Uint8Array {
    const { words, corners, dimension, state, stride, top, points, budget } = this.facets;
    this.marks ??= budget.borrow('the result', Uint8Array, points.count);
    const marks = this.marks.fill(0);
    for (let facet = 0; facet < top; facet += stride) {
      if (words[facet + state] === FREE) continue;
      for (let k = 0; k < dimension; k++) marks[words[facet + corners + k]] = 1;
    }
    return marks;
  }

  #isBelowSomeFacetAt(vertex: number, start: number, apex: number): boolean {
    const { words, corners, neighbors, dimension } = this.facets;
    const around = new Set([start]);
    for (const facet of around) {
      for (let k = 0; k < dimension; k++) {
        const neighbor = words[facet + neighbors + k];
        if (words[facet + corners + k] === vertex || around.has(neighbor)) continue;
        if (this.facets.height(neighbor, apex) < 0) return true;
        around.add(neighbor);
      }
    }
    return false;
  }
}

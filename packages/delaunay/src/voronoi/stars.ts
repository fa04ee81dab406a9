import type { MemoryBudget } from '@hull/geom/internal';
import { type Mesh, NONE } from '../mesh';

/** The simplices of this many sites, with their centers, fit in a processor's cache. */
const CACHED_SITES = 4096;

/** Finds a site's star: the simplices that use it. */
export class Stars {
  /** One simplex of each site, or `NONE` for a site that the triangulation omits. */
  readonly start: Int32Array;
  readonly #mesh: Mesh;
  readonly #visited: Uint8Array;

  constructor(mesh: Mesh, budget: MemoryBudget) {
    const { pointCount, rank, simplexCount, simplices } = mesh;
    budget.reserve(4 * pointCount + simplexCount, 'the stars of the sites');
    this.#mesh = mesh;
    this.#visited = new Uint8Array(simplexCount);
    this.start = new Int32Array(pointCount).fill(NONE);
    for (let simplex = 0, at = 0; simplex < simplexCount; simplex++) {
      for (let slot = 0; slot <= rank; slot++) this.start[simplices[at++]] = simplex;
    }
  }

  /** By site, what `make` gives for it, or null if it has no star. The calls come in any order. */
  mapSites<Result>(make: (site: number) => Result | null): (Result | null)[] {
    const { start } = this;
    const { pointCount, simplices, rank } = this.#mesh;
    const results = new Array<Result | null>(pointCount).fill(null);
    if (pointCount <= CACHED_SITES) {
      for (let site = 0; site < pointCount; site++) if (start[site] !== NONE) results[site] = make(site);
      return results;
    }
    // Simplices that are near in space are near in memory, so their order keeps the stars in the cache.
    for (let simplex = 0, at = 0; at < simplices.length; simplex++) {
      for (let slot = 0; slot <= rank; slot++, at++) {
        if (start[simplices[at]] === simplex) results[simplices[at]] = make(simplices[at]);
      }
    }
    return results;
  }

  /** The star of a site that has one, beginning with its `start`. */
  around(site: number): number[] {
    const visited = this.#visited;
    const { simplices, neighbors, rank } = this.#mesh;
    const star = [this.start[site]];
    visited[star[0]] = 1;
    for (let k = 0; k < star.length; k++) {
      for (let at = star[k] * (rank + 1), end = at + rank; at <= end; at++) {
        const next = neighbors[at];
        if (simplices[at] === site || next === NONE || visited[next]) continue;
        visited[next] = 1;
        star.push(next);
      }
    }
    for (const simplex of star) visited[simplex] = 0;
    return star;
  }
}

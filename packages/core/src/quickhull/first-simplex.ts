import type { FacetStore } from './facet-store';
import type { IntList } from './int-list';

/** Facet i omits vertex i. Omitting the next vertex turns a facet over, so every other one swaps two corners. */
function writeFacets(facets: FacetStore, simplex: readonly number[], list: IntList, parity: number): void {
  const { words, corners, neighbors } = facets;
  for (let i = 0; i < simplex.length; i++) {
    for (let k = 0; k < simplex.length - 1; k++) {
      const place = k < 2 && i % 2 === parity ? 1 - k : k;
      const other = place < i ? place : place + 1;
      words[list.items[i] + corners + k] = simplex[other];
      words[list.items[i] + neighbors + k] = list.items[other];
    }
  }
  facets.fitPlanes(list);
}

/** Creates in `list` the outward facets of d + 1 independent points. */
export function buildSimplex(facets: FacetStore, simplex: readonly number[], list: IntList): void {
  facets.allocate(list, simplex.length);
  writeFacets(facets, simplex, list, 1);
  if (facets.height(list.items[0], simplex[0]) > 0) writeFacets(facets, simplex, list, 0);
}

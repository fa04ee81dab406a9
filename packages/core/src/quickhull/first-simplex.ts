import type { FacetStore } from './facet-store';
import type { IntList } from './int-list';

/** Facet i omits vertex i. Omitting the next vertex turns a facet over, so every other one swaps two corners. */
function writeFacets(facets: FacetStore, simplex: readonly number[], list: IntList, parity: number): void {
  const { words, corners, neighbors } = facets;
  for (let i = 0; i < simplex.length; i++) {
    const others = simplex.map((_, j) => j).filter((j) => j !== i);
    if (i % 2 === parity) [others[0], others[1]] = [others[1], others[0]];
    others.forEach((j, k) => {
      words[list.items[i] + corners + k] = simplex[j];
      words[list.items[i] + neighbors + k] = list.items[j];
    });
  }
  facets.fitPlanes(list);
}

/** Creates in `list` the outward facets of d + 1 independent points. */
export function buildSimplex(facets: FacetStore, simplex: readonly number[], list: IntList): void {
  facets.allocate(list, simplex.length);
  writeFacets(facets, simplex, list, 1);
  if (facets.height(list.items[0], simplex[0]) > 0) writeFacets(facets, simplex, list, 0);
}

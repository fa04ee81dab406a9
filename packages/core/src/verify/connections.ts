import { isOddPermutation } from '@hull/geom/internal';
import type { Claim } from './claim';
import type { Faults } from './faults';

/** Checks that `vertices` lists the corners of the facets, each once. */
export function checkCorners({ vertices, facets }: Claim, pointCount: number, faults: Faults): void {
  const listed = new Uint8Array(pointCount);
  const used = new Uint8Array(pointCount);
  for (const vertex of vertices) {
    if (listed[vertex]) faults.add('repeated vertices', `Point ${vertex} is listed twice as a vertex.`);
    listed[vertex] = 1;
  }
  for (const corner of facets) {
    if (!listed[corner] && !used[corner]) {
      faults.add('unlisted corners', `Point ${corner} is a corner of a facet, but is not listed as a vertex.`);
    }
    used[corner] = 1;
  }
  for (const vertex of vertices) {
    if (!used[vertex]) faults.add('unused vertices', `Vertex ${vertex} is a corner of no facet.`);
  }
}

/** Checks that the vertices ascend or, at rank 2, follow the edges. A flat polygon's may follow them backwards. */
export function checkOrder({ rank, vertices, facets }: Claim, dimension: number, faults: Faults): void {
  if (rank !== 2) {
    const at = vertices.findIndex((vertex, i) => i > 0 && vertex < vertices[i - 1]);
    if (at > 0) faults.add('orders', `The vertices do not ascend: ${vertices[at]} comes after ${vertices[at - 1]}.`);
    return;
  }
  const successors = new Map(Array.from(vertices, (vertex, i) => [vertex, vertices[(i + 1) % vertices.length]]));
  const follows = (from: number): boolean =>
    facets.every((corner, i) => i % 2 !== from || successors.get(corner) === facets[i ^ 1]);
  if (follows(0) || (dimension > 2 && follows(1))) return;
  faults.add('orders', `The vertices do not run ${dimension === 2 ? 'counter-clockwise ' : ''}around the polygon.`);
}

/**
 * Checks that the facets form a closed, consistently oriented surface, joined as `neighbors` says. Returns, for each
 * slot of each facet, the corner of the neighbor that is not on their ridge.
 */
export function checkRidges({ rank, facetCount, facets, neighbors }: Claim, faults: Faults): Uint32Array {
  const farCorners = new Uint32Array(facets.length);
  // Where each corner of the facet sits in the neighbor.
  const places = new Int32Array(rank);
  for (let facet = 0; facet < facetCount; facet++) {
    for (let slot = 0; slot < rank; slot++) {
      const neighbor = neighbors[facet * rank + slot];
      let farSlot = -1;
      places.fill(-1);
      for (let j = 0; j < rank; j++) {
        let k = 0;
        while (k < rank && facets[facet * rank + k] !== facets[neighbor * rank + j]) k++;
        if (k < rank) places[k] = j;
        else farSlot = j;
      }
      places[slot] = farSlot;
      if (places.includes(-1)) {
        const ridge = `the ridge opposite its corner ${slot}`;
        faults.add(
          'open ridges',
          `Facet ${facet} names facet ${neighbor} across ${ridge}, but they do not meet there.`,
        );
      } else if (neighbors[neighbor * rank + farSlot] !== facet) {
        faults.add('one-way neighbors', `Facet ${facet} names facet ${neighbor} as a neighbor, but is not named back.`);
      } else if (facet < neighbor && !isOddPermutation(places)) {
        faults.add('mismatched orientations', `Facets ${facet} and ${neighbor} are oriented against each other.`);
      }
      farCorners[facet * rank + slot] = facets[neighbor * rank + farSlot];
    }
  }
  return farCorners;
}

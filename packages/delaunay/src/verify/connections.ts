// Each check yields a sentence for each fault, and relies on those before it in `stagesOf`.
import { isOddPermutation } from '@hull/geom/internal';
import { type Mesh, NONE } from '../mesh';
import { orientationTest } from '../simplex/orientation';

export function* volumeFaults(mesh: Mesh): Generator<string> {
  const { simplices, simplexCount, rank } = mesh;
  if (rank < 1) return;
  const orientationAt = orientationTest(mesh);
  for (let simplex = 0; simplex < simplexCount; simplex++) {
    const sign = orientationAt(simplices, simplex * (rank + 1));
    if (sign <= 0) yield `Simplex ${simplex} ${sign === 0 ? 'has no volume' : 'is inside out'}.`;
  }
}

/** Neighbors must name each other across one facet, and lie on its two sides. */
export function* neighborFaults(mesh: Mesh): Generator<string> {
  const { simplices, neighbors, rank } = mesh;
  const width = rank + 1;
  const places = new Int32Array(width);
  for (let slot = 0; slot < neighbors.length; slot++) {
    const other = neighbors[slot];
    if (other === NONE) continue;
    const simplex = Math.floor(slot / width);
    // For each vertex, its place in the neighbor. The one that is left out takes the place that points back.
    let isMatched = other !== simplex;
    for (let k = 0; k < width; k++) {
      const isLeftOut = simplex * width + k === slot;
      const list = isLeftOut ? neighbors : simplices;
      const wanted = isLeftOut ? simplex : simplices[simplex * width + k];
      let place = 0;
      while (place < width && list[other * width + place] !== wanted) place++;
      places[k] = place;
      for (let earlier = 0; earlier < k; earlier++) isMatched &&= places[earlier] !== place;
      isMatched &&= place < width;
    }
    if (!isMatched)
      yield `Simplex ${simplex} names ${other} as a neighbor, but they do not name each other across a facet.`;
    // Two positive simplices are on opposite sides of a facet when they list it in opposite orders.
    else if (!isOddPermutation(places)) yield `Simplices ${simplex} and ${other} lie on the same side of their facet.`;
  }
}

export function* pieceFaults(mesh: Mesh): Generator<string> {
  const { neighbors, rank, simplexCount } = mesh;
  const isReached = new Uint8Array(simplexCount).fill(1, 0, 1);
  const pending = simplexCount > 0 ? [0] : [];
  for (let simplex = pending.pop(); simplex !== undefined; simplex = pending.pop()) {
    for (let slot = simplex * (rank + 1); slot < (simplex + 1) * (rank + 1); slot++) {
      if (neighbors[slot] === NONE || isReached[neighbors[slot]]) continue;
      isReached[neighbors[slot]] = 1;
      pending.push(neighbors[slot]);
    }
  }
  if (isReached.includes(0))
    yield `Simplex ${isReached.indexOf(0)} cannot be reached from simplex 0 through neighbors.`;
}

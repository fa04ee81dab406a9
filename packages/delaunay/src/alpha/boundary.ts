import { type Mesh, NONE } from '../mesh';

/** Whether the side of a kept simplex at this position of `neighbors` faces nothing that is kept. */
function isExposed({ neighbors }: Mesh, kept: Uint8Array, at: number): boolean {
  return neighbors[at] === NONE || kept[neighbors[at]] === 0;
}

/** The exposed sides, `rank` indexes each, with `det[v0 - c, v1 - c, …] > 0` for a point c of their simplex. */
export function boundaryOf(mesh: Mesh, kept: Uint8Array): Uint32Array {
  const { simplices, simplexCount, rank } = mesh;
  const boundary: number[] = [];
  for (let simplex = 0; simplex < simplexCount && rank > 0; simplex++) {
    const start = simplex * (rank + 1);
    for (let slot = 0; slot <= rank && kept[simplex]; slot++) {
      if (!isExposed(mesh, kept, start + slot)) continue;
      for (let k = 0; k <= rank; k++) if (k !== slot) boundary.push(simplices[start + k]);
      // Moving the vertex in `slot` to the front of a positive simplex takes `slot` swaps.
      if (slot % 2 === 0 || rank === 1) continue;
      const last = boundary.length - 1;
      [boundary[last - 1], boundary[last]] = [boundary[last], boundary[last - 1]];
    }
  }
  return Uint32Array.from(boundary);
}

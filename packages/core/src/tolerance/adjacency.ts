/** For each wanted vertex, the others that share a facet with it. `corners` has `rank` vertices for each facet. */
export function adjacencyOf(
  corners: Uint32Array,
  rank: number,
  isWanted: (vertex: number) => boolean,
): Map<number, Set<number>> {
  const adjacency = new Map<number, Set<number>>();
  for (let slot = 0; slot < corners.length; slot++) {
    const vertex = corners[slot];
    if (!isWanted(vertex)) continue;
    const around = adjacency.get(vertex) ?? new Set();
    adjacency.set(vertex, around);
    for (let step = 1; step < rank; step++) around.add(corners[slot - (slot % rank) + ((slot + step) % rank)]);
  }
  return adjacency;
}

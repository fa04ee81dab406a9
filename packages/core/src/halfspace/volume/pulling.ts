/** Ascending numbers that stand for the corners of a face. */
export type Face = readonly number[];

function intersect(a: Face, b: Face): number[] {
  const shared: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] < b[j]) i++;
    else if (b[j] < a[i]) j++;
    else shared.push(a[i++]);
  }
  return shared;
}

/** The facets of one facet: the largest of its intersections with the others. */
function ridgesOf(facet: Face, facets: readonly Face[], leastSize: number): Face[] {
  const candidates = facets
    .map((other) => intersect(facet, other))
    .filter(({ length }) => length >= leastSize && length < facet.length)
    .sort((a, b) => b.length - a.length);
  const ridges: Face[] = [];
  for (const candidate of candidates) {
    if (!ridges.some((ridge) => intersect(ridge, candidate).length === candidate.length)) ridges.push(candidate);
  }
  return ridges;
}

/**
 * The pulling triangulation of a polytope or a pointed cone, whose simplices have `size` corners: its first corner is
 * joined to the triangulation of each facet that lacks it. It needs no arithmetic.
 */
export function* simplicesOf(face: Face, facets: readonly Face[], size: number, apexes: Face = []): Generator<Face> {
  const pulled = [...apexes, face[0]];
  if (size === 1) {
    yield pulled;
    return;
  }
  for (const facet of facets) {
    if (facet[0] === face[0]) continue;
    if (facet.length === size - 1) yield [...pulled, ...facet];
    else yield* simplicesOf(facet, ridgesOf(facet, facets, size - 2), size - 1, pulled);
  }
}

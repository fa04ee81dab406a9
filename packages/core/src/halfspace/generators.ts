import { ExactSpan, exactDot, exactNormal, type IntegerRow, type MemoryBudget, signOf } from '@hull/geom/internal';
import { filteredSign } from '../verify/filtered-sign';
import { complementOf, type DualHull, ORIGIN } from './dual-hull';
import { roundDirection, roundPoint } from './rounding';

/** A vertex or a ray of the region: a face of the dual hull whose plane holds the origin. */
export interface Generator {
  /** The outward normal (x, t) of that face: the vertex x / t, or the ray x if t is 0. It is orthogonal to the lines. */
  readonly exact: IntegerRow;
  /** The vertex, or the ray at unit length, rounded. */
  readonly coordinates: readonly number[];
  /** The vertices of the dual hull on that face. */
  readonly members: readonly number[];
}

export const isVertex = ({ exact }: Generator): boolean => exact[exact.length - 1] > 0n;

/** Each face once, however many facets triangulate it. */
export function findGenerators(dual: DualHull, budget: MemoryBudget): Generator[] {
  const { rank, facets, neighbors, facetCount } = dual.hull;
  const { width, count } = dual.points;
  const normalAt = normalFinder(dual);
  const generators: Generator[] = [];
  const isTaken = new Uint8Array(facetCount);
  // The first facet of the last face that each point was found on.
  const seenOn = new Int32Array(count).fill(-1);

  for (let first = 0; first < facetCount; first++) {
    const normal = isTaken[first] ? undefined : normalAt(first);
    if (!normal) continue;
    const members = Array.from(facets.subarray(first * rank, (first + 1) * rank));
    for (const member of members) seenOn[member] = first;
    // The side of the plane on which the rest of the hull lies.
    let inner = 0;
    const face = [first];
    isTaken[first] = 1;
    for (const facet of face) {
      for (let at = facet * rank; at < (facet + 1) * rank; at++) {
        const neighbor = neighbors[at];
        if (isTaken[neighbor] && inner !== 0) continue;
        const far = facets[neighbors.indexOf(facet, neighbor * rank)];
        if (seenOn[far] !== first) {
          const side = signOf(exactDot(normal, dual.exact(far)));
          inner ||= side;
          if (side !== 0) continue;
          seenOn[far] = first;
          members.push(far);
        }
        if (!isTaken[neighbor]) face.push(neighbor);
        isTaken[neighbor] = 1;
      }
    }
    // A determinant of doubles takes about a word for each of its rows.
    budget.reserve(width * (32 + 8 * width) + 8 * members.length, 'the vertices of the region');
    const exact = inner > 0 ? normal.map((x) => -x) : normal;
    generators.push({ exact, coordinates: exact[width - 1] > 0n ? roundPoint(exact) : roundDirection(exact), members });
  }
  return generators;
}

/** Makes the function that gives a facet's normal, of either sign, if its plane holds the origin. */
function normalFinder(dual: DualHull): (facet: number) => IntegerRow | undefined {
  const { rank, facets } = dual.hull;
  const { entries, width } = dual.points;
  const values = new Float64Array(rank * rank);
  const errors = new Float64Array(rank * rank);
  return (facet) => {
    const corners = facets.subarray(facet * rank, (facet + 1) * rank);
    if (corners.includes(ORIGIN)) {
      const edges = dual.lines.slice();
      for (const corner of corners) if (corner !== ORIGIN) edges.push(dual.exact(corner));
      return exactNormal(edges);
    }
    // Each face at a vertex has a facet with that corner, from which the rest of the face is reached.
    if (dual.isPointed) return undefined;
    for (let i = 0; i < values.length; i++)
      values[i] = entries[corners[Math.floor(i / rank)] * width + dual.axes[i % rank]];
    if (filteredSign(values, errors.fill(0), rank) !== 0) return undefined;
    const span = new ExactSpan();
    for (const line of dual.lines) span.add(line);
    for (const corner of corners) span.add(dual.exact(corner));
    return complementOf(span, width)[0];
  };
}

/** The dimension of the region, -1 if it is empty. */
export function rankOf(dual: DualHull, generators: readonly Generator[]): number {
  if (dual.isPointed) return dual.points.width - 1;
  return generators.some(isVertex) ? spanOf(dual, generators).length - 1 : -1;
}

/** A basis of the span of the region's cone. The rows orthogonal to it hold with equality on the whole region. */
export function spanOf(dual: DualHull, generators: readonly Generator[]): IntegerRow[] {
  const span = new ExactSpan();
  return [...dual.lines, ...generators.map(({ exact }) => exact)].filter((vector) => span.add(vector));
}

import { lengthOf, rowAt } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { chartOf } from '../measure/chart';
import { FacetNormals } from '../measure/facet-normals';
import { ListSupport, NearestFinder } from '../query/nearest-finder';
import { adjacencyOf } from './adjacency';
import { boundGap } from './gap';

/** For each vertex, roughly the sum of its facets' unit normals. Slivers, whose normals are costly, are left out. */
function vertexNormals(hull: Boundary): Float64Array {
  const { coordinates, dimension, corners, rank } = hull;
  const chart = chartOf(hull);
  const facets = new FacetNormals(chart);
  const sums = new Float64Array(coordinates.length);
  for (let facet = 0; facet * rank < corners.length; facet++) {
    const length = facets.compute(facet, Infinity);
    if (!(facets.simplex.error < length)) continue;
    const scale = chart.handedness / length;
    for (let slot = facet * rank; slot < (facet + 1) * rank; slot++) {
      for (let k = 0; k < rank; k++) sums[corners[slot] * dimension + chart.axes[k]] += scale * facets.normal[k];
    }
  }
  return sums;
}

/**
 * The neighbors of each vertex that may be within the tolerance of the others. Most vertices are cleared at once: along
 * the sum of their facets' normals they lead all their neighbors, and so all other vertices, by more.
 */
function doubtfulVertices(hull: Boundary, tolerance: number): Map<number, Set<number>> {
  const { coordinates, dimension, corners, rank, vertices } = hull;
  const normals = vertexNormals(hull);
  const leastLeads = Float64Array.from(
    vertices,
    (_, vertex) => 2 * tolerance * lengthOf(rowAt(normals, dimension, vertex)),
  );
  const isDoubtful = new Uint8Array(vertices.length);
  for (let slot = 0; slot < corners.length; slot++) {
    const vertex = corners[slot];
    for (let step = 1, start = slot - (slot % rank); step < rank && !isDoubtful[vertex]; step++) {
      const other = corners[start + ((slot + step) % rank)];
      let lead = 0;
      for (let k = 0, at = vertex * dimension; k < dimension; k++, at++)
        lead += normals[at] * (coordinates[at] - coordinates[other * dimension + k]);
      if (!(lead > leastLeads[vertex])) isDoubtful[vertex] = 1;
    }
  }
  return adjacencyOf(corners, rank, (vertex) => isDoubtful[vertex] === 1);
}

/**
 * Vertices of a hull of rank 2 or more that can go all at once: each is within the tolerance of a mean of vertices
 * that stay. They are given by their input indexes, each with a bound on that distance. The nearest go first, and those
 * that are `pinned` stay.
 */
export function spareVertices(hull: Boundary, tolerance: number, pinned: ReadonlySet<number>): Map<number, number> {
  const { coordinates, dimension, vertices } = hull;
  const finder = new NearestFinder(coordinates, dimension);
  const support = new ListSupport(coordinates);
  const spares = new Map<number, number>();
  const gapOf = (vertex: number, around: Set<number>): number => {
    const target = rowAt(coordinates, dimension, vertex);
    support.members = [...around].filter((other) => !spares.has(vertices[other]));
    if (support.members.length === 0) return Infinity;
    finder.find(target, support, support.members[0], 0, 2 * tolerance);
    return boundGap(coordinates, finder.corral, target);
  };
  const near = [...doubtfulVertices(hull, tolerance)]
    .filter(([vertex]) => !pinned.has(vertices[vertex]))
    .map(([vertex, around]) => ({ vertex, around, gap: gapOf(vertex, around) }))
    .filter(({ gap }) => gap <= tolerance)
    // Of points that are equally spare, such as near copies, the lowest index stays.
    .sort((a, b) => a.gap - b.gap || vertices[b.vertex] - vertices[a.vertex]);

  const needed = new Set<number>();
  for (const { vertex, around } of near) {
    const gap = needed.has(vertex) ? Infinity : gapOf(vertex, around);
    if (!(gap <= tolerance)) continue;
    spares.set(vertices[vertex], gap);
    for (const corner of finder.corral.corners.subarray(0, finder.corral.size)) needed.add(corner);
  }
  return spares;
}

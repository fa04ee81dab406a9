import type { Precision } from '@hull/geom';
import { roundOffOf, rowAt } from '@hull/geom/internal';
import { ListSupport, NearestFinder } from '../query/nearest-finder';
import type { Hull } from '../result/hull';
import { Frame } from './frame';
import { nearFlat } from './near-flat';

/** A hint must cost little beside the hull, so no more vertices than about this many are looked at. */
const SAMPLE = 512;

/** The neighbors of every `stride`th vertex. All go by their positions in `vertices`. */
function neighborsOf({ vertices, facets, rank }: Hull, stride: number): Map<number, Set<number>> {
  const positions = new Uint32Array(vertices.reduce((a, b) => Math.max(a, b)) + 1);
  for (let position = 0; position < vertices.length; position++) positions[vertices[position]] = position;
  const neighbors = new Map<number, Set<number>>();
  for (let slot = 0; slot < facets.length; slot++) {
    const vertex = positions[facets[slot]];
    if (vertex % stride !== 0) continue;
    const around = neighbors.get(vertex) ?? new Set();
    neighbors.set(vertex, around);
    for (let step = 1; step < rank; step++)
      around.add(positions[facets[slot - (slot % rank) + ((slot + step) % rank)]]);
  }
  return neighbors;
}

/** Whether an exact hull seems to owe its rank, or some of its vertices, to the round-off of this number type. */
export function hasThinParts(hull: Hull, precision?: Precision): boolean {
  const { points: coordinates, dimension, rank, vertices } = hull;
  if (rank < 1) return false;
  const points = { coordinates, dimension, count: vertices.length, precision };
  const roundOff = roundOffOf(points);
  const stride = Math.ceil(vertices.length / SAMPLE);
  const neighbors = neighborsOf(hull, stride);
  const flat = nearFlat(points, [...neighbors.keys()], roundOff);
  if (flat instanceof Frame && flat.rank < rank) return true;
  const finder = new NearestFinder(coordinates, dimension);
  const support = new ListSupport(coordinates);
  return [...neighbors].some(([vertex, around]) => {
    support.members = [...around];
    const target = rowAt(coordinates, dimension, vertex);
    return around.size > 0 && finder.find(target, support, support.members[0], roundOff, roundOff) <= roundOff;
  });
}

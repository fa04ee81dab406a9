import type { Precision } from '@hull/geom';
import { roundOffOf, rowAt } from '@hull/geom/internal';
import { ListSupport, NearestFinder } from '../query/nearest-finder';
import type { Hull } from '../result/hull';
import { adjacencyOf } from './adjacency';
import { Frame } from './frame';
import { nearFlat } from './near-flat';

/** A hint must cost little beside the hull, so no more vertices than about this many are looked at. */
const SAMPLE = 256;

/** A table of this many bytes, by the low bits of an index, tells nearly all other vertices from the sampled ones. */
const TABLE = 2 ** 16;

/** The neighbors of every `stride`th vertex. All go by their positions in `vertices`. */
function neighborsOf({ vertices, facets, rank }: Hull, stride: number): Map<number, number[]> {
  const sample = new Set<number>();
  const mayMatter = new Uint8Array(TABLE);
  for (let position = 0; position < vertices.length; position += stride) {
    sample.add(vertices[position]);
    mayMatter[vertices[position] % TABLE] = 1;
  }
  const around = adjacencyOf(facets, rank, (vertex) => mayMatter[vertex % TABLE] === 1 && sample.has(vertex));
  for (const others of around.values()) for (const other of others) mayMatter[other % TABLE] = 1;
  const positions = new Map<number, number>();
  for (let position = 0; position < vertices.length; position++) {
    if (mayMatter[vertices[position] % TABLE]) positions.set(vertices[position], position);
  }
  const positionOf = (vertex: number): number => positions.get(vertex) as number;
  return new Map(Array.from(around, ([vertex, others]) => [positionOf(vertex), Array.from(others, positionOf)]));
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
    support.members = around;
    const target = rowAt(coordinates, dimension, vertex);
    return around.length > 0 && finder.find(target, support, support.members[0], roundOff, roundOff) <= roundOff;
  });
}

import { dot, type MemoryBudget, normalize, rowAt, seededRandom } from '@hull/geom/internal';
import { doublesFrom, Lists, NONE, transpose, wordsFrom } from '../cone/lists';
import { lexicographicOrder } from '../order';
import { positionsOf } from '../region';
import type { ExactShape } from '../shape';
import type { Planes } from './planes';

/** The generators of a region after those that are near each other have become one, which is their leader. */
export interface Merged {
  readonly coordinates: Float64Array;
  readonly vertexCount: number;
  /** Ascending. */
  readonly leaders: Int32Array;
  /** For each leader, the leaders that an edge joins it to, and the ascending rows that it is on or near. */
  readonly neighbors: Lists;
  readonly rows: Lists;
}

function areNear(points: Float64Array, dimension: number, a: number, b: number, distance: number): boolean {
  let square = 0;
  for (let k = 0; k < dimension && square <= 1; k++) {
    square += ((points[a * dimension + k] - points[b * dimension + k]) / distance) ** 2;
  }
  return square <= 1;
}

/** Sweeps the points along a skew direction. Each follows an earlier leader within the distance, or becomes one. */
function followLeaders(points: Float64Array, dimension: number, distance: number, budget: MemoryBudget): Int32Array {
  const count = points.length / dimension;
  const random = seededRandom(1);
  const direction = normalize(Array.from({ length: dimension }, () => 1 + random()));
  const levels = doublesFrom(budget, count).map((_, point) => dot(direction, rowAt(points, dimension, point)));
  const leaderOf = wordsFrom(budget, count);
  const leaders = wordsFrom(budget, count);
  let leaderCount = 0;
  for (const point of lexicographicOrder(levels, 1, 0, count)) {
    leaderOf[point] = point;
    for (let i = leaderCount - 1; i >= 0 && levels[point] - levels[leaders[i]] <= 2 * distance; i--) {
      if (!areNear(points, dimension, point, leaders[i], distance)) continue;
      leaderOf[point] = leaders[i];
      break;
    }
    if (leaderOf[point] === point) leaders[leaderCount++] = point;
  }
  return leaderOf;
}

/** The vertices near a plane of a convex region are connected, so a search spreads from those that are on it. */
function addNearRows(merged: Merged, planes: Planes, budget: MemoryBudget): void {
  const { coordinates, vertexCount, leaders, neighbors, rows } = merged;
  const touched = transpose(rows, leaders, planes.rows.count, budget);
  const seenFor = wordsFrom(budget, coordinates.length / planes.dimension).fill(NONE);
  for (const leader of leaders) rows.clear(leader);
  for (let row = 0; row < planes.rows.count; row++) {
    const near = Array.from(touched.view(row), (position) => leaders[position]);
    for (const leader of near) seenFor[leader] = row;
    for (const leader of near) {
      rows.push(leader, row);
      for (let at = neighbors.start(leader); at < neighbors.end(leader); at++) {
        const other = neighbors.items[at];
        if (seenFor[other] === row || other >= vertexCount) continue;
        seenFor[other] = row;
        if (planes.height(row, coordinates, other) >= -planes.distance) near.push(other);
      }
    }
  }
}

/** `coordinates` stand in for the shape's own. */
export function mergeGenerators(shape: ExactShape, coordinates: Float64Array, planes: Planes): Merged {
  const { dimension, vertexCount } = shape;
  const { rays, generators, budget } = shape.region;
  const leaderOf = wordsFrom(budget, generators.length);
  leaderOf.set(followLeaders(coordinates.subarray(0, vertexCount * dimension), dimension, planes.distance, budget));
  const rayLeaders = followLeaders(coordinates.subarray(vertexCount * dimension), dimension, planes.angle, budget);
  leaderOf.set(
    rayLeaders.map((ray) => vertexCount + ray),
    vertexCount,
  );
  const leaders = leaderOf.filter((leader, generator) => leader === generator);

  const positions = positionsOf(rays, generators, budget);
  const neighbors = new Lists(budget, dimension);
  const rows = new Lists(budget, dimension);
  for (const leader of leaders) {
    neighbors.clear(leader);
    rows.clear(leader);
  }
  leaderOf.forEach((leader, generator) => {
    for (const row of shape.rowsAt(generator)) rows.push(leader, row);
    for (const ray of rays.neighbors.view(generators[generator])) {
      if (leaderOf[positions[ray]] !== leader) neighbors.push(leader, leaderOf[positions[ray]]);
    }
  });
  for (const leader of leaders) {
    neighbors.dropRepeats(leader);
    rows.dropRepeats(leader);
  }
  const merged = { coordinates, vertexCount, leaders, neighbors, rows };
  addNearRows(merged, planes, budget);
  return merged;
}

// Two rows that were one before rounding cross somewhere on their common face, and so make vertices in the middle of
// its edges. Those are far from every other vertex, but within the tolerance of the hull of the others.

import { addMultiple, difference, dot, lengthOf, type MemoryBudget, rowAt } from '@hull/geom/internal';
import { ListSupport, NearestFinder } from '../../query/nearest-finder';
import { doublesFrom, NONE, transpose, wordsFrom } from '../cone/lists';
import type { Merged } from './merge';
import type { Planes } from './planes';

/** How far a vertex stands out beyond its neighbors, along the sum of its normals. */
function prominenceOf(vertex: number, { coordinates, vertexCount, neighbors, rows }: Merged, planes: Planes): number {
  const { dimension } = planes;
  const outward = new Float64Array(dimension);
  for (const row of rows.view(vertex)) addMultiple(outward, planes.normal(row), 1);
  const point = rowAt(coordinates, dimension, vertex);
  let least = Infinity;
  for (const neighbor of neighbors.view(vertex)) {
    const other = rowAt(coordinates, dimension, neighbor);
    if (neighbor < vertexCount) least = Math.min(least, dot(outward, difference(point, other)));
    else if (!(dot(outward, other) < -planes.angle * lengthOf(outward))) return 0;
  }
  return least / lengthOf(outward) || 0;
}

/** A vertex that takes the place of a dropped one keeps its faces, though merging may have left it a little further off. */
function handOnRows(dropped: number, heir: number, { coordinates, rows }: Merged, planes: Planes): void {
  for (const row of rows.view(dropped).slice()) {
    if (!rows.has(heir, row) && planes.height(row, coordinates, heir) >= -3 * planes.distance) rows.insert(heir, row);
  }
}

/** The leaders without the vertices that are within the tolerance of the hull of those left around them. */
export function trueCorners(merged: Merged, planes: Planes, budget: MemoryBudget): Int32Array {
  const { coordinates, vertexCount, leaders, rows } = merged;
  const { dimension, distance } = planes;
  const count = coordinates.length / dimension;

  const doubtful = leaders.filter(
    (vertex) => vertex < vertexCount && !(prominenceOf(vertex, merged, planes) > distance),
  );
  if (doubtful.length === 0) return leaders;

  const touched = transpose(rows, leaders, planes.rows.count, budget);
  const isDropped = wordsFrom(budget, count);
  // For each vertex, how far the dropped vertices that it stands in for may be from the hull already. Without this, a
  // chain of drops could move the boundary by many tolerances.
  const losses = doublesFrom(budget, count);
  const seenFor = wordsFrom(budget, count).fill(NONE);
  // In this copy, a ray is replaced by a point far along it whenever it is needed.
  const points = doublesFrom(budget, coordinates.length);
  points.set(coordinates);
  const support = new ListSupport(points);
  const finder = new NearestFinder(points, dimension);

  const distanceToOthers = (vertex: number): number => {
    const around: number[] = [];
    seenFor[vertex] = vertex;
    for (const row of rows.view(vertex)) {
      for (const position of touched.view(row)) {
        const other = leaders[position];
        if (seenFor[other] !== vertex && !isDropped[other]) around.push(other);
        seenFor[other] = vertex;
      }
    }
    const start = around.find((other) => other < vertexCount);
    if (start === undefined) return Infinity;
    const target = rowAt(coordinates, dimension, vertex);
    for (const ray of around.filter((other) => other >= vertexCount)) {
      const direction = rowAt(coordinates, dimension, ray);
      const base = nearestBehind(target, direction, around, merged);
      rowAt(points, dimension, ray).set(base);
      addMultiple(rowAt(points, dimension, ray), direction, 2 * lengthOf(difference(target, base)));
    }
    support.members = around;
    return finder.find(target, support, start, distance / 64, distance);
  };
  // What lies between corners is on fewer planes than they are, so it goes first.
  doubtful.sort((a, b) => rows.length(a) - rows.length(b) || a - b);
  for (const vertex of doubtful) {
    const gap = distanceToOthers(vertex);
    if (!(gap <= distance && gap + losses[vertex] <= 2 * distance)) continue;
    isDropped[vertex] = 1;
    for (const heir of finder.corral.corners.subarray(0, finder.corral.size)) {
      losses[heir] = Math.max(losses[heir], gap + losses[vertex]);
      if (heir < vertexCount) handOnRows(vertex, heir, merged, planes);
    }
  }
  return leaders.filter((leader) => !isDropped[leader]);
}

/** Of some generators, the vertex whose ray in a direction passes nearest to a target. */
function nearestBehind(target: Float64Array, direction: Float64Array, around: number[], merged: Merged): Float64Array {
  let best = target;
  let least = Infinity;
  for (const vertex of around.filter((other) => other < merged.vertexCount)) {
    const point = rowAt(merged.coordinates, target.length, vertex);
    const miss = difference(target, point);
    addMultiple(miss, direction, -Math.max(0, dot(miss, direction)));
    if (best !== target && !(lengthOf(miss) < least)) continue;
    best = point;
    least = lengthOf(miss);
  }
  return best;
}

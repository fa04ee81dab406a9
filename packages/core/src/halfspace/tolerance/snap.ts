import { addMultiple, difference, dot, lengthOf, orthonormalize, rowAt } from '@hull/geom/internal';
import { doublesFrom, NONE, wordsFrom } from '../cone/lists';
import { positionsOf } from '../region';
import { FIRST_ROW } from '../rows';
import type { ExactShape } from '../shape';
import type { Planes } from './planes';

/** Planes at a smaller angle than this do not say where they meet: rounding alone could have made it. */
const LEAST_SINE = 2 ** -20;

/** The nearest place to a point on some planes, as far as they are independent. */
function projectOnto(planes: Planes, rows: readonly number[], point: Float64Array): Float64Array {
  const projected = point.slice();
  const frame: Float64Array[] = [];
  for (const row of rows) {
    const normal = planes.normal(row);
    const axis = normal.slice();
    if (!(orthonormalize(axis, frame) > LEAST_SINE)) continue;
    frame.push(axis);
    addMultiple(projected, axis, -planes.height(row, projected) / dot(normal, axis));
  }
  return projected;
}

/** Calls `visit` with each row and each vertex that is less than `depth` inside it. Those vertices are connected. */
function forEachNear(
  shape: ExactShape,
  planes: Planes,
  depth: number,
  visit: (row: number, vertex: number) => void,
): void {
  const { rows, rays, generators, coordinates, vertexCount, budget } = shape.region;
  const positions = positionsOf(rays, generators, budget);
  const seenFor = wordsFrom(budget, generators.length).fill(NONE);
  for (let row = FIRST_ROW; row < rows.count; row++) {
    const near = Array.from(shape.incidence.touched.view(row)).filter((generator) => generator < vertexCount);
    for (const vertex of near) seenFor[vertex] = row;
    for (const vertex of near) {
      visit(row, vertex);
      for (const ray of rays.neighbors.view(generators[vertex])) {
        const other = positions[ray];
        if (other < vertexCount && seenFor[other] !== row && planes.height(row, coordinates, other) > -depth)
          near.push(other);
        seenFor[other] = row;
      }
    }
  }
}

/**
 * The generators of the region of the relaxed rows, with each vertex moved back onto the caller's planes. A vertex stays
 * where it is if that would take it beyond the tolerance of another row.
 */
export function snapBack(relaxed: ExactShape, planes: Planes): Float64Array {
  const { dimension, coordinates } = relaxed;
  const snapped = doublesFrom(relaxed.region.budget, coordinates.length);
  snapped.set(coordinates);
  // Rows of few terms come first, so that a bound on one coordinate is met exactly.
  const termCounts = wordsFrom(relaxed.region.budget, planes.rows.count);
  for (const row of relaxed.activeRows()) termCounts[row] = planes.normal(row).filter((x) => x !== 0).length;
  let longestMove = 0;
  for (let vertex = 0; vertex < relaxed.vertexCount; vertex++) {
    const point = rowAt(coordinates, dimension, vertex);
    const rows = relaxed.rowsAt(vertex).sort((a, b) => termCounts[a] - termCounts[b] || a - b);
    // Adding 0 turns -0 into 0.
    const projected = projectOnto(planes, rows, point).map((x) => x + 0);
    const move = lengthOf(difference(projected, point));
    if (!Number.isFinite(move)) continue;
    snapped.set(projected, vertex * dimension);
    longestMove = Math.max(longestMove, move);
  }
  forEachNear(relaxed, planes, longestMove - planes.distance, (row, vertex) => {
    if (planes.height(row, snapped, vertex) <= planes.distance) return;
    snapped.set(rowAt(coordinates, dimension, vertex), vertex * dimension);
  });
  return snapped;
}

import { addMultiple, dot, orthonormalize, rowAt } from '@hull/geom/internal';
import type { Shape } from '../shape';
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

/**
 * The generators of the region of the relaxed rows, with each vertex moved back onto the caller's planes. A vertex stays
 * where it is if that would take it beyond the tolerance of another row.
 */
export function snapBack(relaxed: Shape, planes: Planes): Float64Array {
  const coordinates = relaxed.coordinates.slice();
  const active = relaxed.activeRows();
  for (let vertex = 0; vertex < relaxed.vertexCount; vertex++) {
    const point = rowAt(coordinates, planes.dimension, vertex);
    const rows = [...relaxed.rowsAt(vertex)].sort((a, b) => a - b);
    const projected = projectOnto(planes, rows, point);
    // Adding 0 turns -0 into 0.
    if (active.every((row) => planes.height(row, projected) <= planes.distance)) point.set(projected.map((x) => x + 0));
  }
  return coordinates;
}

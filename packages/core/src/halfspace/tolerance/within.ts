import type { JobOptions, Precision } from '@hull/geom';
import { RELATIVE_ROUND_OFF } from '@hull/geom/internal';
import { solveRegion } from '../region';
import { FIRST_ROW } from '../rows';
import { ExactShape, type Shape } from '../shape';
import { normalLength, Planes } from './planes';
import { snapBack } from './snap';
import { TolerantShape } from './tolerant-shape';

/** A vertex this many times further out than every plane is where rows cross that are all but parallel. */
const FAR = 2 ** 10;

/** The angle by which rounding may have turned a row. */
const angleOf = (dimension: number, precision: Precision): number =>
  RELATIVE_ROUND_OFF[precision] * Math.sqrt(dimension);

/** The distance by which rounding may have moved a plane where it bounds the region. Redundant rows do not count. */
export function roundOffOfRows(exact: ExactShape, precision: Precision): number {
  const { rows, coordinates, vertexCount } = exact.region;
  let planeSize = 0;
  for (const row of exact.activeRows()) {
    const size = Math.abs(rows.entries[(row + 1) * rows.width - 1]) / normalLength(rows, row);
    if (size > planeSize && size < Infinity) planeSize = size;
  }
  let size = planeSize;
  for (const coordinate of coordinates.subarray(0, vertexCount * exact.dimension)) {
    if (Math.abs(coordinate) > size && Math.abs(coordinate) / FAR < planeSize) size = Math.abs(coordinate);
  }
  // The normal and the offset are each rounded.
  return 2 * angleOf(exact.dimension, precision) * size;
}

/** The region as it is meant, if its planes may be off by a distance. Every sign is still exact. */
export function shapeWithin(
  exact: ExactShape,
  distance: number,
  precision: Precision,
  onProgress: JobOptions['onProgress'],
): Shape {
  const { rows, budget } = exact.region;
  const planes = new Planes(rows, distance, angleOf(exact.dimension, precision), budget);
  let isThin = exact.rank < exact.dimension;
  for (let row = FIRST_ROW; row < rows.count && !isThin; row++) isThin = planes.holdsAll(row, exact);
  if (!isThin) return new TolerantShape(exact, exact.coordinates, planes, false);

  // Rounded rows that should hold with equality may miss each other, or cross and leave only a part of their flat.
  const relaxed = new ExactShape(solveRegion(planes.relaxed(budget), budget, onProgress));
  return relaxed.rank < 0 ? relaxed : new TolerantShape(relaxed, snapBack(relaxed, planes), planes, true);
}

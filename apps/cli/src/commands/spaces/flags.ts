import { namesPlaces } from '@hull/io/internal';
import { numbers, toggle } from '../../arguments/kinds';
import { note } from '../../system/terminal';

export const SPHERE_FLAGS = {
  sphere: toggle('Take the points as longitudes and latitudes on a sphere, in degrees. Areas are then in steradians'),
};

export const LATTICE_FLAGS = {
  lattice: numbers(
    'SIDES|VECTORS',
    'Repeat the points without end, in 2-d or 3-d: the sides of a box, or the edge vectors of a skewed cell one after another',
  ),
};

/** Whether the widest gap between longitudes is elsewhere than at the antimeridian, with points on both sides of that. */
function straddles(lonLat: Float64Array): boolean {
  const isTaken = new Uint8Array(361);
  for (let at = 0; at < lonLat.length; at += 2) {
    if (Math.abs(lonLat[at]) > 180 || Math.abs(lonLat[at + 1]) > 90) return false;
    isTaken[Math.round(lonLat[at]) + 180] = 1;
  }
  const degrees = [...isTaken.keys()].filter((degree) => isTaken[degree]);
  const span = degrees[degrees.length - 1] - degrees[0];
  const gapAtAntimeridian = 360 - span;
  return span > 180 && degrees.some((degree, k) => k > 0 && degree - degrees[k - 1] >= gapAtAntimeridian);
}

/**
 * Warns of longitudes and latitudes that a flat result would join the long way round the Earth.
 * `hasSphere` is whether this run could take `--sphere`.
 */
export function warnOfAntimeridian(
  columns: readonly (string | number)[] | undefined,
  lonLat: Float64Array,
  hasSphere = true,
): void {
  if (columns?.length !== 2 || !namesPlaces(columns) || !straddles(lonLat)) return;
  const remedy = hasSphere ? 'Add --sphere.' : 'Add 360 to the negative longitudes.';
  note(`The points lie on both sides of the antimeridian, and a flat map joins them the long way round. ${remedy}`);
}

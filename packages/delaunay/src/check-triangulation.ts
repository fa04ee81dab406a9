import { HullError } from '@hull/geom';
import { Triangulation } from './triangulation';

/** Throws `INVALID_INPUT` unless the argument of the function named `caller` is a `Triangulation`. */
export function checkTriangulation(value: unknown, caller: string): asserts value is Triangulation {
  if (value instanceof Triangulation) return;
  throw new HullError('INVALID_INPUT', `${caller} takes a triangulation. Pass it the result of delaunay(points).`);
}

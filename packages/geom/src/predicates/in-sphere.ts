import { BoundedSystem } from '../exact/bounded-system';
import { signOf, toIntegerRows } from '../exact/integers';
import { exactDeterminant } from '../exact/matrix';
import { EPSILON } from '../exact/round-off';
import { invalidInput } from '../guard/error';
import { toRows } from '../points/flat-points';
import { flattenPoints, type PointOptions, type Points } from '../points/input';
import { flattenPoint, type Point } from '../points/point';
import { exactDifference, exactDot } from '../vectors/integers';
import { orientationOfRows } from './orientation';

/** The sign of the determinant whose rows are each corner's offset from the point, and then its squared length. */
function liftedSign(corners: readonly number[][], point: Float64Array): number {
  const dimension = point.length;
  const system = new BoundedSystem(dimension + 1);
  corners.forEach((corner, row) => {
    let square = 0;
    for (let k = 0; k < dimension; k++) {
      const offset = corner[k] - point[k];
      system.setRounded(row, k, offset);
      square += offset * offset;
    }
    system.set(row, dimension, square, (dimension + 4) * EPSILON * square);
  });
  const sign = system.eliminate();
  if (sign !== 0) return sign;
  const [origin, ...others] = toIntegerRows([point, ...corners]).rows;
  const offsets = others.map((corner) => exactDifference(corner, origin));
  return signOf(exactDeterminant(offsets.map((offset) => [...offset, exactDot(offset, offset)])));
}

/**
 * Where a point lies against the sphere through d + 1 points in d dimensions, exactly: 1 inside, 0 on it, and -1 outside.
 * The order of the d + 1 points does not matter.
 *
 * @throws HullError `INVALID_INPUT` unless there are d + 1 points that lie in no hyperplane.
 */
export function inSphere(simplex: Points, point: Point, options?: PointOptions): number {
  const { coordinates, dimension, count } = flattenPoints(simplex, options);
  if (count !== dimension + 1) {
    throw invalidInput(`A sphere in ${dimension}-d takes ${dimension + 1} points, not ${count}.`);
  }
  const corners = toRows(coordinates, dimension);
  const handedness = orientationOfRows(corners);
  if (handedness === 0) {
    const remedy = "Give points whose 'orientation' is not 0.";
    throw invalidInput(`The ${count} points lie in one hyperplane, so they fix no sphere. ${remedy}`);
  }
  const sign = handedness * liftedSign(corners, flattenPoint(point, dimension, 'The point'));
  // Adding 0 turns -0 into 0.
  return (dimension % 2 === 0 ? sign : -sign) + 0;
}

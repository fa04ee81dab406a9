import { MEASURE_TOLERANCE } from '../../arithmetic/rounding';

/**
 * Writes the centroid of a counter-clockwise polygon and returns its area. That is NaN if it is in doubt, for `count`
 * corners whose coordinates are at most `reach` in size and off by at most `error`.
 */
export function polygonMass(
  corners: Float64Array,
  count: number,
  reach: number,
  error: number,
  centroid: Float64Array,
): number {
  let x = corners[2 * count - 2];
  let y = corners[2 * count - 1];
  let doubled = 0;
  let xMoment = 0;
  let yMoment = 0;
  for (let k = 0; k < count; k++) {
    const nextX = corners[2 * k];
    const nextY = corners[2 * k + 1];
    const cross = x * nextY - y * nextX;
    doubled += cross;
    xMoment += cross * (x + nextX);
    yMoment += cross * (y + nextY);
    x = nextX;
    y = nextY;
  }
  centroid[0] = xMoment / (3 * doubled);
  centroid[1] = yMoment / (3 * doubled);
  return 4 * count * (reach + error) * error <= MEASURE_TOLERANCE * doubled ? doubled / 2 : NaN;
}

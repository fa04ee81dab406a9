import { magnitudeOf, ratioToDouble, toIntegerRows, UNDERFLOW } from '@hull/geom/internal';
import { roundedCrossing } from '../arithmetic/line-crossing';
import { ROUNDING } from '../arithmetic/rounding';
import type { PlanePoints } from './plane-points';

/** Two points, by index. */
export type Segment = readonly [number, number];

/** Rounding a crossing moves each coordinate by up to 2^-53 of itself. A miss of four times that is put down to it. */
const NEAR_BITS = 51n;

/** Where the lines of two segments meet, computed exactly and then rounded. Undefined if no double is there. */
export function intersectionOf(points: PlanePoints, [a, b]: Segment, [c, d]: Segment): number[] | undefined {
  const rounded = roundedCrossing(points.coordinates, a, b, c, d);
  if (rounded) return rounded;
  const { rows, exponent } = toIntegerRows([a, b, c, d].map((point) => points.at(point)));
  const [[ax, ay], [bx, by], [cx, cy], [dx, dy]] = rows;
  const [ux, uy, vx, vy] = [bx - ax, by - ay, dx - cx, dy - cy];
  // The point is a + u · along / whole.
  const whole = ux * vy - uy * vx;
  if (whole === 0n) return undefined;
  const along = (cx - ax) * vy - (cy - ay) * vx;
  const x = ratioToDouble(ax * whole + ux * along, whole, exponent);
  const y = ratioToDouble(ay * whole + uy * along, whole, exponent);
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : undefined;
}

/**
 * Whether a point misses the line of a segment by no more than the rounding of its own coordinates, or of those of
 * an end that is itself a rounded crossing. Each axis counts at its own scale.
 */
export function isOnLineButForRounding(points: PlanePoints, p: number, [a, b]: Segment): boolean {
  const xy = points.coordinates;
  const sizeOn = (axis: number): number =>
    Math.max(
      Math.abs(xy[2 * p + axis]),
      a < points.inputCount ? 0 : Math.abs(xy[2 * a + axis]),
      b < points.inputCount ? 0 : Math.abs(xy[2 * b + axis]),
    );
  const dx = xy[2 * b] - xy[2 * a];
  const dy = xy[2 * b + 1] - xy[2 * a + 1];
  const left = dx * (xy[2 * p + 1] - xy[2 * a + 1]);
  const right = dy * (xy[2 * p] - xy[2 * a]);
  const size = Math.abs(left) + Math.abs(right) + sizeOn(0) * Math.abs(dy) + sizeOn(1) * Math.abs(dx);
  if (Math.abs(left - right) > 4 * ROUNDING * size + UNDERFLOW) return false;

  const { rows } = toIntegerRows([points.at(a), points.at(b), points.at(p), [sizeOn(0), sizeOn(1)]]);
  const [[ax, ay], [bx, by], [px, py], [xSize, ySize]] = rows;
  const determinant = (bx - ax) * (py - ay) - (by - ay) * (px - ax);
  return magnitudeOf(determinant) << NEAR_BITS <= xSize * magnitudeOf(by - ay) + ySize * magnitudeOf(bx - ax);
}

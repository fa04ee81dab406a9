// Each function writes the vector from a full-rank simplex's first site to its center, and returns a bound on the error
// of its coordinates: NaN or Infinity where doubles cannot give one.
import { EPSILON } from '@hull/geom/internal';
import type { Mesh } from '../mesh';

/** Between these sums of squared lengths no product below overflows, and underflow costs less than `LOST`. */
const SMALLEST = 1e-60;
const LARGEST = 1e60;
const LOST = 1e-250;

const weightStep = ({ weights }: Mesh, from: number, to: number): number => (weights ? weights[to] - weights[from] : 0);

/** Cramer's rule. A term of a numerator has been rounded at most 8 times, and one of the determinant 4 times. */
export function offsetIn2d(mesh: Mesh, simplex: number, offset: Float64Array): number {
  const { points, simplices } = mesh;
  const o = simplices[3 * simplex];
  const a = simplices[3 * simplex + 1];
  const b = simplices[3 * simplex + 2];
  const ax = points[2 * a] - points[2 * o];
  const ay = points[2 * a + 1] - points[2 * o + 1];
  const bx = points[2 * b] - points[2 * o];
  const by = points[2 * b + 1] - points[2 * o + 1];
  const aa = ax * ax + ay * ay;
  const bb = bx * bx + by * by;
  const aw = weightStep(mesh, o, a);
  const bw = weightStep(mesh, o, b);
  const aSize = aa + Math.abs(aw);
  const bSize = bb + Math.abs(bw);
  if (!(aa + bb > SMALLEST && aSize + bSize < LARGEST)) return NaN;

  const divisor = 2 * (ax * by - ay * bx);
  const x = ((aa - aw) * by - (bb - bw) * ay) / divisor;
  const y = ((bb - bw) * ax - (aa - aw) * bx) / divisor;
  offset[0] = x;
  offset[1] = y;
  const above = 9 * EPSILON * (aSize * (Math.abs(bx) + Math.abs(by)) + bSize * (Math.abs(ax) + Math.abs(ay)));
  const below = 12 * EPSILON * (Math.abs(ax * by) + Math.abs(ay * bx));
  return quotientError(above, below, divisor, Math.max(Math.abs(x), Math.abs(y)));
}

/** Cramer's rule. A term of a numerator has been rounded at most 13 times, and one of the determinant 8 times. */
export function offsetIn3d(mesh: Mesh, simplex: number, offset: Float64Array): number {
  const { points, simplices } = mesh;
  const o = simplices[4 * simplex];
  let x = 0;
  let y = 0;
  let z = 0;
  let divisor = 0;
  let above = 0;
  let below = 0;
  for (let k = 0; k < 3; k++) {
    const a = simplices[4 * simplex + 1 + k];
    const b = simplices[4 * simplex + 1 + ((k + 1) % 3)];
    const c = simplices[4 * simplex + 1 + ((k + 2) % 3)];
    const ax = points[3 * a] - points[3 * o];
    const ay = points[3 * a + 1] - points[3 * o + 1];
    const az = points[3 * a + 2] - points[3 * o + 2];
    const bx = points[3 * b] - points[3 * o];
    const by = points[3 * b + 1] - points[3 * o + 1];
    const bz = points[3 * b + 2] - points[3 * o + 2];
    const cx = points[3 * c] - points[3 * o];
    const cy = points[3 * c + 1] - points[3 * o + 1];
    const cz = points[3 * c + 2] - points[3 * o + 2];
    const aa = ax * ax + ay * ay + az * az;
    const aw = weightStep(mesh, o, a);
    if (!(aa > SMALLEST && aa + Math.abs(aw) < LARGEST)) return NaN;

    x += (aa - aw) * (by * cz - bz * cy);
    y += (aa - aw) * (bz * cx - bx * cz);
    z += (aa - aw) * (bx * cy - by * cx);
    divisor += 2 * ax * (by * cz - bz * cy);
    const xSize = Math.abs(by * cz) + Math.abs(bz * cy);
    const ySize = Math.abs(bz * cx) + Math.abs(bx * cz);
    const zSize = Math.abs(bx * cy) + Math.abs(by * cx);
    above += 14 * EPSILON * (aa + Math.abs(aw)) * Math.max(xSize, ySize, zSize);
    below += 20 * EPSILON * Math.abs(ax) * xSize;
  }
  offset[0] = x / divisor;
  offset[1] = y / divisor;
  offset[2] = z / divisor;
  return quotientError(above, below, divisor, Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) / Math.abs(divisor));
}

/** The error of a quotient of size `size`, from the errors of its numerator and its divisor. */
function quotientError(above: number, below: number, divisor: number, size: number): number {
  return (above + LOST + size * (below + LOST)) / Math.max(0, Math.abs(divisor) - below - LOST);
}

// Exact signs on sites in space. Each is given as a number whose size means nothing.
import { EPSILON } from '@hull/geom/kernel';
import { doubleAfter } from '@hull/set/kernel';
import { adaptiveInSphere, adaptiveOrientation } from './calls';
import { coordinates } from './sites';
import { areBoxCorners, latticeProvesZero, shareCoordinate } from './ties';

// Shewchuk (1997) bounds the error of these two determinants, evaluated in this order, by 7ε and 16ε of their
// permanents, and terms in ε². The first permanent is at most the product of its rows' 1-norms. The second is at most
// 2|a||b||c||d|(|a| + |b| + |c| + |d|), and so at most S²√S / 4, with S the sum of the four lifts.
const ORIENTATION_ERROR: f64 = 8 * EPSILON;
const SPHERE_ERROR: f64 = 5 * EPSILON;

function settleOrientation(p: i32, a: i32, b: i32, c: i32, bound: f64): i32 {
  return latticeProvesZero(bound, 3) || shareCoordinate(p, a, b, c) ? 0 : adaptiveOrientation(p, a, b, c);
}

/** The sign of det[a - p, b - p, c - p]. */
export function orientation(p: i32, a: i32, b: i32, c: i32): f64 {
  const xyz = coordinates;
  const px = xyz[3 * p];
  const py = doubleAfter(xyz, 3 * p, 1);
  const pz = doubleAfter(xyz, 3 * p, 2);
  const ax = xyz[3 * a] - px;
  const ay = doubleAfter(xyz, 3 * a, 1) - py;
  const az = doubleAfter(xyz, 3 * a, 2) - pz;
  const bx = xyz[3 * b] - px;
  const by = doubleAfter(xyz, 3 * b, 1) - py;
  const bz = doubleAfter(xyz, 3 * b, 2) - pz;
  const cx = xyz[3 * c] - px;
  const cy = doubleAfter(xyz, 3 * c, 1) - py;
  const cz = doubleAfter(xyz, 3 * c, 2) - pz;
  const determinant = az * (bx * cy - cx * by) + bz * (cx * ay - ax * cy) + cz * (ax * by - bx * ay);
  const bound =
    ORIENTATION_ERROR *
    (Math.abs(ax) + Math.abs(ay) + Math.abs(az)) *
    (Math.abs(bx) + Math.abs(by) + Math.abs(bz)) *
    (Math.abs(cx) + Math.abs(cy) + Math.abs(cz));
  return Math.abs(determinant) > bound ? determinant : settleOrientation(p, a, b, c, bound);
}

function settleSphere(a: i32, b: i32, c: i32, d: i32, p: i32, bound: f64): i32 {
  return latticeProvesZero(bound, 5) || areBoxCorners(a, b, c, d, p) ? 0 : adaptiveInSphere(p, a, b, c, d);
}

/**
 * Positive when p is inside the sphere through the positive tetrahedron a, b, c, d, and 0 when it is on it.
 * @inline
 */
export function inSphere(a: i32, b: i32, c: i32, d: i32, p: i32): f64 {
  const xyz = coordinates;
  const px = xyz[3 * p];
  const py = doubleAfter(xyz, 3 * p, 1);
  const pz = doubleAfter(xyz, 3 * p, 2);
  const ax = xyz[3 * a] - px;
  const ay = doubleAfter(xyz, 3 * a, 1) - py;
  const az = doubleAfter(xyz, 3 * a, 2) - pz;
  const bx = xyz[3 * b] - px;
  const by = doubleAfter(xyz, 3 * b, 1) - py;
  const bz = doubleAfter(xyz, 3 * b, 2) - pz;
  const cx = xyz[3 * c] - px;
  const cy = doubleAfter(xyz, 3 * c, 1) - py;
  const cz = doubleAfter(xyz, 3 * c, 2) - pz;
  const dx = xyz[3 * d] - px;
  const dy = doubleAfter(xyz, 3 * d, 1) - py;
  const dz = doubleAfter(xyz, 3 * d, 2) - pz;

  const ab = ax * by - bx * ay;
  const bc = bx * cy - cx * by;
  const cd = cx * dy - dx * cy;
  const da = dx * ay - ax * dy;
  const ac = ax * cy - cx * ay;
  const bd = bx * dy - dx * by;
  const abc = az * bc - bz * ac + cz * ab;
  const bcd = bz * cd - cz * bd + dz * bc;
  const cda = cz * da + dz * ac + az * cd;
  const dab = dz * ab + az * bd + bz * da;

  const aLift = ax * ax + ay * ay + az * az;
  const bLift = bx * bx + by * by + bz * bz;
  const cLift = cx * cx + cy * cy + cz * cz;
  const dLift = dx * dx + dy * dy + dz * dz;
  const determinant = cLift * dab - dLift * abc + (aLift * bcd - bLift * cda);
  const lifts = aLift + bLift + cLift + dLift;
  const bound = SPHERE_ERROR * lifts * lifts * Math.sqrt(lifts);
  return Math.abs(determinant) > bound ? determinant : settleSphere(a, b, c, d, p, bound);
}

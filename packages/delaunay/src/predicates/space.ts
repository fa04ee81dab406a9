import { EPSILON } from '@hull/geom/internal';
import { insphere, orient3d } from 'robust-predicates';
import { hasTwoValues, Lattice } from './ties';

// Shewchuk (1997) bounds the error of these two determinants, evaluated in this order, by 7ε and 16ε of their
// permanents, and terms in ε². The first permanent is at most the product of its rows' 1-norms. The second is at most
// 2|a||b||c||d|(|a| + |b| + |c| + |d|), and so at most S²√S / 4, with S the sum of the four lifts.
const ORIENTATION_ERROR = 8 * EPSILON;
const SPHERE_ERROR = 5 * EPSILON;

/** Exact signs on tame 3-d points, which are named by index. */
export class SpacePredicates {
  readonly #coordinates: Float64Array;
  readonly #lattice: Lattice;

  constructor(coordinates: Float64Array) {
    this.#coordinates = coordinates;
    this.#lattice = new Lattice(coordinates);
  }

  /** The sign of det[a - p, b - p, c - p]. */
  orientation(p: number, a: number, b: number, c: number): number {
    const xyz = this.#coordinates;
    const px = xyz[3 * p];
    const py = xyz[3 * p + 1];
    const pz = xyz[3 * p + 2];
    const ax = xyz[3 * a] - px;
    const ay = xyz[3 * a + 1] - py;
    const az = xyz[3 * a + 2] - pz;
    const bx = xyz[3 * b] - px;
    const by = xyz[3 * b + 1] - py;
    const bz = xyz[3 * b + 2] - pz;
    const cx = xyz[3 * c] - px;
    const cy = xyz[3 * c + 1] - py;
    const cz = xyz[3 * c + 2] - pz;
    const determinant = az * (bx * cy - cx * by) + bz * (cx * ay - ax * cy) + cz * (ax * by - bx * ay);
    const bound =
      ORIENTATION_ERROR *
      (Math.abs(ax) + Math.abs(ay) + Math.abs(az)) *
      (Math.abs(bx) + Math.abs(by) + Math.abs(bz)) *
      (Math.abs(cx) + Math.abs(cy) + Math.abs(cz));
    if (determinant > bound) return 1;
    if (determinant < -bound) return -1;
    return this.#lattice.provesZero(bound, 3) ? 0 : this.#adaptiveOrientation(3 * p, 3 * a, 3 * b, 3 * c);
  }

  /** 1 when p is inside the sphere through the positive tetrahedron a, b, c, d; 0 when on it; -1 when outside. */
  inSphere(a: number, b: number, c: number, d: number, p: number): number {
    const xyz = this.#coordinates;
    const px = xyz[3 * p];
    const py = xyz[3 * p + 1];
    const pz = xyz[3 * p + 2];
    const ax = xyz[3 * a] - px;
    const ay = xyz[3 * a + 1] - py;
    const az = xyz[3 * a + 2] - pz;
    const bx = xyz[3 * b] - px;
    const by = xyz[3 * b + 1] - py;
    const bz = xyz[3 * b + 2] - pz;
    const cx = xyz[3 * c] - px;
    const cy = xyz[3 * c + 1] - py;
    const cz = xyz[3 * c + 2] - pz;
    const dx = xyz[3 * d] - px;
    const dy = xyz[3 * d + 1] - py;
    const dz = xyz[3 * d + 2] - pz;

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
    if (determinant > bound) return 1;
    if (determinant < -bound) return -1;
    return this.#lattice.provesZero(bound, 5) ? 0 : this.#adaptiveSphere(3 * a, 3 * b, 3 * c, 3 * d, 3 * p);
  }

  coincide(a: number, b: number): boolean {
    const xyz = this.#coordinates;
    return xyz[3 * a] === xyz[3 * b] && xyz[3 * a + 1] === xyz[3 * b + 1] && xyz[3 * a + 2] === xyz[3 * b + 2];
  }

  // The slow paths take offsets into the coordinates.

  #adaptiveOrientation(p: number, a: number, b: number, c: number): number {
    const x = this.#coordinates;
    for (let k = 0; k < 3; k++) if (x[p + k] === x[a + k] && x[p + k] === x[b + k] && x[p + k] === x[c + k]) return 0;
    // biome-ignore format: a point a line
    return Math.sign(orient3d(
      x[a], x[a + 1], x[a + 2],
      x[b], x[b + 1], x[b + 2],
      x[c], x[c + 1], x[c + 2],
      x[p], x[p + 1], x[p + 2],
    )) | 0;
  }

  #adaptiveSphere(a: number, b: number, c: number, d: number, p: number): number {
    const x = this.#coordinates;
    // The corners of an upright box share a sphere, whatever the grid's spacing.
    let axis = 0;
    while (axis < 3 && hasTwoValues(x, a, b, c, d, p, axis)) axis++;
    if (axis === 3) return 0;
    // biome-ignore format: a point a line
    return Math.sign(insphere(
      x[a], x[a + 1], x[a + 2],
      x[b], x[b + 1], x[b + 2],
      x[c], x[c + 1], x[c + 2],
      x[d], x[d + 1], x[d + 2],
      x[p], x[p + 1], x[p + 2],
    )) | 0;
  }
}

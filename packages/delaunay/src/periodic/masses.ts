import { EPSILON } from '@hull/geom/internal';
import { MEASURE_TOLERANCE, ROUNDING } from '../arithmetic/rounding';
import type { Mesh } from '../mesh';

// A site's record: six times its volume, 24 times its moment about the site, and a bound on the error of the first.
const VOLUME = 0;
const MOMENT = 1;
const ERROR = 4;
const MASS_RECORD = 5;
const CENTER_ERROR = 3;

/** Between these sums of squared lengths nothing below overflows or underflows. */
const SMALLEST = 1e-60;
const LARGEST = 1e60;
/** Up to this condition number of a triangle, the error bound may leave out terms in ε². */
const WORST_CONDITION = 1e12;

/**
 * The volumes and centroids of closed 3-d cells, summed tetrahedron by tetrahedron, so that no cell has to be put
 * together and ties do not matter.
 *
 * Take a site, a Delaunay edge at it, a triangle at that edge and a tetrahedron at that triangle. Their four centers
 * are joined by three steps at right angles to each other, and span a piece whose signed volume is a sixth of the
 * product of those steps. A cell is the sum of all such pieces at its site.
 */
export class Masses {
  readonly #points: Float64Array;
  readonly #weights: Float64Array | undefined;
  readonly #simplices: Uint32Array;
  readonly #records: Float64Array;
  /** The center of the tetrahedron in hand as seen from its first vertex, and at `CENTER_ERROR` each axis's error. */
  readonly #center = new Float64Array(4);

  constructor({ points, weights, simplices, pointCount }: Mesh) {
    this.#points = points;
    this.#weights = weights;
    this.#simplices = simplices;
    this.#records = new Float64Array(MASS_RECORD * pointCount);
  }

  /** Adds the pieces of a tetrahedron whose center is `offset` from its first vertex, within `error` on each axis. */
  add(simplex: number, offset: Float64Array, error: number): void {
    const center = this.#center;
    center[0] = offset[0];
    center[1] = offset[1];
    center[2] = offset[2];
    center[CENTER_ERROR] = error + ROUNDING * (Math.abs(offset[0]) + Math.abs(offset[1]) + Math.abs(offset[2]));
    const a = this.#simplices[4 * simplex];
    const b = this.#simplices[4 * simplex + 1];
    const c = this.#simplices[4 * simplex + 2];
    const d = this.#simplices[4 * simplex + 3];
    this.#addTriangle(a, a, b, c);
    this.#addTriangle(a, a, c, d);
    this.#addTriangle(a, a, d, b);
    this.#addTriangle(a, b, d, c);
  }

  /** Whether no tetrahedron at the site was added. */
  isEmpty(site: number): boolean {
    return this.#records[MASS_RECORD * site + ERROR] === 0;
  }

  /** For a site whose tetrahedra have all been added. NaN if doubles cannot vouch for it. */
  volumeOf(site: number): number {
    const sum = this.#records[MASS_RECORD * site + VOLUME];
    return this.#records[MASS_RECORD * site + ERROR] < MEASURE_TOLERANCE * sum ? sum / 6 : Number.NaN;
  }

  /** One coordinate of the centroid of a cell that has a volume. */
  centroidOf(site: number, axis: number): number {
    const at = MASS_RECORD * site;
    return this.#points[3 * site + axis] + this.#records[at + MOMENT + axis] / (4 * this.#records[at + VOLUME]);
  }

  /** Adds the six pieces on the triangle p, q, r, which is counter-clockwise seen from inside the tetrahedron. */
  #addTriangle(first: number, p: number, q: number, r: number): void {
    const points = this.#points;
    const weights = this.#weights;
    const center = this.#center;
    // From p, a leads to q, b to r, and u to the tetrahedron's center. From q, c leads to r.
    const px = points[3 * p];
    const py = points[3 * p + 1];
    const pz = points[3 * p + 2];
    const ax = points[3 * q] - px;
    const ay = points[3 * q + 1] - py;
    const az = points[3 * q + 2] - pz;
    const bx = points[3 * r] - px;
    const by = points[3 * r + 1] - py;
    const bz = points[3 * r + 2] - pz;
    const cx = points[3 * r] - points[3 * q];
    const cy = points[3 * r + 1] - points[3 * q + 1];
    const cz = points[3 * r + 2] - points[3 * q + 2];
    const ux = center[0] - (px - points[3 * first]);
    const uy = center[1] - (py - points[3 * first + 1]);
    const uz = center[2] - (pz - points[3 * first + 2]);
    const aa = ax * ax + ay * ay + az * az;
    const bb = bx * bx + by * by + bz * bz;
    const ab = ax * bx + ay * by + az * bz;
    const nx = ay * bz - az * by;
    const ny = az * bx - ax * bz;
    const nz = ax * by - ay * bx;

    // The center of each edge lies this share of the way along it.
    let aShare = 0.5;
    let bShare = 0.5;
    let cShare = 0.5;
    if (weights) {
      aShare += (weights[p] - weights[q]) / (2 * aa);
      bShare += (weights[p] - weights[r]) / (2 * bb);
      cShare += (weights[q] - weights[r]) / (2 * (cx * cx + cy * cy + cz * cz));
    }
    // The barycentric coordinates of the triangle's center, and the height of u over it times twice the area.
    const inverse = 1 / (nx * nx + ny * ny + nz * nz);
    const atQ = bb * (aShare * aa - bShare * ab) * inverse;
    const atR = aa * (bShare * bb - aShare * ab) * inverse;
    const atP = 1 - atQ - atR;
    const height = ux * nx + uy * ny + uz * nz;

    // No share or its complement exceeds `share`. A barycentric coordinate is off by less than 32ε · condition ·
    // spread, and the spare half of the 64 covers the shares and the products.
    const size = aa + bb;
    const share = 0.5 + Math.abs(aShare - 0.5) + Math.abs(bShare - 0.5) + Math.abs(cShare - 0.5);
    const condition = 2 * share * size * size * inverse;
    const spread = Math.abs(atP) + Math.abs(atQ) + Math.abs(atR);
    const heightError =
      center[CENTER_ERROR] * (Math.abs(nx) + Math.abs(ny) + Math.abs(nz)) +
      12 * EPSILON * size * (Math.abs(ux) + Math.abs(uy) + Math.abs(uz));
    const isSafe = size > SMALLEST && size < LARGEST && condition < WORST_CONDITION;
    const error = isSafe ? 2 * share * spread * (heightError + 64 * EPSILON * condition * Math.abs(height)) : Infinity;

    // The centroid of a piece is the mean of its four corners. Two are the same for all, and their sum from p is w.
    const wx = ux + atQ * ax + atR * bx;
    const wy = uy + atQ * ay + atR * by;
    const wz = uz + atQ * az + atR * bz;
    const pq = aShare * atR * height;
    const qp = (1 - aShare) * atR * height;
    const pr = bShare * atQ * height;
    const rp = (1 - bShare) * atQ * height;
    const qr = cShare * atP * height;
    const rq = (1 - cShare) * atP * height;

    const records = this.#records;
    let at = MASS_RECORD * p;
    let volume = pq + pr;
    let along = pq * aShare;
    let across = pr * bShare;
    records[at + VOLUME] += volume;
    records[at + MOMENT] += volume * wx + along * ax + across * bx;
    records[at + MOMENT + 1] += volume * wy + along * ay + across * by;
    records[at + MOMENT + 2] += volume * wz + along * az + across * bz;
    records[at + ERROR] += error + ROUNDING * Math.abs(records[at + VOLUME]);

    at = MASS_RECORD * q;
    volume = qp + qr;
    along = qp * (aShare - 1) - 2 * volume;
    across = qr * cShare;
    records[at + VOLUME] += volume;
    records[at + MOMENT] += volume * wx + along * ax + across * cx;
    records[at + MOMENT + 1] += volume * wy + along * ay + across * cy;
    records[at + MOMENT + 2] += volume * wz + along * az + across * cz;
    records[at + ERROR] += error + ROUNDING * Math.abs(records[at + VOLUME]);

    at = MASS_RECORD * r;
    volume = rp + rq;
    along = rp * (bShare - 1) - 2 * volume;
    across = rq * (cShare - 1);
    records[at + VOLUME] += volume;
    records[at + MOMENT] += volume * wx + along * bx + across * cx;
    records[at + MOMENT + 1] += volume * wy + along * by + across * cy;
    records[at + MOMENT + 2] += volume * wz + along * bz + across * cz;
    records[at + ERROR] += error + ROUNDING * Math.abs(records[at + VOLUME]);
  }
}

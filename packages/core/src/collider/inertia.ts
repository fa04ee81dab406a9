import {
  EPSILON,
  exactDeterminant,
  exactDifference,
  scaleByPowerOfTwo,
  toDouble,
  toIntegerRows,
} from '@hull/geom/internal';
import { scaleAxes } from '../measure/scales';
import type { Hull } from '../result/hull';
import { checkHull } from './arguments';
import { inSpace, rowsOf, splitPoints } from './corners';

/** The share of the volume that round-off may take before the simplices are measured exactly. */
const ACCURACY = 1e-11;

/** The determinant of the simplex between each facet and vertex 0, from the offsets of the points from that vertex. */
function roundedSizes(offsets: Float64Array, corners: Uint32Array, dimension: number): Float64Array | undefined {
  const sizes = new Float64Array(corners.length / dimension);
  let total = 0;
  let error = 0;
  for (let facet = 0; facet < sizes.length; facet++) {
    const a = 3 * corners[dimension * facet];
    const b = 3 * corners[dimension * facet + 1];
    for (let k = 0; k < 3; k++) {
      // In the plane, the third edge is a unit step along z.
      const third = dimension === 3 ? offsets[3 * corners[3 * facet + 2] + k] : Number(k === 2);
      const plus = third * offsets[a + ((k + 1) % 3)] * offsets[b + ((k + 2) % 3)];
      const minus = third * offsets[a + ((k + 2) % 3)] * offsets[b + ((k + 1) % 3)];
      sizes[facet] += plus - minus;
      error += 8 * EPSILON * (Math.abs(plus) + Math.abs(minus));
    }
    total += sizes[facet];
  }
  return error < ACCURACY * total ? sizes : undefined;
}

/** The same for a hull too thin for floating point, in units of 2^volumeExponent. */
function exactSizes({ points, dimension }: Hull, corners: Uint32Array, volumeExponent: number): Float64Array {
  const { rows, exponent } = toIntegerRows(splitPoints(points, dimension));
  return Float64Array.from({ length: corners.length / dimension }, (_, facet) => {
    const own = corners.subarray(dimension * facet, dimension * (facet + 1));
    const edges = Array.from(own, (corner) => exactDifference(rows[corner], rows[0]));
    return toDouble(exactDeterminant(edges), dimension * exponent - volumeExponent);
  });
}

/** The integral of (x - centroid)(x - centroid)ᵀ over the simplices, 3 × 3. */
function secondMoments(offsets: Float64Array, corners: Uint32Array, sizes: Float64Array, width: number): Float64Array {
  const second = new Float64Array(9);
  const first = new Float64Array(3);
  const sum = new Float64Array(3);
  let mass = 0;
  for (let facet = 0; facet < sizes.length; facet++) {
    const volume = sizes[facet] / (width === 3 ? 6 : 2);
    // Over a d-simplex, the integral of x·xᵀ is its volume / ((d + 1)(d + 2)) times (Σ v·vᵀ + (Σ v)(Σ v)ᵀ).
    const weight = volume / ((width + 1) * (width + 2));
    sum.fill(0);
    for (let slot = width * facet; slot < width * (facet + 1); slot++) {
      const corner = 3 * corners[slot];
      for (let i = 0; i < 3; i++) {
        sum[i] += offsets[corner + i];
        for (let j = 0; j < 3; j++) second[3 * i + j] += weight * (offsets[corner + i] * offsets[corner + j]);
      }
    }
    for (let i = 0; i < 3; i++) {
      first[i] += (volume * sum[i]) / (width + 1);
      for (let j = 0; j < 3; j++) second[3 * i + j] += weight * (sum[i] * sum[j]);
    }
    mass += volume;
  }
  return second.map((moment, entry) =>
    mass > 0 ? moment - (first[Math.floor(entry / 3)] * first[entry % 3]) / mass : 0,
  );
}

/**
 * The inertia tensor of the solid hull about its centroid, at density 1: 3 × 3, symmetric, row by row. Multiply it by
 * `mass / hull.volume` for another mass. A 2-d hull is a sheet in the plane z = 0, so the last entry is the moment that
 * a 2-d engine wants. A hull with no volume has no mass, and gives zeros.
 *
 * @throws HullError `INVALID_INPUT` above 3 dimensions.
 */
export function inertia(hull: Hull): Float64Array {
  checkHull(hull, 'inertia', 3);
  const { dimension, points } = hull;
  if (dimension === 0 || hull.rank < dimension) return new Float64Array(9);
  if (dimension === 1) {
    const rod = hull.volume ** 3 / 12;
    return Float64Array.of(0, 0, 0, 0, rod, 0, 0, 0, rod);
  }
  // Each axis has its own scale, so that the moments along a short one do not underflow.
  const { scaled, exponents } = scaleAxes(points, dimension);
  const volumeExponent = exponents.reduce((sum, exponent) => sum + exponent);
  const offsets = inSpace(
    scaled.map((x, i) => x - scaled[i % dimension]),
    dimension,
  );
  const corners = rowsOf(hull)(hull.facets);
  const sizes = roundedSizes(offsets, corners, dimension) ?? exactSizes(hull, corners, volumeExponent);
  const moments = secondMoments(offsets, corners, sizes, dimension);
  const moment = (i: number, j: number): number =>
    j < dimension ? scaleByPowerOfTwo(moments[3 * i + j], volumeExponent + exponents[i] + exponents[j]) : 0;
  const [xx, yy, zz] = [moment(0, 0), moment(1, 1), moment(2, 2)];
  // Subtracting from 0 never gives -0.
  const [xy, xz, yz] = [0 - moment(0, 1), 0 - moment(0, 2), 0 - moment(1, 2)];
  return Float64Array.of(yy + zz, xy, xz, xy, xx + zz, yz, xz, yz, xx + yy);
}

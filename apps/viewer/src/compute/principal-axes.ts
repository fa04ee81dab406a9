import { dot, orthonormalize, seededRandom } from '@hull/geom/internal';

const SAMPLE_SIZE = 5000;
const ITERATIONS = 50;

function covariance(coordinates: Float64Array, dimension: number): number[][] {
  const stride = Math.ceil(coordinates.length / dimension / SAMPLE_SIZE) * dimension;
  const columns = Array.from({ length: dimension }, (_, axis) => {
    const column: number[] = [];
    for (let i = axis; i < coordinates.length; i += stride) column.push(coordinates[i]);
    const mean = column.reduce((sum, x) => sum + x, 0) / column.length;
    return column.map((x) => x - mean);
  });
  return columns.map((a) => columns.map((b) => dot(a, b)));
}

/**
 * The three directions of greatest spread, by power iteration. Where the spread is the same every way, as in a
 * hypercube, they stay at their oblique start, and no two corners hide each other.
 */
export function principalAxes(coordinates: Float64Array, dimension: number): Float64Array[] {
  const matrix = covariance(coordinates, dimension);
  // A little of the identity keeps a direction without any spread from vanishing.
  const shift = 1e-6 * matrix.reduce((sum, row, k) => sum + row[k], 0) || 1;
  const random = seededRandom(4);
  const axes: Float64Array[] = [];
  while (axes.length < 3) {
    let axis = Float64Array.from(matrix, () => random() - 0.5);
    for (let i = 0; i < ITERATIONS; i++) {
      axis = Float64Array.from(matrix, (row, k) => dot(row, axis) + shift * axis[k]);
      orthonormalize(axis, axes);
    }
    axes.push(axis);
  }
  return axes;
}

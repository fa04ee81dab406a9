import { seededRandom } from '@hull/geom/internal';

const SAMPLE_SIZE = 5000;
const ITERATIONS = 50;

const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);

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

function orthonormal(vector: number[], others: number[][]): number[] {
  let rest = vector;
  for (const other of others) {
    const along = dot(rest, other);
    rest = rest.map((x, k) => x - along * other[k]);
  }
  const length = Math.hypot(...rest);
  return rest.map((x) => x / length);
}

/**
 * The three directions of greatest spread, by power iteration. Where the spread is the same every way, as in a
 * hypercube, they stay at their oblique start, and no two corners hide each other.
 */
export function principalAxes(coordinates: Float64Array, dimension: number): number[][] {
  const matrix = covariance(coordinates, dimension);
  // A little of the identity keeps a direction without any spread from vanishing.
  const shift = 1e-6 * matrix.reduce((sum, row, k) => sum + row[k], 0) || 1;
  const random = seededRandom(4);
  const axes: number[][] = [];
  while (axes.length < 3) {
    let axis = matrix.map(() => random() - 0.5);
    for (let i = 0; i < ITERATIONS; i++) {
      const stretched = matrix.map((row, k) => dot(row, axis) + shift * axis[k]);
      axis = orthonormal(stretched, axes);
    }
    axes.push(axis);
  }
  return axes;
}

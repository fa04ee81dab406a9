import { exactDeterminant, ratioToDouble } from '@hull/geom/internal';
import { Minors } from '../arithmetic/minors';
import { MEASURE_TOLERANCE } from '../arithmetic/rounding';
import { type Mesh, verticesOf } from '../mesh';
import { exactSimplex } from '../simplex/exact-simplex';

/** The volume of the kept simplices. Each is positive and accurate on its own, so the sum is too. */
export function volumeOf(mesh: Mesh, kept: Uint8Array): number {
  const { points, simplices, simplexCount, dimension, rank } = mesh;
  if (rank < dimension) return 0;
  let exactFactorial = 1n;
  for (let k = 2; k <= dimension; k++) exactFactorial *= BigInt(k);
  const factorial = Number(exactFactorial);
  const minors = new Minors(dimension);

  let total = 0;
  let lost = 0;
  for (let simplex = 0; simplex < simplexCount; simplex++) {
    if (!kept[simplex]) continue;
    const start = simplex * (dimension + 1);
    for (let row = 0; row < dimension; row++) {
      const from = simplices[start] * dimension;
      const to = simplices[start + row + 1] * dimension;
      for (let k = 0; k < dimension; k++) minors.matrix[row * dimension + k] = points[to + k] - points[from + k];
    }
    let volume = minors.determinant(MEASURE_TOLERANCE) / factorial;
    if (Number.isNaN(volume)) {
      const { edges, exponent } = exactSimplex(mesh, verticesOf(mesh, simplex));
      volume = ratioToDouble(exactDeterminant(edges), exactFactorial, dimension * exponent);
    }
    // Kahan's summation, since millions of roundings would add up to more than the tolerance.
    const sum = total + (volume + lost);
    if (sum === Infinity) return sum;
    lost = volume + lost - (sum - total);
    total = sum;
  }
  return total;
}

import { exactDot, lowestBit, type MemoryBudget, toInteger } from '@hull/geom/internal';
import { isModerate, ROUNDING } from '../arithmetic/rounding';
import { Centers } from '../centers/centers';
import type { Mesh } from '../mesh';

/** For each simplex, 1 if its circumradius is at most `radius` and otherwise 0, decided exactly. */
export function simplicesWithin(mesh: Mesh, radius: number, budget: MemoryBudget): Uint8Array {
  const { points, simplices, simplexCount, dimension, rank } = mesh;
  budget.reserve(simplexCount, 'the alpha shape');
  const kept = new Uint8Array(simplexCount);
  if (radius === Infinity) return kept.fill(1);

  const centers = new Centers(mesh, budget);
  for (let simplex = 0; simplex < simplexCount; simplex++) {
    const site = simplices[simplex * (rank + 1)];
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const step = centers.relative(simplex, axis, points[site * dimension + axis]);
      squared += step * step;
    }
    const estimate = Math.sqrt(squared);
    const error = dimension * centers.error(simplex) + (dimension + 4) * ROUNDING * estimate;
    const isSure = isModerate(estimate) && Math.abs(estimate - radius) > error;
    if (isSure ? estimate < radius : isWithinExactly(centers, simplex, site, radius)) kept[simplex] = 1;
  }
  return kept;
}

function isWithinExactly({ exact }: Centers, simplex: number, site: number, radius: number): boolean {
  const center = exact.center(simplex);
  const denominator = center[center.length - 1];
  const exponent = Math.min(exact.exponent, lowestBit(radius));
  const spoke = exact.point(site).map((x, k) => (center[k] - x * denominator) << BigInt(exact.exponent - exponent));
  return exactDot(spoke, spoke) <= (toInteger(radius, exponent) * denominator) ** 2n;
}

import { dimension, exactCorners, fitPlane, guessSimplex, heightAboveCorners } from '@hull/geom/kernel';
import { newWords, noWords, type Words } from '@hull/set/kernel';
import { cone } from './cone';
import { cornersOf, createFacets, heightOf, planeOf, setCorner, setNeighbor } from './facet';

/** The d + 1 points that the hull starts from. */
export let simplex: Words = noWords();

let guessed: i32 = 0;

/** Room for the simplex, for the caller to fill. */
export function newSimplex(): Words {
  simplex = newWords(dimension + 1);
  return simplex;
}

/** Guesses up to d + 1 independent points, and returns how many. The caller may overwrite them. */
export function chooseSimplex(): i32 {
  guessed = guessSimplex(newSimplex());
  return guessed;
}

/** How many points the last guess had. */
export function guessedCount(): i32 {
  return guessed;
}

export function simplexPoints(): Words {
  return simplex;
}

/** Whether the d + 1 points are independent, exactly. */
export function isSimplexSolid(): bool {
  for (let k = 0; k < dimension; k++) exactCorners()[k] = simplex[k + 1];
  return heightAboveCorners(simplex[0]) !== 0;
}

/** Facet i omits vertex i. Omitting the next vertex turns a facet over, so every other one swaps two corners. */
function writeFacets(parity: i32): void {
  const d = dimension;
  for (let i = 0; i <= d; i++) {
    const facet = cone.items[i];
    for (let k = 0; k < d; k++) {
      const place = k < 2 && (i & 1) === parity ? 1 - k : k;
      const other = place < i ? place : place + 1;
      setCorner(facet, k, d, simplex[other]);
      setNeighbor(facet, k, d, cone.items[other]);
    }
    fitPlane(planeOf(facet), cornersOf(facet, d));
  }
}

/** Creates the outward facets of the simplex, as the first cone. */
export function buildSimplex(): void {
  createFacets(cone, dimension + 1);
  writeFacets(1);
  if (heightOf(cone.items[0], simplex[0]) > 0) writeFacets(0);
}

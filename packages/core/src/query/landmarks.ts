import { addMultiple, cross, dot, normalize, scatteredIndex } from '@hull/geom/internal';

/** The unit vector along the sum of some vectors, or against it for a `sign` of -1. */
function directionOfSum(vectors: readonly Float64Array[], sign: number): Float64Array {
  const total = new Float64Array(vectors[0].length);
  for (const vector of vectors) addMultiple(total, vector, sign);
  return normalize(total);
}

/** The outward unit normals of planes through the center that enclose the cone on two or three spokes. */
function wallsOf(spokes: readonly Float64Array[]): Float64Array[] {
  const sides = spokes.map((spoke, k) => {
    const [a, b] = spokes.filter((_, other) => other !== k);
    const normal = b ? cross(a, b) : Float64Array.of(a[1], -a[0]);
    return directionOfSum([normal], dot(normal, spoke) > 0 ? -1 : 1);
  });
  // A direction opposite a small facet, or past the tip of a narrow one, is far from the cone and yet close to the planes
  // of all its sides. A wall at the back and one at each tip show how far it is.
  const back = directionOfSum(spokes, -1);
  const tips = spokes.length === 3 ? sides.map((side, k) => directionOfSum([side, sides[(k + 1) % 3]], 1)) : [];
  return [back, ...sides, ...tips];
}

/**
 * Evenly drawn facets of a 2-d or 3-d hull, twice the square root of their number, for walks to start from (Mücke,
 * Saias and Zhu's jump-and-walk). Nearness is judged by a cone's walls, which suits the long facets of a fan too.
 */
export class Landmarks {
  readonly #facets: number[] = [];
  readonly #walls: Float64Array[][] = [];

  constructor(facetCount: number, spokesOf: (facet: number) => Float64Array[]) {
    for (let i = 0; i * i < 4 * facetCount; i++) {
      const facet = scatteredIndex(i, facetCount);
      const walls = wallsOf(spokesOf(facet));
      if (walls.some((wall) => Number.isNaN(wall[0]))) continue;
      this.#facets.push(facet);
      this.#walls.push(walls);
    }
  }

  /** The landmark whose walls the direction lies least far beyond. */
  nearest(direction: Float64Array): number {
    let nearest = 0;
    let least = Infinity;
    for (let i = 0; i < this.#facets.length; i++) {
      const walls = this.#walls[i];
      let gap = -Infinity;
      for (let k = 0; k < walls.length && gap < least; k++) gap = Math.max(gap, dot(walls[k], direction));
      if (gap >= least) continue;
      least = gap;
      nearest = this.#facets[i];
    }
    return nearest;
  }
}

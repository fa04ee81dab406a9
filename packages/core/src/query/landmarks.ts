import { addMultiple, cross, dot, normalize } from '@hull/geom/internal';

/** The outward unit normals of planes through the center that hem in the cone on two or three spokes. */
function wallsOf(spokes: readonly Float64Array[]): Float64Array[] {
  const sum = (vectors: readonly Float64Array[], sign: number): Float64Array => {
    const total = new Float64Array(spokes.length);
    for (const vector of vectors) addMultiple(total, vector, sign);
    return normalize(total);
  };
  const sides = spokes.map((spoke, k) => {
    const [a, b] = spokes.filter((_, other) => other !== k);
    const normal = b ? cross(a, b) : Float64Array.of(a[1], -a[0]);
    return sum([normal], dot(normal, spoke) > 0 ? -1 : 1);
  });
  // The sides alone pass close by whatever lies opposite a small facet, or past the tip of a narrow one.
  const tips = spokes.length === 3 ? sides.map((side, k) => sum([side, sides[(k + 1) % 3]], 1)) : [];
  return [sum(spokes, -1), ...sides, ...tips];
}

/**
 * Evenly drawn facets of a 2-d or 3-d hull, about the square root of their number, for walks to start from (Mücke,
 * Saias and Zhu's jump-and-walk). Nearness is judged by a cone's walls, which suits the long facets of a fan too.
 */
export class Landmarks {
  readonly #facets: number[] = [];
  readonly #walls: Float64Array[][] = [];

  constructor(facetCount: number, spokesOf: (facet: number) => Float64Array[]) {
    for (let i = 0; i * i < 4 * facetCount; i++) {
      // Steps of the golden ratio fall in with no period in the facets' order.
      const facet = Math.floor(((i * 0.6180339887498949) % 1) * facetCount);
      const walls = wallsOf(spokesOf(facet));
      if (walls.some((wall) => Number.isNaN(wall[0]))) continue;
      this.#facets.push(facet);
      this.#walls.push(walls);
    }
  }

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

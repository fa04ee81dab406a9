import { exactDot, exactNormal, signOf, toInteger, toScaledDoubles } from '@hull/geom/internal';
import type { Chart } from '../measure/chart';
import type { ExactFacets } from '../measure/exact-facets';
import type { ConeWalker } from './cone-walker';
import type { RationalPoint } from './rational-point';

/**
 * The cones from the mean of a hull's vertices over its facets fill the chart, and a point is in the hull if it is
 * beneath the facet whose cone holds it. This finds that facet exactly, by walking across the walls that the point
 * lies beyond. A `ConeWalker` decides the steps that floating point can.
 */
export class Locator {
  /** The facet that the last point was found over. */
  facet = 0;
  readonly exact: ExactFacets;
  readonly #chart: Chart;
  readonly #walker: ConeWalker;
  readonly #center: RationalPoint;
  /** Component k of an exact spoke times 2^exponents[k] is a multiple of the walker's. */
  readonly #exponents: readonly number[];

  constructor(chart: Chart, exact: ExactFacets, walker: ConeWalker) {
    const { coordinates, rank } = chart;
    const numerators = exact.grid.map(() => 0n);
    coordinates.forEach((x, i) => {
      numerators[i % rank] += toInteger(x, exact.grid[i % rank]);
    });
    this.exact = exact;
    this.#chart = chart;
    this.#walker = walker;
    this.#center = { numerators, weight: BigInt(coordinates.length / rank) };
    this.#exponents = exact.grid.map((exponent, k) => exponent - walker.cones.exponents[k]);
  }

  /** 1 outside the hull, 0 on its boundary and -1 inside. */
  side(point: RationalPoint): number {
    const spoke = this.#spokeTo(point);
    if (spoke.every((x) => x === 0n)) return -1;
    toScaledDoubles(spoke, this.#exponents, this.#walker.spoke);
    this.facet = this.#facetOver(spoke);
    const { normal, offset } = this.exact.plane(this.facet);
    return signOf(exactDot(normal, point.numerators) + offset * point.weight);
  }

  #spokeTo({ numerators, weight }: RationalPoint): bigint[] {
    const center = this.#center;
    return numerators.map((x, k) => x * center.weight - center.numerators[k] * weight);
  }

  /** Depth first, so that it also ends among coplanar facets, where a plain walk can go round in circles. */
  #facetOver(spoke: bigint[]): number {
    const { rank, boundary } = this.#chart;
    const stack = [this.#walker.landmarkFor(this.#walker.spoke) ?? 0];
    const visited = new Set<number>();
    for (;;) {
      const facet = stack.pop() as number;
      if (visited.has(facet)) continue;
      visited.add(facet);
      const exit = this.#walker.exitFrom(facet) ?? this.#exactExit(facet, spoke);
      if (exit < 0) return facet;
      // The neighbor across the exit is pushed last, so it is tried first.
      for (let k = 1; k <= rank; k++) stack.push(boundary.neighbors[facet * rank + ((exit + k) % rank)]);
    }
  }

  /** The corner opposite a wall of the facet's cone that the spoke lies beyond, or -1 if there is none. */
  #exactExit(facet: number, spoke: bigint[]): number {
    const { rank, boundary } = this.#chart;
    const columns = Array.from(boundary.corners.subarray(facet * rank, (facet + 1) * rank), (vertex) =>
      this.#spokeTo({ numerators: this.exact.point(vertex), weight: 1n }),
    );
    // The factors of a sum of the corners' spokes and this spoke that is zero. A corner whose factor has the sign of the
    // spoke's has a negative weight in the spoke, and the most negative weight marks the exit.
    const factors = exactNormal(spoke.map((x, axis) => [...columns.map((column) => column[axis]), x]));
    const sign = factors[rank] > 0n ? 1n : -1n;
    let exit = -1;
    let most = 0n;
    for (let k = 0; k < rank; k++) {
      if (sign * factors[k] <= most) continue;
      most = sign * factors[k];
      exit = k;
    }
    return exit;
  }
}

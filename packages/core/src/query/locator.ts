import { EPSILON, exactDot, exactNormal, powerOfTwo, ratioToDouble, rowAt, signOf } from '@hull/geom/internal';
import { type ExactFacets, toScaledDoubles } from '../measure/exact-facets';
import type { FacetNormals } from '../measure/facet-normals';
import { SimplexNormal } from '../measure/simplex-normal';
import type { Solid } from '../measure/solid';
import { centerOf } from './center';
import { Landmarks } from './landmarks';
import type { RationalPoint } from './rational-point';

/** A spoke takes three roundings of numbers below 8. */
const SPOKE_NOISE = 24 * EPSILON;

/**
 * The cones from a hull's centre over its facets fill the chart, and a point is in the hull if it is beneath the facet
 * whose cone holds it. This finds that facet exactly, by walking across the ridges that the point lies beyond.
 */
export class Locator {
  /** The facet that the last point was found over. */
  facet = 0;
  readonly exact: ExactFacets;
  private readonly normals: FacetNormals;
  // The centre: exactly, and in scaled coordinates from vertex 0.
  private readonly exactCenter: RationalPoint;
  private readonly center: Float64Array;
  // The way from the centre to each vertex, and to the point that is sought.
  private readonly spokes: Float64Array;
  private readonly target: Float64Array;
  // Its normal holds the weights with which a facet's spokes and the target sum to zero.
  private readonly solver: SimplexNormal;
  private readonly landmarks: Landmarks | undefined;
  private readonly visits: Float64Array;
  private walks = 0;

  constructor(solid: Solid) {
    const { normals } = solid;
    const { exact, scaled, exponents, chart } = normals;
    const { rank, boundary } = chart;
    const facetCount = boundary.corners.length / rank;
    const { numerators, weight } = centerOf(solid);
    this.normals = normals;
    this.exact = exact;
    this.exactCenter = { numerators, weight };
    this.center = Float64Array.from(exact.point(0), (x, k) =>
      ratioToDouble(numerators[k] - x * weight, weight, exact.grid[k] - exponents[k]),
    );
    this.spokes = scaled.map((x, i) => x - scaled[i % rank] - this.center[i % rank]);
    this.target = new Float64Array(rank);
    this.solver = new SimplexNormal(rank + 1);
    this.visits = new Float64Array(facetCount);
    if (rank > 3 || facetCount < 32) return;
    this.landmarks = new Landmarks(facetCount, (facet) =>
      this.#cornersOf(facet).map((v) => rowAt(this.spokes, rank, v)),
    );
  }

  /** 1 outside the hull, 0 on its boundary and -1 inside, for a point within its bounding box. */
  sideOfDoubles(point: Float64Array, exactly: () => RationalPoint): number {
    const { target, center, solver } = this;
    const { scaled, exponents, chart } = this.normals;
    for (let k = 0; k < chart.rank; k++) {
      target[k] = point[chart.axes[k]] * powerOfTwo(-exponents[k]) - scaled[k] - center[k];
    }
    this.#walk(() => this.#spokeTo(exactly()));
    // The spokes' weights, which have the other sign, outweigh the target's when it is beyond the facet.
    const total = solver.normal.reduce((sum, weight) => sum + weight);
    const own = solver.normal[chart.rank];
    const isSure = Math.min(Math.abs(total), Math.abs(own)) > 2 * (chart.rank + 1) * solver.error;
    return isSure ? -Math.sign(total) * Math.sign(own) : this.#sideOfFacet(exactly());
  }

  /** The same for any point. */
  side(point: RationalPoint): number {
    const { exact, exponents } = this.normals;
    const spoke = this.#spokeTo(point);
    if (spoke.every((x) => x === 0n)) return -1;
    toScaledDoubles(
      spoke,
      exact.grid.map((exponent, k) => exponent - exponents[k]),
      this.target,
    );
    this.#walk(() => spoke);
    return this.#sideOfFacet(point);
  }

  #sideOfFacet({ numerators, weight }: RationalPoint): number {
    const { normal, offset } = this.exact.plane(this.facet);
    return signOf(exactDot(normal, numerators) + offset * weight);
  }

  #cornersOf(facet: number): number[] {
    const { rank, boundary } = this.normals.chart;
    return Array.from(boundary.corners.subarray(facet * rank, (facet + 1) * rank));
  }

  #spokeTo({ numerators, weight }: RationalPoint): bigint[] {
    const center = this.exactCenter;
    return numerators.map((x, k) => x * center.weight - center.numerators[k] * weight);
  }

  /** Depth first, so that it also ends among coplanar facets, where a plain walk can go round in circles. */
  #walk(exactTarget: () => bigint[]): void {
    const { rank, boundary } = this.normals.chart;
    const stack = [this.landmarks?.nearest(this.target) ?? 0];
    this.walks++;
    for (;;) {
      const facet = stack.pop() as number;
      if (this.visits[facet] === this.walks) continue;
      this.visits[facet] = this.walks;
      this.facet = facet;
      const exit = this.#estimateExit(facet) ?? this.#exactExit(facet, exactTarget());
      if (exit < 0) return;
      for (let k = 1; k <= rank; k++) stack.push(boundary.neighbors[facet * rank + ((exit + k) % rank)]);
    }
  }

  /** The corner opposite a ridge that the target lies beyond, -1 if there is none, or undefined if in doubt. */
  #estimateExit(facet: number): number | undefined {
    const { solver, spokes, target } = this;
    const { rank, boundary } = this.normals.chart;
    for (let axis = 0, to = 0; axis < rank; axis++) {
      for (let k = 0; k < rank; k++) solver.factors[to++] = spokes[boundary.corners[facet * rank + k] * rank + axis];
      solver.factors[to++] = target[axis];
    }
    solver.computeFromEdges(SPOKE_NOISE);
    const { normal, error } = solver;
    const sign = Math.sign(normal[rank]);
    let exit = 0;
    for (let k = 1; k < rank; k++) if (sign * normal[k] > sign * normal[exit]) exit = k;
    if (!(Math.min(Math.abs(normal[rank]), Math.abs(normal[exit])) > error)) return undefined;
    return sign * normal[exit] > 0 ? exit : -1;
  }

  #exactExit(facet: number, target: bigint[]): number {
    const { exact } = this;
    const columns = this.#cornersOf(facet).map((v) => this.#spokeTo({ numerators: exact.point(v), weight: 1n }));
    const weights = exactNormal(target.map((x, axis) => [...columns.map((column) => column[axis]), x]));
    const own = weights.pop() as bigint;
    const leads = weights.map((weight) => (own > 0n ? weight : -weight));
    return leads.reduce((exit, lead, k) => (lead > (exit < 0 ? 0n : leads[exit]) ? k : exit), -1);
  }
}

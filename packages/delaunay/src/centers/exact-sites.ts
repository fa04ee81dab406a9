import {
  combine,
  ExactSpan,
  exactDifference,
  exactDot,
  type IntegerRow,
  negate,
  ratioToDouble,
} from '@hull/geom/internal';
import { IntegerSites } from '../integer-sites';
import type { Mesh } from '../mesh';
import { gramMatrix, solveExactly } from '../simplex/exact-simplex';

/**
 * Exact constructions on the sites. All are homogeneous: a point is its numerators and then a positive denominator, a
 * direction ends in 0, and a halfspace is the row whose dot product with the points inside it is at most 0.
 */
export class ExactSites extends IntegerSites {
  readonly #mesh: Mesh;

  constructor(mesh: Mesh) {
    super(mesh);
    this.#mesh = mesh;
  }

  /** The places where the power of `site` is at most that of `other`. Its normal is twice their difference. */
  bisector(site: number, other: number): bigint[] {
    const [from, to] = [this.point(site), this.point(other)];
    const offset = exactDot(from, from) - this.weight(site) - exactDot(to, to) + this.weight(other);
    return [...to.map((x, k) => 2n * (x - from[k])), offset];
  }

  /** The point in a simplex's flat where its sites have equal power. */
  center(simplex: number): bigint[] {
    const [first, ...others] = this.#sitesOf(simplex);
    const origin = this.point(first);
    const edges = others.map((site) => exactDifference(this.point(site), origin));
    const doubled = edges.map((edge, k) => exactDot(edge, edge) - this.weight(others[k]) + this.weight(first));
    const offset = this.#solveInFlat(edges, doubled);
    const denominator = 2n * offset[origin.length];
    return [...origin.map((x, k) => x * denominator + offset[k]), denominator];
  }

  /** The direction in a simplex's flat that leaves it at right angles through the side opposite `slot`. */
  outward(simplex: number, slot: number): bigint[] {
    const points = this.#sitesOf(simplex).map((site) => this.point(site));
    const [origin, ...side] = points.filter((_, k) => k !== slot);
    const edges = [points[slot], ...side].map((point) => exactDifference(point, origin));
    return this.#solveInFlat(edges, [-1n, ...side.map(() => 0n)]).with(origin.length, 0n);
  }

  /** A basis of the directions at right angles to the sites' flat. */
  lines(): bigint[][] {
    const { dimension, rank } = this.#mesh;
    if (rank === dimension || rank < 0) return [];
    const [origin, ...others] = this.#sitesOf(0).map((site) => this.point(site));
    const span = new ExactSpan();
    for (const point of others) span.add(exactDifference(point, origin));
    const freeAxes = origin.map((_, axis) => axis).filter((axis) => !span.pivots.includes(axis));
    return freeAxes.map((axis) => [...span.orthogonal(axis, dimension), 0n]);
  }

  /** The rounded coordinates of a point, measured from `origin` if that is given. */
  round(point: IntegerRow, origin?: IntegerRow): number[] {
    const denominator = point[this.#mesh.dimension];
    return point
      .slice(0, -1)
      .map((x, k) => ratioToDouble(origin ? x - origin[k] * denominator : x, denominator, this.exponent));
  }

  #sitesOf(simplex: number): number[] {
    const width = this.#mesh.rank + 1;
    const sites: number[] = [];
    for (let k = 0; k < width; k++) sites.push(this.#mesh.simplices[simplex * width + k]);
    return sites;
  }

  /** The x in the span of the edges with `edges · x = values`, as numerators and then a positive denominator. */
  #solveInFlat(edges: readonly IntegerRow[], values: IntegerRow): bigint[] {
    const { dimension, rank } = this.#mesh;
    const { numerators, denominator } = solveExactly(rank < dimension ? gramMatrix(edges) : edges, values);
    const onEdges = (sum: IntegerRow, edge: IntegerRow, k: number): bigint[] => combine(1n, sum, numerators[k], edge);
    const x = rank < dimension ? edges.reduce(onEdges, new Array(dimension).fill(0n)) : numerators;
    return denominator < 0n ? negate([...x, denominator]) : [...x, denominator];
  }
}

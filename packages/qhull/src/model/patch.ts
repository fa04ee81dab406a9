import type { FlatPoints } from '@hull/geom';
import { addMultiple, dot, normalize } from '@hull/geom/internal';
import type { Facets } from './facets';
import { meanOf, type Vector } from './points';

/** Areas serve as weights, so they are kept where sums and ratios stay finite, whatever the input's scale. */
const LEAST_AREA = 1e-290;
const MOST_AREA = 1e290;

/** Facets that have been merged so far. */
export class Patch {
  readonly facets: number[];
  /** Each patch that borders on this one, with the number of simplicial ridges that they share. */
  readonly borders = new Map<Patch, number>();
  /** The vertices of all the ridges of its facets. */
  readonly vertices = new Set<number>();
  area: number;
  /** The mean of the facets' normals by area, at length 1. */
  normal: Float64Array;
  /** The mean of the facets' centrums by area. The patch's plane passes through it. */
  readonly centrum: Float64Array;
  readonly #normalSum: Float64Array;

  constructor(facets: Facets, facet: number, points: FlatPoints, plane: Vector) {
    this.facets = [facet];
    this.area = Math.min(Math.max(facets.area(facet), LEAST_AREA), MOST_AREA);
    this.normal = Float64Array.from(plane).subarray(0, points.dimension);
    this.centrum = meanOf(points, facets.vertices(facet));
    this.#normalSum = this.normal.map((x) => x * this.area);
  }

  /** Whether another patch has taken this one in. */
  get isGone(): boolean {
    return this.facets.length === 0;
  }

  /** How far a point is below the patch's plane. */
  depthOf(point: Float64Array): number {
    let depth = 0;
    for (let axis = 0; axis < point.length; axis++) depth += this.normal[axis] * (this.centrum[axis] - point[axis]);
    return depth;
  }

  cosineTo(other: Patch): number {
    return dot(this.normal, other.normal);
  }

  /** Whether two polygons touch along a single run of edges, so that together they have no hole and no pinch. */
  touchesOnce(other: Patch): boolean {
    const [few, many] = this.vertices.size < other.vertices.size ? [this, other] : [other, this];
    let shared = 0;
    for (const vertex of few.vertices) if (many.vertices.has(vertex)) shared++;
    return shared === (this.borders.get(other) ?? 0) + 1;
  }

  absorb(other: Patch): void {
    this.area += other.area;
    const share = other.area / this.area;
    this.centrum.forEach((x, axis) => {
      this.centrum[axis] = x + share * (other.centrum[axis] - x);
    });
    addMultiple(this.#normalSum, other.#normalSum, 1);
    this.normal = normalize(this.#normalSum);
    for (const vertex of other.vertices) this.vertices.add(vertex);
    for (const facet of other.facets.splice(0)) this.facets.push(facet);
    for (const [neighbor, ridges] of other.borders) {
      neighbor.borders.delete(other);
      if (neighbor === this) continue;
      const total = ridges + (this.borders.get(neighbor) ?? 0);
      this.borders.set(neighbor, total);
      neighbor.borders.set(this, total);
    }
    other.borders.clear();
  }
}

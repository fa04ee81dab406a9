import type { Hull } from '@hull/core';
import type { FlatPoints } from '@hull/geom';
import { MemoryBudget } from '@hull/geom/internal';
import { connectRepresentatives } from '../connect';
import { type Mesh, meshOf, NONE } from '../mesh';
import { distanceIn } from '../tolerance/tolerant-mesh';
import type { Traits } from '../traits';
import { lostDomainOf } from './domain';
import { flattenedOf } from './flattened';
import { Interpolator } from './interpolate';
import { Locator } from './locate';
import { NearestSite } from './nearest';

/** Answers the queries of one triangulation that has a simplex. Each reads the point at `start` of a flat array. */
export class Queries {
  /** The triangulation, in the coordinates of its chart if it has one. */
  readonly mesh: Mesh;
  readonly #traits: Traits;
  readonly #tolerance: number;
  /** The point that is being looked for, in the same coordinates. */
  readonly #query: Float64Array;
  readonly #locator: Locator;
  #interpolator: Interpolator | undefined;
  /** What interpolates in place of a mesh that is flat but for rounding; null for any other. */
  #flattened: Queries | null | undefined;
  #lostDomain: Hull | null | undefined;
  #nearest: NearestSite | undefined;

  constructor(triangulation: Mesh, traits: Traits) {
    const { chart, tolerance = 0, isConvex = false } = traits;
    this.mesh = meshOf(chart ? chart.flatten(triangulation) : triangulation, triangulation);
    this.#traits = traits;
    this.#tolerance = distanceIn(chart, triangulation, tolerance);
    this.#query = new Float64Array(this.mesh.dimension);
    this.#locator = new Locator(this.mesh, isConvex, this.#query);
  }

  locate(points: Float64Array, start: number): number {
    return this.#load(points, start) && this.#locator.isInFlat() ? this.#locator.find() : NONE;
  }

  barycentric(simplex: number, point: Float64Array): Float64Array {
    const { barycentric } = this.#locator;
    this.#load(point, 0);
    barycentric.findValues(simplex, this.#query);
    return barycentric.coordinates.slice();
  }

  interpolate(values: ArrayLike<number>, points: Float64Array, start: number, isExtended: boolean): number {
    if (this.#flattened === undefined) this.#flattened = this.#flatten();
    if (this.#flattened) return this.#flattened.interpolate(values, points, start, isExtended);
    if (!this.#load(points, start) && !isExtended) return Number.NaN;
    const { constraints } = this.#traits;
    this.#interpolator ??= new Interpolator(this.mesh, this.#locator, this.#query, this.#tolerance, constraints);
    const value = this.#interpolator.find(values, isExtended);
    const isLost = Number.isNaN(value) && !isExtended && this.#isInLostDomain(this.#interpolator);
    return isLost ? this.#interpolator.find(values, true) : value;
  }

  /** Writes the value at each point to `results`. */
  interpolateEach(values: ArrayLike<number>, points: FlatPoints, isExtended: boolean, results: Float64Array): void {
    const { coordinates, dimension, count } = points;
    for (let i = 0; i < count; ) {
      results[i] = this.interpolate(values, coordinates, i * dimension, isExtended);
      i++;
      const rows = this.#traits.chart ? undefined : this.#interpolator?.rows;
      if (rows) i = rows.follow(values, coordinates, i, this.#locator.latest, results);
    }
  }

  nearest(points: Float64Array, start: number): number {
    this.#load(points, start);
    this.#nearest ??= new NearestSite(this.#delaunayMesh(), this.#query);
    return this.#nearest.find();
  }

  /** Writes the nearest vertex of each point to `results`. */
  nearestEach({ coordinates, dimension, count }: FlatPoints, results: Int32Array): void {
    for (let i = 0; i < count; ) {
      results[i] = this.nearest(coordinates, i * dimension);
      i++;
      const rows = this.#traits.chart ? undefined : this.#nearest?.rows;
      if (rows && i < count) i = rows.follow(coordinates, i, results);
    }
  }

  /** Whether the query is among the points, in a part of their hull that the tolerance peeled away. */
  #isInLostDomain(interpolator: Interpolator): boolean {
    const { isConvex, constraints } = this.#traits;
    if (this.#tolerance === 0 || isConvex || constraints) return false;
    if (this.#lostDomain === undefined) {
      const asked = this.#query.slice();
      const zeros = new Uint8Array(this.mesh.pointCount);
      this.#lostDomain = lostDomainOf(this.mesh, (point) => {
        this.#query.set(point);
        return interpolator.find(zeros, false) === 0;
      });
      this.#query.set(asked);
    }
    return this.#lostDomain !== null && this.#lostDomain.distance(this.#query) <= this.#tolerance;
  }

  #flatten(): Queries | null {
    const flattened = this.#tolerance === 0 && !this.#traits.constraints ? flattenedOf(this.mesh) : undefined;
    return flattened ? new Queries(flattened.mesh, flattened.traits) : null;
  }

  /** Makes a point the query. False if it is further than the tolerance from the chart. */
  #load(points: Float64Array, start: number): boolean {
    const query = this.#query;
    const { chart } = this.#traits;
    if (!chart) {
      for (let axis = 0; axis < query.length; axis++) query[axis] = points[start + axis];
      return true;
    }
    const distance = chart.project(points, start, query, 0);
    // The exact predicates need finite numbers, and a point near the end of their range can be projected beyond it.
    for (let k = 0; k < query.length; k++) {
      if (!Number.isFinite(query[k])) query[k] = query[k] < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE;
    }
    return distance <= this.#tolerance;
  }

  /** The whole Delaunay triangulation of the vertices. Only its edges lead to the nearest from anywhere. */
  #delaunayMesh(): Mesh {
    const { mesh } = this;
    if (this.#traits.isConvex && !this.#traits.constraints && !mesh.heights) return mesh;
    const vertices = new Int32Array(mesh.pointCount).fill(NONE);
    for (const vertex of mesh.simplices) vertices[vertex] = vertex;
    const budget = new MemoryBudget(Infinity);
    return connectRepresentatives({ ...mesh, heights: undefined }, vertices, budget);
  }
}

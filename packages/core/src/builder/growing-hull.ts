import type { FlatPoints } from '@hull/geom';
import { boundsOf, type ExactRows, MemoryBudget, rowAt, toInteger } from '@hull/geom/internal';
import { ENGINES, type Engine } from '../engine/engine';
import { loadCloud } from '../engine/load';
import { Scaled } from '../engine/scaled';
import { WORK_PER_REPORT } from '../quickhull/quickhull';
import { chooseFullSimplex, setSimplex, simplexOf } from '../quickhull/span';

/** New points may lie this many times the hull's width beyond it, on every axis. */
const REACH = 4;
/** There is room for this many new vertices, and for half as many again as there were. */
const LEAST_ROOM = 1024;
/** Every double is a multiple of 2 to this power, so rows in this unit suit points that are yet to come. */
const FINEST_EXPONENT = -1074;

/**
 * A hull of full rank that stays in an engine of its own, so that a point can be tested or added at the cost of a walk.
 * Its points are the first vertices, a center, two far corners that fix the scale, and then room for new ones.
 */
export class GrowingHull {
  readonly #engine: Engine;
  readonly #points: Scaled;
  readonly #coordinates: Float64Array;
  /** Carries one point into the kernel. */
  readonly #parcel: Float64Array;
  readonly #center: number;
  #nextFree: number;
  /** Any live facet. The next walk begins there. */
  #facet = 0;

  /** The hull of points of full rank in two dimensions or more, unless they are too thin or too large to have room. */
  static of(vertices: FlatPoints, memoryLimit: number | undefined): GrowingHull | undefined {
    const { dimension, count } = vertices;
    const { min, max } = boundsOf(vertices);
    const coordinates = new Float64Array(dimension * (count + LEAST_ROOM + Math.floor(count / 2)));
    coordinates.set(vertices.coordinates);
    // The unused points must lie within the bounds too. Any run of vertices will do.
    for (let start = count * dimension; start < coordinates.length; start += count * dimension) {
      coordinates.copyWithin(start, 0, count * dimension);
    }
    const low = min.map((x, axis) => x - REACH * (max[axis] - x));
    const high = max.map((x, axis) => x + REACH * (x - min[axis]));
    const farCorners = [...low, ...high];
    if (!farCorners.every(Number.isFinite)) return undefined;
    coordinates.set(farCorners, (count + 1) * dimension);
    const all = { coordinates, dimension, count: coordinates.length / dimension };
    const hull = new GrowingHull(all, count, new MemoryBudget(memoryLimit));
    return hull.#build(count) ? hull : undefined;
  }

  /** Only {@link GrowingHull.of} knows how to lay out these points. */
  constructor({ coordinates, dimension, count }: FlatPoints, vertexCount: number, budget: MemoryBudget) {
    const engine = ENGINES.take(budget);
    const { kernel } = engine;
    const rows: ExactRows = {
      errors: new Array(dimension).fill(0),
      exponents: new Array(dimension).fill(FINEST_EXPONENT),
      row: (index) => Array.from(rowAt(coordinates, dimension, index), (x) => toInteger(x, FINEST_EXPONENT)),
    };
    const cloud = loadCloud(engine, { ...rows, coordinates, dimension, count });
    // The first simplex is chosen among the vertices alone, and then all points are scaled together.
    kernel.numberPoints(cloud.list, vertexCount);
    const vertices = new Scaled(engine, cloud);
    chooseFullSimplex(vertices);
    const simplex = simplexOf(vertices);
    kernel.numberPoints(cloud.list, count);
    this.#points = new Scaled(engine, cloud);
    setSimplex(this.#points, simplex);
    this.#engine = engine;
    this.#coordinates = coordinates;
    this.#parcel = kernel.newDoubles(dimension);
    this.#center = vertexCount;
    // The center and the two far corners come first.
    this.#nextFree = vertexCount + 3;
  }

  /** Whether the hull holds a point, exactly; or nothing if the point is out of reach. */
  contains(point: Float64Array): boolean | undefined {
    const { kernel } = this.#engine;
    if (!this.#place(this.#nextFree, point)) return undefined;
    this.#facet = kernel.facetToward(this.#facet, this.#center, this.#nextFree);
    return kernel.heightOf(this.#facet, this.#nextFree) <= 0;
  }

  /** Adds a point, and says whether it was outside; or says nothing if it is out of reach or there is no room. */
  add(point: Float64Array): boolean | undefined {
    const { kernel } = this.#engine;
    const isInside = this.#nextFree + 1 < kernel.scaledCount() ? this.contains(point) : undefined;
    if (isInside === undefined) return undefined;
    if (isInside) return false;
    kernel.addPoint(this.#facet, this.#nextFree++);
    kernel.deleteVisible();
    this.#facet = this.#cone()[0];
    return true;
  }

  /** Builds the hull of the first points, unless its first simplex is too thin to have a double strictly inside. */
  #build(count: number): boolean {
    const { kernel, dimension } = this.#points;
    const center = new Float64Array(dimension);
    for (const corner of simplexOf(this.#points)) {
      for (let axis = 0; axis < dimension; axis++)
        center[axis] += this.#coordinates[corner * dimension + axis] / (dimension + 1);
    }
    if (!this.#place(this.#center, center)) return false;
    this.#engine.purpose = 'the facets';
    kernel.resetQuickhull();
    kernel.resetFastestChoice();
    kernel.startHull(count);
    if (!this.#cone().every((facet) => kernel.heightOf(facet, this.#center) < 0)) return false;
    while (!kernel.addPoints(WORK_PER_REPORT));
    this.#facet = this.#cone()[0];
    return true;
  }

  /** The facets that were made last. */
  #cone(): Int32Array {
    const { kernel } = this.#engine;
    return this.#engine.words(kernel.itemsOf(kernel.coneFacets()), kernel.itemCount(kernel.coneFacets())).slice();
  }

  /** Writes a point to a slot, here and in the kernel, and says whether it is within reach. */
  #place(slot: number, point: Float64Array): boolean {
    this.#coordinates.set(point, slot * point.length);
    this.#engine.doubles(this.#parcel, point.length).set(point);
    return this.#points.replace(slot, this.#parcel);
  }
}

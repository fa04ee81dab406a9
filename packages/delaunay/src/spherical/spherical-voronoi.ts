import { flattenPoints, HullError, type JobOptions, type Points, type ToleranceOptions } from '@hull/geom';
import { checkOptions, JOB_RULES, MemoryBudget, pickPoints, TOLERANCE_RULE, toleranceFor } from '@hull/geom/internal';
import { mortonOrder } from '../morton-order';
import { circleThrough } from './circle';
import { canonicalPlaces, chordOf } from './degrees';
import { SphericalVoronoi } from './diagram';
import { Directions } from './directions';
import { distinctSites } from './distinct-sites';
import { LuneTiling, loneTiling } from './lune-tiling';
import { SurfaceTiling } from './surface-tiling';
import type { Tiling } from './tiling';

/** The options of `sphericalVoronoi`. A `tolerance` is in degrees of arc. */
export interface SphericalVoronoiOptions extends JobOptions, ToleranceOptions {}

/** Three copies of its degrees, its unit vector, and a few indexes. */
const BYTES_PER_SITE = 100;

/**
 * The Voronoi cells, Delaunay triangles and convex hull of places on a sphere, each given as longitude and latitude in
 * degrees. Poles, the antimeridian, and sites that are few, close together or all on one circle need no preparation.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function sphericalVoronoi(lonLat: Points, options: SphericalVoronoiOptions = {}): SphericalVoronoi {
  checkOptions(options, { ...JOB_RULES, tolerance: TOLERANCE_RULE });
  const isBare = !options.accessor && typeof (lonLat as ArrayLike<unknown> | undefined)?.[0] === 'number';
  const flat = flattenPoints(lonLat, { ...options, dimension: options.dimension ?? (isBare ? 2 : undefined) });
  if (flat.count > 0 && flat.dimension !== 2) {
    throw new HullError(
      'INVALID_INPUT',
      `The points are in ${flat.dimension}-d, but a place on a sphere has two coordinates. Give only the longitude and the latitude.`,
    );
  }
  const tolerance = toleranceFor(flat, options.tolerance);
  const chord = chordOf(tolerance);
  const budget = new MemoryBudget(options.memoryLimit);
  budget.reserve(BYTES_PER_SITE * flat.count, 'the points');
  const places = canonicalPlaces(flat.coordinates, (index) => `Point ${index}`);
  const indexes = inSpatialOrder(places, distinctSites(places, chord, budget));
  const directions = new Directions(pickPoints({ ...flat, dimension: 2, coordinates: places }, indexes).coordinates);
  const tiling = tilingOf(directions, chord, budget, options.onProgress);
  options.onProgress?.({ done: indexes.length, total: indexes.length });
  return new SphericalVoronoi(flat.coordinates.slice(), tolerance, { directions, tiling, indexes });
}

function inSpatialOrder(places: Float64Array, indexes: Uint32Array): Uint32Array {
  const fractions = new Float64Array(2 * indexes.length);
  for (let k = 0; k < indexes.length; k++) {
    fractions[2 * k] = places[2 * indexes[k]] / 360 + 0.5;
    fractions[2 * k + 1] = places[2 * indexes[k] + 1] / 180 + 0.5;
  }
  const order = mortonOrder(fractions, 2);
  for (let k = 0; k < order.length; k++) order[k] = indexes[order[k]];
  return order;
}

function tilingOf(
  directions: Directions,
  tolerance: number,
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): Tiling {
  if (directions.count < 2) return loneTiling(directions.count);
  const circle = circleThrough(directions, tolerance);
  return circle ? new LuneTiling(directions, circle) : new SurfaceTiling(directions, tolerance, budget, onProgress);
}

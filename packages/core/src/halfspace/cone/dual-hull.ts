// A cone is polar to the one that its rows span, which is how the hull of the rows and the origin looks from the origin.
// So each face of that hull whose plane holds the origin is an extreme ray. No interior point is needed.

import { HullError, type JobOptions } from '@hull/geom';
import { BoundedSystem, ExactSpan, type MemoryBudget } from '@hull/geom/internal';
import { hullOf } from '../../convex-hull';
import type { Hull } from '../../result/hull';
import { raysOfFaces } from './faces-to-rays';
import { doublesFrom } from './lists';
import type { Rays } from './rays';
import type { ConeSystem } from './system';

/** The share of the memory that the hull may take. Its buffers outlive it, so the rays must fit in the rest. */
const HULL_SHARE = 0.6;

/** The hull of some rows, and of the origin. Its corners go by their rows, and the origin by the count of all rows. */
function dualHull(
  { pointed }: ConeSystem,
  picked: Int32Array,
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): Hull {
  const { entries, width } = pointed;
  const count = picked.length;
  const coordinates = doublesFrom(budget, (count + 1) * width);
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < width; k++) coordinates[i * width + k] = entries[picked[i] * width + k];
  }
  const labels = new Uint32Array(budget.allocate('the dual hull', 4 * (count + 1)), 0, count + 1);
  labels.set(picked);
  labels[count] = pointed.count;
  // Any positive multiple of row 0 means the same. One beyond all the rows closes the far side of the hull in a second
  // apex, where the tangent planes of a sphere would leave one flat face to triangulate, tie by tie.
  const axis = entries.findIndex((entry) => entry !== 0);
  let deepest = 0;
  for (let at = width + axis; at < coordinates.length; at += width)
    deepest = Math.max(deepest, Math.abs(coordinates[at]));
  coordinates[axis] = -Math.min(4 * deepest || 1, Number.MAX_VALUE);

  const memoryLimit = HULL_SHARE * budget.available;
  if (memoryLimit < Infinity) budget.reserve(memoryLimit, 'the dual hull');
  try {
    return hullOf({ coordinates, dimension: width, count: count + 1 }, { memoryLimit, onProgress }, labels);
  } catch (error) {
    // The message should name the caller's limit, not the hull's share of it.
    if (error instanceof HullError && error.message.includes('memoryLimit')) budget.reserve(Infinity, 'the dual hull');
    throw error;
  }
}

/** Makes the test of whether the plane of a facet that lacks the origin as a corner holds it all the same. */
function originTest(system: ConeSystem): (corners: Uint32Array) => boolean {
  const { entries, width } = system.pointed;
  const matrix = new BoundedSystem(width);
  return (corners) => {
    for (let i = 0; i < width; i++)
      for (let k = 0; k < width; k++) matrix.set(i, k, entries[corners[i] * width + k], 0);
    if (matrix.eliminate() !== 0) return false;
    const span = new ExactSpan();
    return !corners.every((corner) => span.add(system.exactPointed(corner)));
  };
}

/**
 * Finds the extreme rays by Quickhull, which is the faster way in few dimensions. `picked` are ascending rows that give
 * the whole cone. They begin with row 0, which must be along an axis.
 */
export function raysFromDualHull(
  rays: Rays,
  picked: Int32Array,
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): void {
  const { system, width } = rays;
  const origin = system.pointed.count;
  const { vertices, facets, neighbors } = dualHull(system, picked, budget, onProgress);
  const hasInterior = vertices.includes(origin);
  rays.expect(facets.reduce((count, corner) => (corner === origin ? count + 1 : count), 0));
  const holdsOrigin = originTest(system);
  const isOnRay = (facet: number): boolean => {
    const corners = facets.subarray(facet * width, (facet + 1) * width);
    // Each face at a vertex has a facet with that corner, from which the rest of the face is reached.
    return hasInterior ? corners.includes(origin) : holdsOrigin(corners);
  };
  raysOfFaces(rays, { facets, neighbors, size: width }, isOnRay, budget);
}

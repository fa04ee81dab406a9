// Proves that the hull of rounded polar points is the hull of the true ones. docs/proofs.md has the argument.
import type { FlatPoints } from '@hull/geom';
import { EPSILON, ERROR, type MemoryBudget, PRECISE } from '@hull/geom/internal';
import { farCorner, type Surface } from './faces-to-rays';
import { doublesFrom } from './lists';
import type { PolarPoints } from './polar-points';
import type { Rays } from './rays';

/** The points that seem to be inside are moved outward by this share, and must then still be inside. */
const ENLARGEMENT = 2 ** -18;
/** That must move a point on any facet by this many times what the errors can. The proof needs a little over 3. */
const ROOM = 8;

/**
 * Makes a ray of each facet, and says whether the surface is the boundary of the hull of its rows, with no two facets
 * in one plane. This is the test of Mehlhorn and others ("Checking geometric programs or verification of geometric
 * structures", 1999).
 */
export function raysIfConvex(rays: Rays, surface: Surface, rows: Uint32Array): boolean {
  const { facets, neighbors, size } = surface;
  const { tight, vectors } = rays;
  const simplex = [...facets.subarray(0, size), farCorner(surface, 0, neighbors[0])];
  // `rays.side` would take a guess for a true ray, so a sign that is in doubt fails the test.
  const isBeneath = (ray: number, row: number): boolean =>
    (vectors.multiply(ray, row) || vectors.multiplyPrecisely(ray, row)) && vectors.height < 0;
  for (let start = 0; start < facets.length; start += size) {
    const ray = rays.create();
    for (let at = start; at < start + size; at++) tight.insert(ray, facets[at]);
    const own = tight.view(ray);
    if (!vectors.solveByRefining(ray, own) && !vectors.solve(ray, own)) return false;
    for (let at = start; at < start + size; at++) {
      if (!isBeneath(ray, farCorner(surface, ray, neighbors[at]))) return false;
      rays.neighbors.push(ray, neighbors[at]);
    }
    for (const row of simplex) if (!tight.has(ray, row) && !isBeneath(ray, row)) return false;
  }
  return rows.every((row) => tight.has(0, row) || isBeneath(0, row));
}

/** The points with all but the `vertices` moved away from the mean of those, which is the `center`. */
export function enlarged(
  { coordinates, dimension, count }: FlatPoints,
  vertices: Uint32Array,
  budget: MemoryBudget,
): FlatPoints & { center: Float64Array } {
  const center = new Float64Array(dimension);
  const moved = doublesFrom(budget, coordinates.length);
  for (let axis = 0; axis < dimension; axis++) {
    for (const vertex of vertices) center[axis] += coordinates[vertex * dimension + axis] / vertices.length;
    for (let at = axis; at < moved.length; at += dimension) {
      moved[at] = coordinates[at] + ENLARGEMENT * (coordinates[at] - center[axis]);
    }
    for (const vertex of vertices) moved[vertex * dimension + axis] = coordinates[vertex * dimension + axis];
  }
  return { coordinates: moved, dimension, count, center };
}

/** Whether every facet is so far from the center that {@link enlarged} outweighs all rounding. */
export function hasRoomFor(rays: Rays, points: PolarPoints, center: Float64Array): boolean {
  const { coordinates, dimension, inside, dropped, error } = points;
  const { numbers } = rays.vectors;
  const sizes = center.map((_, axis) => {
    let size = 0;
    for (let at = axis; at < coordinates.length; at += dimension) size = Math.max(size, Math.abs(coordinates[at]));
    return size;
  });
  const rounding = error + (dimension + 6) * EPSILON;
  for (let ray = 0; ray < rays.end; ray++) {
    // The ray v is the plane on which Σ (v[k] - share·y[k])·x[k] equals `share`, for the vector y that is inside.
    const first = rays.vectors.start(ray);
    const share = numbers[first + dropped * PRECISE] / inside[dropped];
    const shareError = numbers[first + dropped * PRECISE + ERROR] / Math.abs(inside[dropped]);
    let distance = share;
    let doubt = shareError + rounding * Math.abs(share);
    for (let axis = 0; axis < dimension; axis++) {
      const k = axis < dropped ? axis : axis + 1;
      const entry = numbers[first + k * PRECISE];
      const entryError = numbers[first + k * PRECISE + ERROR] + shareError * Math.abs(inside[k]);
      distance -= (entry - share * inside[k]) * center[axis];
      doubt += sizes[axis] * (rounding * (Math.abs(entry) + Math.abs(share * inside[k])) + entryError);
    }
    if (!(ENLARGEMENT * distance > ROOM * doubt)) return false;
  }
  return true;
}

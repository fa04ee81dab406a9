import { convexHull, type Hull } from '@hull/core';
import { omittedOf } from '../duplicates';
import { type Mesh, pointAt } from '../mesh';

/**
 * The convex hull of all the points, where a tolerance has left some of them out of the mesh's reach; otherwise null.
 * Thin simplices are peeled in layers, so together they can be thicker than the tolerance.
 */
export function lostDomainOf(mesh: Mesh, isInReach: (point: Float64Array) => boolean): Hull | null {
  if (omittedOf(mesh).every((point) => isInReach(pointAt(mesh, point)))) return null;
  return convexHull(mesh.points, { dimension: mesh.dimension });
}

import type { Scaled } from '../engine/scaled';
import { type Mesh, ringMesh } from '../mesh';

/** The hull of points of rank 2 in the plane, which have not been sorted. */
export function planarHull({ engine, kernel, cloud }: Scaled): Mesh {
  engine.purpose = 'the polygon';
  kernel.freeCoordinates(cloud.list);
  const count = kernel.findPolygon(cloud.list);
  const processed = kernel.chainLength();
  return ringMesh(engine.indexes(kernel.polygonCorners(), count), {
    pointsProcessed: processed,
    facetsCreated: 2 * processed - 2,
    distanceTests: kernel.edgeTestCount(),
    exactTests: kernel.exactTestCount(),
    maxOutside: 0,
  });
}

import type { Claim } from '../storage/claim';
import { neighborFaults, pieceFaults, volumeFaults } from './connections';
import { convexityFaults, overlapFaults } from './cover';
import { constraintFaults } from './edges';
import { pointFaults, representativesIn, sphereFaults } from './spheres';

/** The checks that need no second triangulation. A stage may only be read if those before it had no fault. */
export function* stagesOf(claim: Claim): Generator<Iterable<string>> {
  const { mesh, inSpace, counted, constraints, tolerance } = claim;
  const isPolygon = constraints?.isPolygon;
  yield volumeFaults(mesh);
  yield neighborFaults(mesh);
  if (!isPolygon) yield pieceFaults(mesh);
  if (!isPolygon && !counted) yield convexityFaults(mesh);
  yield overlapFaults(mesh);
  yield sphereFaults(claim);
  yield pointFaults(claim);
  if (constraints && mesh.rank >= 0) yield constraintFaults(inSpace, constraints, representativesIn(claim), tolerance);
}

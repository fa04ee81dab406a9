import type { JobOptions } from '@hull/geom';
import { type MemoryBudget, roundOffOf } from '@hull/geom/internal';
import { connectRepresentatives } from '../connect';
import { constrainedSides } from '../constraints/constraints';
import { type Mesh, meshOf, type Sites } from '../mesh';
import type { Chart } from './chart';
import { mergeNearSites } from './merge';
import { nearFlat } from './near-flat';
import { type PeelRule, thinRimOf, withoutPeeled } from './peel';
import { flatPointsOf } from './scale';
import { Thickness } from './thickness';

/** A simplex that a tolerance peels is at least this many times thinner than its shortest edge. */
const FLATNESS = 1;

/** Which sites count under a tolerance, and where. */
export interface CountedSites {
  readonly chart: Chart | undefined;
  /** All the sites, in the coordinates of the chart if there is one. */
  readonly charted: Sites;
  /** For each site, the one that stands for it. */
  readonly mergedInto: Int32Array;
  /** The tolerance, raised where need be to cover what the chart rounds. */
  readonly distance: number;
}

export interface TolerantMesh extends CountedSites {
  /** The exact triangulation of the sites that count, in the same coordinates, before its rim is peeled. */
  readonly whole: Mesh;
}

export function countSites(sites: Sites, tolerance: number, budget: MemoryBudget): CountedSites {
  const scratchBytes = 2 * sites.points.byteLength;
  budget.reserve(scratchBytes, 'the search for a flat');
  const chart = nearFlat(sites, tolerance);
  budget.release(scratchBytes);
  const charted = chart ? chart.flatten(sites) : sites;
  const distance = distanceIn(chart, sites, tolerance);
  return { chart, charted, mergedInto: mergeNearSites(charted, distance, budget), distance };
}

export function tolerantMeshOf(
  sites: Sites,
  tolerance: number,
  budget: MemoryBudget,
  onProgress?: JobOptions['onProgress'],
): TolerantMesh {
  const counted = countSites(sites, tolerance, budget);
  return { ...counted, whole: connectRepresentatives(counted.charted, counted.mergedInto, budget, onProgress) };
}

/** The tolerance, or if that is more, the distance by which a tilted chart's own rounding may move a site. */
export function distanceIn(chart: Chart | undefined, sites: Sites, tolerance: number): number {
  if (!chart || chart.isAxisAligned) return tolerance;
  return Math.max(tolerance, roundOffOf({ ...flatPointsOf(sites), precision: 'float64' }));
}

/**
 * The rule by which a tolerance peels a mesh. The vertices of a furthest-site triangulation or a lower hull are those
 * that stand out, so one that only thin simplices hold is no vertex.
 */
export function peelRuleOf(mesh: Mesh, distance: number, constrainedEdges?: Uint32Array): PeelRule {
  return {
    thickness: new Thickness(mesh, distance),
    flatness: FLATNESS,
    keepsVertices: !mesh.furthest && !mesh.heights,
    fixed: constrainedEdges && constrainedSides(mesh, constrainedEdges),
  };
}

/** The mesh without the thin simplices on its rim; the same object if it has none. */
export function peel(whole: Mesh, distance: number, constrainedEdges?: Uint32Array): Mesh {
  let mesh = whole;
  // A simplex that was spared to keep the mesh connected may not be needed for that once the others are gone.
  for (;;) {
    const peeled = thinRimOf(mesh, peelRuleOf(mesh, distance, constrainedEdges));
    if (!peeled) return mesh;
    mesh = meshOf(mesh, withoutPeeled(mesh, peeled));
  }
}

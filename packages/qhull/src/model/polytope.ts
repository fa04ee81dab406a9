import type { HullStats } from '@hull/core';
import type { FlatPoints } from '@hull/geom';
import type { Facets } from './facets';
import type { Vector } from './points';

/** The facets of the lifted hull that are no Delaunay regions: those on its other side, and the vertical ones. */
export interface OuterFacets {
  readonly count: number;
  at(point: number): number[];
}

/** Where a point that is no vertex belongs. */
interface Placement {
  /** `NONE` when only outer facets are near. */
  readonly face: number;
  readonly interior: boolean;
}

/** A result in Qhull's terms. A triangulation is one side of the hull of its lifted sites. */
export interface Polytope {
  /** As printed: scaled, rotated, lifted or dual. */
  readonly points: FlatPoints;
  /** The merged facets, which own the planes. */
  readonly faces: Facets;
  readonly stats?: HullStats;
  plane(face: number): Vector;
  outer(): OuterFacets;
  place(point: number, keepInterior: boolean): Placement | undefined;
  size(): { area: number; volume: number };
  /** The faults that an exact check finds. */
  verify(): string[];
}

export const NO_OUTER_FACETS: OuterFacets = { count: 0, at: () => [] };

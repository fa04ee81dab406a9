// Each shown Delaunay region is a Voronoi vertex, numbered from 1. Vertex 0 is at infinity.

import { addMultiple, difference } from '@hull/geom/internal';
import { inChain, range } from '../model/lists';
import { simplexOf } from '../model/mesh';
import { meanOf, planeThrough, pointAt } from '../model/points';
import type { Report } from '../model/report';
import { EdgeSolver } from '../model/simplex';
import { pointTable } from './coordinates';
import { labelsAround } from './facets';
import { counted, INFINITE, type Lines, listing, reals } from './numbers';

/** The Voronoi vertex of each facet. The simplices of one region all get the center of its seed. */
export function centersOf(report: Report): (facet: number) => Float64Array {
  const { mesh, grouping } = report.polytope.faces;
  const solver = new EdgeSolver(mesh.sites);
  return (facet) => {
    const corners = simplexOf(mesh, grouping.seeds[report.faceOf(facet)]);
    const center = pointAt(mesh.sites, corners[0]).slice();
    addMultiple(center, solver.centerOffset(corners), 1);
    return center.every(Number.isFinite) ? center : center.fill(INFINITE);
  };
}

/** The numbers of the Voronoi vertices with these labels. Regions that are not shown are left out. */
const numbersOf = (labels: number[]): number[] => labels.filter((label) => label >= 0).map((label) => label + 1);

/** The Voronoi vertices of each site: in order in 2-d, else ascending. */
export function regionsOf(report: Report): (site: number) => number[] {
  const boundary = report.facets.boundarySites();
  return (site) => {
    const region = numbersOf(labelsAround(report, site));
    if (region.length > 0 && boundary.has(site)) region.unshift(0);
    return report.points.dimension === 3 ? region : region.sort((a, b) => a - b);
  };
}

/** `p` */
export const voronoiVertices = (report: Report): Lines =>
  pointTable(report, report.points.dimension - 1, report.shown, centersOf(report));

/** `o` */
export function* voronoiRegions(report: Report): Lines {
  const { dimension, count } = report.facets.mesh.sites;
  const [center, region] = [centersOf(report), regionsOf(report)];
  yield* [`${dimension}`, `${report.shown.length + 1} ${count} 1`, reals(new Array(dimension).fill(INFINITE))];
  for (const facet of report.shown) yield reals(center(facet));
  for (let site = 0; site < count; site++) yield counted(region(site));
}

interface VoronoiRidge {
  readonly sites: [number, number];
  readonly vertices: number[];
}

/** Whether the segment between two sites lies in the boundary of the triangulation. */
function openPairsOf({ facets, polytope }: Report): (a: number, b: number) => boolean {
  const neighbors = new Map<number, Set<number>>();
  for (const { vertices } of facets.boundary()) {
    for (const site of vertices) {
      const known = neighbors.get(site) ?? new Set();
      for (const other of vertices) known.add(other);
      neighbors.set(site, known);
    }
  }
  // A diagonal of a merged boundary facet may be an edge of none of its simplices, so the outer facets are asked too.
  // Below 4-d, such a pair of sites shares too few Voronoi vertices to be listed anyway.
  const isDiagonal = (a: number, b: number): boolean => {
    if (facets.mesh.sites.dimension < 4 || !neighbors.has(a) || !neighbors.has(b)) return false;
    const outer = polytope.outer();
    const atB = outer.at(b);
    return outer.at(a).some((facet) => atB.includes(facet));
  };
  return (a, b) => neighbors.get(a)?.has(b) || isDiagonal(a, b);
}

/** For each site that shares a face with `site`: the shared faces, each with one of its facets that has both. */
function sharedFaces(report: Report, site: number): Map<number, Map<number, number>> {
  const shared = new Map<number, Map<number, number>>();
  for (const facet of report.facets.incidence().at(site)) {
    for (const other of report.facets.vertices(facet)) {
      shared.set(other, (shared.get(other) ?? new Map()).set(report.faceOf(facet), facet));
    }
  }
  shared.delete(site);
  return shared;
}

/** Like Qhull, this counts infinity once and takes two sites for neighbors if they share as many vertices as axes. */
function ridgesOf(report: Report): VoronoiRidge[] {
  const { command, labels, polytope } = report;
  const { dimension, count } = report.facets.mesh.sites;
  const chosen = command.point('QV');
  const only = chosen && !chosen.negated ? chosen.index : undefined;
  const isOpen = openPairsOf(report);
  const ridges: VoronoiRidge[] = [];
  for (const site of only === undefined ? range(count) : [only]) {
    for (const [other, facetOf] of sharedFaces(report, site)) {
      if (only === undefined && other < site) continue;
      const faces = [...facetOf.keys()];
      const ordered = dimension === 3 ? inChain(faces, (face) => polytope.faces.neighbors(face)) : faces;
      const vertices = numbersOf(ordered.map((face) => labels[facetOf.get(face) ?? 0]));
      if (isOpen(site, other)) vertices.unshift(0);
      if (dimension !== 3) vertices.sort((a, b) => a - b);
      if (vertices.length >= dimension) ridges.push({ sites: [site, other], vertices });
    }
  }
  return ridges;
}

/** `Fv` */
export const voronoiRidges = (report: Report): Lines =>
  listing(ridgesOf(report), ({ sites, vertices }) => counted([...sites, ...vertices]));

/** `Fi` and `Fo`. The first site is below its bisector. */
export function bisectors(report: Report, bounded: boolean): Lines {
  const { sites: points } = report.facets.mesh;
  const ridges = ridgesOf(report).filter(({ vertices }) => vertices.includes(0) !== bounded);
  return listing(ridges, ({ sites }) => {
    const plane = planeThrough(meanOf(points, sites), difference(pointAt(points, sites[1]), pointAt(points, sites[0])));
    return `${plane.length + 2} ${sites.join(' ')} ${reals(plane)}`;
  });
}

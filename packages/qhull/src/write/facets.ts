// The formats that list indexes, a facet or a point to a line.

import { alongEdges, highest, inChain, Lists, range } from '../model/lists';
import { NONE } from '../model/mesh';
import { distance, pointAt } from '../model/points';
import type { Report } from '../model/report';
import { counted, type Lines, listing, real, reals } from './numbers';

const spaced = (indexes: readonly number[]): string => `${indexes.join(' ')} `;

const isSimplicial = ({ facets, points }: Report, facet: number): boolean =>
  facets.isSimplex(facet) || (points.dimension < 4 && facets.vertices(facet).length === points.dimension);

export const nonSimplicial = (report: Report, among = report.shown): number[] =>
  among.filter((facet) => !isSimplicial(report, facet));

/** The shown facets as simplices. A merged facet is cut into cones from its centrum. Centrums count from `first`. */
function cones(report: Report, first: number): { count: number; simplices: Iterable<number[]> } {
  const { facets, shown } = report;
  const bases = new Map(nonSimplicial(report).map((facet) => [facet, basesOf(report, facet)]));
  function* simplices(): Iterable<number[]> {
    let centrum = first;
    for (const facet of shown) {
      const own = bases.get(facet);
      yield* own?.map((base) => [centrum, ...base]) ?? [facets.vertices(facet)];
      if (own) centrum++;
    }
  }
  return {
    count: [...bases.values()].reduce((sum, own) => sum + own.length - 1, shown.length),
    simplices: simplices(),
  };
}

function basesOf({ facets, points }: Report, facet: number): number[][] {
  if (points.dimension > 3) return facets.ridges(facet).map(({ vertices }) => vertices);
  return facets.vertices(facet).map((vertex, k, polygon) => [vertex, polygon[(k + 1) % polygon.length]]);
}

function ridgeCount(report: Report): number {
  const { facets, shown, points } = report;
  const sides = (facet: number): number =>
    facets.isSimplex(facet) ? points.dimension : report.neighborLabels(facet).length;
  return Math.floor(shown.reduce((sum, facet) => sum + sides(facet), 0) / 2);
}

/** `i` */
export function* incidences(report: Report): Lines {
  const { points, facets, shown } = report;
  if (points.dimension <= 3) return yield* listing(shown, (facet) => spaced(facets.vertices(facet)));
  // Qhull numbers these centrums one higher than those of `Ft`.
  const { count, simplices } = cones(report, points.count + 1);
  yield `${count}`;
  for (const simplex of simplices) yield spaced(simplex);
}

/** `o` */
export function* off(report: Report): Lines {
  const { points, facets, shown } = report;
  yield* [`${points.dimension}`, `${points.count} ${shown.length} ${ridgeCount(report)}`];
  for (let point = 0; point < points.count; point++) yield reals(pointAt(points, point));
  for (const facet of shown) yield `${counted(facets.vertices(facet))} `;
}

/** `Ft` */
export function* triangulation(report: Report): Lines {
  const { sites } = report.facets.mesh;
  const merged = nonSimplicial(report);
  const { count, simplices } = cones(report, sites.count);
  yield* [`${sites.dimension}`, `${sites.count + merged.length} ${count} ${ridgeCount(report)}`];
  for (let site = 0; site < sites.count; site++) yield reals(pointAt(sites, site));
  for (const facet of merged) yield reals(report.centrum(facet).slice(0, sites.dimension));
  for (const simplex of simplices) yield `${counted(simplex)} `;
}

/** `Fv` */
export const vertexLists = ({ shown, facets }: Report): Lines =>
  listing(shown, (facet) => counted(facets.vertices(facet)));

/** `Fn` */
export const neighborLists = (report: Report): Lines =>
  listing(report.shown, (facet) => counted(report.neighborLabels(facet)));

/** The labels of the facets at a vertex, in order around it in 3-d. Empty unless one of them is shown. */
export function labelsAround({ facets, labels, points }: Report, point: number): number[] {
  const around = facets.incidence().at(point);
  if (around.every((facet) => labels[facet] < 0)) return [];
  const ordered = points.dimension === 3 ? inChain(around, (facet) => facets.neighbors(facet)) : around;
  return ordered.map((facet) => labels[facet]);
}

/** `FN` */
export function facetsAtPoints(report: Report): Lines {
  const { points, polytope, labels } = report;
  const boundary = report.facets.boundarySites();
  return listing(range(points.count), (point) => {
    const facet = report.kept().get(point);
    if (facet !== undefined) return counted([facet === NONE ? report.outerLabel() : labels[facet]]);
    const around = labelsAround(report, point);
    if (around.length === 0 || !boundary.has(point)) return counted(around);
    const outer = polytope.outer().at(point);
    // A site on the boundary lists an outer facet even if none was found at it.
    const outerLabels = outer.length > 0 ? outer.map((number) => report.outerLabel(number)) : [report.outerLabel()];
    return counted([...outerLabels, ...around]);
  });
}

/** `Fc` */
export function keptLists(report: Report): Lines {
  const lists = new Lists(report.facets.count, (add) => {
    for (const [point, facet] of report.shownKept()) add(facet, point);
  });
  return listing(report.shown, (facet) => counted(lists.at(facet)));
}

/** `FP` */
export function nearestVertices(report: Report): Lines {
  const { faces } = report.polytope;
  const { sites } = faces.mesh;
  return listing(report.shownKept(), ([point, facet]) => {
    const away = (vertex: number): number => distance(pointAt(sites, vertex), pointAt(sites, point));
    const nearest = highest(faces.vertices(report.faceOf(facet)), (vertex) => -away(vertex));
    return `${nearest} ${point} ${facet + 1} ${real(away(nearest))} `;
  });
}

/** `Fx` */
export function extremePoints(report: Report): Lines {
  const { command, facets, points } = report;
  const vertices = report.shownVertices();
  if (command.lifted) {
    const boundary = facets.boundarySites();
    return listing(
      vertices.filter((site) => boundary.has(site)),
      String,
    );
  }
  if (points.dimension > 2) return listing(vertices, String);
  const shown = new Set(vertices);
  const polygon = alongEdges(range(facets.count).map((edge) => facets.vertices(edge)));
  return listing(
    polygon.filter((vertex) => shown.has(vertex)),
    String,
  );
}

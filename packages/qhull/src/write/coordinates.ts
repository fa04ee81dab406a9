// The formats that list reals, a facet or a point to a line.

import { simplexOf } from '../model/mesh';
import { heightRangeOf } from '../model/place';
import { meanOf, pointAt, type Vector } from '../model/points';
import type { Report } from '../model/report';
import { roundOffOf } from '../model/round-off';
import { INFINITE, type Lines, listing, reals } from './numbers';

function* table(width: number, items: readonly number[], row: (item: number) => Vector): Lines {
  yield `${width}`;
  yield* listing(items, (item) => reals(row(item)));
}

function* cdd(title: string, sizes: string, items: readonly number[], line: (item: number) => string): Lines {
  yield* [title, 'begin', `${sizes} real`];
  for (const item of items) yield line(item);
  yield 'end';
}

/** Points in Qhull's input format, or under `FD` in cdd's. */
export function pointTable(
  report: Report,
  width: number,
  items: readonly number[],
  row: (item: number) => Vector,
): Lines {
  if (!report.command.has('FD')) return table(width, items, row);
  return cdd(report.title, `${items.length} ${width + 1}`, items, (item) => `1 ${reals(row(item))}`);
}

/** The planes of the shown facets, each moved outward by `shift`. */
function planeTable(report: Report, shift: (facet: number, plane: Vector) => number): Lines {
  const { shown, points, command, title } = report;
  const row = (facet: number): number[] => {
    const plane = Array.from(report.plane(facet));
    return plane.with(-1, plane[points.dimension] - shift(facet, plane));
  };
  if (!command.has('FD')) return table(points.dimension + 1, shown, row);
  return cdd(title, `    ${shown.length} ${points.dimension + 1}`, shown, (facet) => {
    const negated = row(facet).map((x) => -x);
    return reals([...negated.slice(-1), ...negated.slice(0, -1)]);
  });
}

/** Heights over the plane of a facet: `inner` is below all of its vertices, and `outer` is above all the points. */
interface Margins {
  readonly inner: number;
  readonly outer: number;
}

export function marginsOf(report: Report): (facet: number, plane: Vector) => Margins {
  const { points, polytope } = report;
  const roundOff = roundOffOf(points) / 4;
  const { faces, stats } = polytope;
  return (facet, plane) => {
    const vertices = faces.members.at(report.faceOf(facet)).flatMap((simplex) => [...simplexOf(faces.mesh, simplex)]);
    const [below, above] = heightRangeOf(points, vertices, plane);
    return { inner: below - roundOff, outer: above + (stats?.maxOutside ?? 0) + roundOff };
  };
}

/** `n` */
export const normals = (report: Report): Lines => planeTable(report, () => 0);

/** `Fi` and `Fo` */
export function boundingPlanes(report: Report, side: keyof Margins): Lines {
  const margins = marginsOf(report);
  return planeTable(report, (facet, plane) => margins(facet, plane)[side]);
}

/** `p` */
export function vertexCoordinates(report: Report): Lines {
  const { points } = report;
  const listed = [...report.shownVertices(), ...report.shownKept().map(([point]) => point)].sort((a, b) => a - b);
  return pointTable(report, points.dimension, listed, (point) => pointAt(points, point));
}

/** `FC` */
export const centrums = (report: Report): Lines =>
  table(report.points.dimension, report.shown, (facet) => report.centrum(facet));

/** `Fa` */
export const areas = ({ shown, facets }: Report): Lines => listing(shown, (facet) => reals([facets.area(facet)]));

/** `FV` */
export const meanVertex = (report: Report): Lines => [
  `${report.points.dimension} 1`,
  reals(meanOf(report.points, report.shownVertices())),
];

/** `Fp`. A dual facet that does not have the origin clearly below it stands for no finite point. */
export function intersections(report: Report): Lines {
  const { interior, shown, points } = report;
  const roundOff = roundOffOf(points);
  return table(interior.length, shown, (facet) => {
    const plane = report.plane(facet);
    const depth = -plane[interior.length];
    return interior.map((x, axis) => (depth > roundOff ? x + plane[axis] / depth : INFINITE));
  });
}

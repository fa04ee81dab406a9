import { range } from '../model/lists';
import { NONE } from '../model/mesh';
import { pointAt, type Vector } from '../model/points';
import type { Report } from '../model/report';
import { counted, fixed, general, type Lines, reals } from './numbers';
import { centersOf, regionsOf } from './voronoi';

const cornersOf = ({ facets, points }: Report, facet: number): Vector[] =>
  facets.vertices(facet).map((vertex) => pointAt(points, vertex));

/** `m` */
export function* mathematica(report: Report): Lines {
  const braced = (point: Vector): string => `{${Array.from(point, (x) => fixed(x, 8).padStart(16)).join(', ')}}`;
  const { shown, points } = report;
  yield '{';
  for (const [line, facet] of shown.entries()) {
    const corners = cornersOf(report, facet).map(braced);
    if (points.dimension === 2) yield `${line > 0 ? ',' : ''}Line[{${corners.join(', ')}}]`;
    else yield `Polygon[{${corners.join(',\n')}}]${line < shown.length - 1 ? ',' : '}'}`;
  }
  if (points.dimension === 2 || shown.length === 0) yield '}';
}

const short = (values: Vector): string => Array.from(values, (x) => general(x, 4).padStart(8)).join(' ');

/** A facet has the colour of its normal. */
function colorOf(report: Report, facet: number): string {
  const plane = report.plane(facet);
  return short(range(3).map((axis) => (axis < report.points.dimension ? (plane[axis] + 1) / 2 : 0)));
}

function* segments(report: Report): Lines {
  yield `{appearance {linewidth 3} LIST # ${report.title}`;
  for (const facet of report.shown) {
    yield `VECT 1 2 1 2 1 # f${facet + 1}`;
    for (const corner of cornersOf(report, facet)) yield short([corner[0], corner[1], 0]);
    yield `${colorOf(report, facet)} 1.0`;
  }
  yield '}';
}

function* polygons(report: Report): Lines {
  yield `{appearance {+edge -evert linewidth 2} LIST # ${report.title}`;
  for (const facet of report.shown) {
    const corners = cornersOf(report, facet);
    yield `{ OFF ${corners.length} 1 1 # f${facet + 1}`;
    for (const corner of corners) yield `${short(corner)} `;
    yield `${counted(range(corners.length))} ${colorOf(report, facet)} 1.0 }`;
  }
  yield '}';
}

function* ridges(report: Report): Lines {
  const { facets, shown, labels, points } = report;
  const triangles = shown.flatMap((facet) =>
    facets
      .ridges(facet)
      .filter(({ across }) => across === NONE || labels[across] < 0 || across > facet)
      .map(({ vertices }) => ({ facet, vertices })),
  );
  yield* [`LIST # ${report.title}`, `4OFF ${3 * triangles.length} ${triangles.length} 1`];
  for (const { vertices } of triangles) for (const vertex of vertices) yield `${short(pointAt(points, vertex))} `;
  for (const [number, { facet }] of triangles.entries()) {
    yield `${counted(range(3).map((k) => 3 * number + k))} ${colorOf(report, facet)} 1 # f${facet + 1}`;
  }
}

/** The regions of a diagram in the plane, less the vertex at infinity. */
function* cells(report: Report): Lines {
  const [center, regionOf] = [centersOf(report), regionsOf(report)];
  const regions = range(report.points.count).map(regionOf);
  const drawn = regions.filter((region) => region.length > 0).length;
  yield `{appearance {linewidth 3} LIST # ${report.title}`;
  yield `{appearance {+edge -face} OFF ${report.shown.length + 1} ${drawn} 1`;
  yield reals([0, 0, 0]);
  for (const facet of report.shown) yield reals([...center(facet), 0]);
  for (const [site, region] of regions.entries()) {
    if (region.length > 0) yield `${counted(region.filter((vertex) => vertex > 0))} # p${site}`;
  }
  yield* ['}', '}'];
}

/** `G` */
export function geomview(report: Report): Lines {
  if (report.command.mode === 'voronoi') return cells(report);
  if (report.points.dimension === 2) return segments(report);
  return report.points.dimension === 3 ? polygons(report) : ridges(report);
}

import { range } from '../model/lists';
import type { Report } from '../model/report';
import type { Command } from '../options/command';
import { marginsOf } from './coordinates';
import { nonSimplicial } from './facets';
import { counted, general, type Lines, real, reals } from './numbers';

interface Counts {
  readonly points: number;
  readonly vertices: number;
  readonly facets: number;
  readonly nonSimplicial: number;
  readonly triangulated: number;
}

/** The last two counts are of the facets in `among`. */
function countsOf(report: Report, among: readonly number[]): Counts {
  const { command, polytope, facets } = report;
  const points = report.points.count - (command.has('QG') ? 1 : 0);
  const split = facets === polytope.faces ? [] : among.map((facet) => report.faceOf(facet));
  return {
    points,
    vertices: points - report.nonVertices().length,
    facets: facets.count + polytope.outer().count,
    nonSimplicial: nonSimplicial(report, among).length,
    triangulated: new Set(split.filter((face) => !polytope.faces.isSimplex(face))).size,
  };
}

type Row = [label: string, value: number | string | false | undefined];

/** A row whose value is false, missing or the number 0 is left out. To print a 0, pass it as a string. */
const rows = (list: Row[]): string[] =>
  list.filter(([, value]) => value).map(([label, value]) => `  ${label}: ${value}`);

function keptName(command: Command, coplanar: string, interior: string): string {
  return [command.keepsCoplanar && coplanar, command.has('Qi') && interior].filter(Boolean).join(' and ');
}

function hullCounts(report: Report, counts: Counts): string[] {
  const { command } = report;
  const dual = command.mode === 'halfspace';
  const facets = dual ? 'intersection points' : 'facets';
  const good = command.has('QG', 'QV', 'Pd', 'PD', 'PA', 'PF') ? "'good' " : '';
  const kept = dual
    ? `${keptName(command, 'similar', 'redundant')} halfspaces`
    : `${keptName(command, 'coplanar', 'interior')} points`;
  return [
    `${dual ? 'Halfspace intersection by the convex' : 'Convex'} hull of ${counts.points} points in ${report.points.dimension}-d:`,
    '',
    ...rows([
      ['Number of halfspaces', dual && counts.points],
      [`Number of ${dual ? 'non-redundant halfspaces' : 'vertices'}`, counts.vertices],
      [`Number of ${kept}`, report.kept().size],
      [`Number of ${facets}`, counts.facets],
      [`Number of 'good' ${facets}`, good && `${report.good.length}`],
      [`Number of ${good}non-simplicial ${facets}`, counts.nonSimplicial],
    ]),
  ];
}

function liftedCounts(report: Report, counts: Counts): string[] {
  const { command } = report;
  const [near, far, sites, regions] =
    command.mode === 'voronoi'
      ? ['Voronoi diagram', 'Voronoi vertices', 'Voronoi regions', 'Voronoi vertices']
      : ['Delaunay triangulation', 'Delaunay triangulation', 'input sites', 'Delaunay regions'];
  const good = command.has('QG', 'QV', 'Pd', 'PD') ? "'good' " : '';
  return [
    `${command.has('Qu') ? `Furthest-site ${far}` : near} by the convex hull of ${counts.points} points in ${report.points.dimension}-d:`,
    '',
    ...rows([
      [`Number of ${sites}${command.has('Qz') ? ' and at-infinity' : ''}`, counts.vertices],
      [`${command.keepsCoplanar ? 'Number' : 'Total number'} of nearly incident points`, report.nonVertices().length],
      [`Number of ${good}${regions}`, `${report.good.length}`],
      [`Number of ${good}non-simplicial ${regions}`, counts.nonSimplicial],
    ]),
  ];
}

function sizeRows({ command, polytope }: Report): Row[] {
  if (!command.has('FA', 'FS', 'Fa', 'PA', 'PF')) return [];
  const { area, volume } = polytope.size();
  const { faces } = polytope;
  // The measures are no less precise after a merge, but scripts look for Qhull's words.
  const kind = range(faces.count).every((face) => faces.isSimplex(face)) ? 'Total' : 'Approximate';
  return [
    [`${kind} facet area`, `  ${general(area, 8).padStart(2)}`],
    [`${kind} volume`, volume > 0 && `      ${general(volume, 8).padStart(2)}`],
  ];
}

/** The option that repeats a random run. */
function seedNote(command: Command): string {
  const given = command.value('QR');
  return given === undefined ? '' : ` QR${given < 0 ? '-' : ''}${command.seed}`;
}

/** `s` */
export function summary(report: Report): Lines {
  const { command, polytope, title } = report;
  const { stats } = polytope;
  const counts = countsOf(report, report.good);
  return [
    '',
    ...(command.lifted ? liftedCounts : hullCounts)(report, counts),
    ...rows([['Number of triangulated facets', counts.triangulated]]),
    '',
    `Statistics for: ${title}${seedNote(command)}`,
    '',
    ...rows([
      ['Number of points processed', stats?.pointsProcessed ?? counts.vertices],
      ['Number of hyperplanes created', stats?.facetsCreated],
      ['Number of facets in hull', command.lifted && counts.facets],
      ['Number of distance tests for qhull', stats && `${stats.distanceTests}`],
      ...sizeRows(report),
      ['Maximum distance of point above facet', stats?.maxOutside && general(stats.maxOutside, 2)],
    ]),
    '',
  ];
}

/** `Fs` */
export function summaryNumbers(report: Report): Lines {
  const { points, shown } = report;
  const counts = countsOf(report, shown);
  const margins = marginsOf(report);
  let [inner, outer] = [0, 0];
  for (let face = 0; face < report.polytope.faces.count; face++) {
    const facet = report.facetOf(face);
    const margin = margins(facet, report.plane(facet));
    inner = Math.min(inner, margin.inner);
    outer = Math.max(outer, margin.outer);
  }
  const whole = [points.dimension, points.count, counts.vertices, counts.facets];
  const selected = [report.shownVertices().length, shown.length, report.shownKept().length, counts.nonSimplicial];
  // Only Qhull's repairs delete vertices.
  const deletedVertices = 0;
  const integers = [...whole, ...selected, deletedVertices, counts.triangulated];
  return [counted(integers), `2 ${real(outer)} ${real(inner)}`];
}

/** `FS` */
export function sizes({ polytope }: Report): Lines {
  const { area, volume } = polytope.size();
  return ['0', `2 ${reals([area, volume])}`];
}

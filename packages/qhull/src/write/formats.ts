import { optionError } from '../error';
import type { Report } from '../model/report';
import type { Command } from '../options/command';
import * as coordinates from './coordinates';
import * as facets from './facets';
import { geomview, mathematica } from './graphics';
import type { Lines } from './numbers';
import { sizes, summaryNumbers } from './summary';
import { bisectors, voronoiRegions, voronoiRidges, voronoiVertices } from './voronoi';

type Writers = Record<string, (report: Report) => Lines>;

const WRITERS: Writers = {
  i: facets.incidences,
  n: coordinates.normals,
  o: facets.off,
  p: coordinates.vertexCoordinates,
  m: mathematica,
  G: geomview,
  Fa: coordinates.areas,
  FC: coordinates.centrums,
  Fc: facets.keptLists,
  Fi: (report) => coordinates.boundingPlanes(report, 'inner'),
  Fo: (report) => coordinates.boundingPlanes(report, 'outer'),
  Fn: facets.neighborLists,
  FN: facets.facetsAtPoints,
  FP: facets.nearestVertices,
  Fp: coordinates.intersections,
  FQ: ({ title }) => [title],
  FS: sizes,
  Fs: summaryNumbers,
  Ft: facets.triangulation,
  FV: coordinates.meanVertex,
  Fv: facets.vertexLists,
  Fx: facets.extremePoints,
};

const VORONOI_WRITERS: Writers = {
  ...WRITERS,
  o: voronoiRegions,
  p: voronoiVertices,
  Fi: (report) => bisectors(report, true),
  Fo: (report) => bisectors(report, false),
  Fv: voronoiRidges,
};

/** The formats of the output in the order asked. As in Qhull, only `FQ` is printed twice if it is asked for twice. */
export function formatsOf(command: Command): string[] {
  const asked = command.given.map(({ key }) => key).filter((key) => key in WRITERS);
  const other = asked.find((key) => key !== 'G');
  if (asked.includes('G') && other && !command.has('Po', 'Qw')) {
    throw optionError(`Option '${other}' would spoil the Geomview file of 'G'. Add 'Po' to print both.`);
  }
  return asked.filter((key, position) => key === 'FQ' || asked.indexOf(key) === position);
}

/** Refuses graphics of a polytope that has more than `most` dimensions, or fewer than `least`. */
function checkDrawable(key: string, { command, points }: Report, least: number, most: number): void {
  if (points.dimension >= least && points.dimension <= most) return;
  const [given, limit] = [points.dimension - command.liftedAxes, most - command.liftedAxes];
  throw optionError(`Option '${key}' cannot draw ${given}-d input: its limit is ${limit}-d.`);
}

function* linesOf(formats: readonly string[], writers: Writers, report: Report): Lines {
  for (const key of formats) yield* writers[key](report);
}

/** Checks at once that the formats suit the result, and then makes their lines as they are read. */
export function writeFormats(formats: readonly string[], report: Report): Lines {
  const voronoi = report.command.mode === 'voronoi';
  if (formats.includes('m')) checkDrawable('m', report, 2, 3);
  if (formats.includes('G')) checkDrawable('G', report, voronoi ? 3 : 2, voronoi ? 3 : 4);
  if (formats.includes('FV') && report.shown.length === 0) {
    throw optionError("No facet is selected, so 'FV' has no vertices to average.");
  }
  return linesOf(formats, voronoi ? VORONOI_WRITERS : WRITERS, report);
}

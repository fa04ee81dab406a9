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
  Fi: (report) => coordinates.boundingPlanes(report, 0),
  Fo: (report) => coordinates.boundingPlanes(report, 1),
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

/** Checks that the formats suit the result, and then makes their lines as they are read. */
export function writeFormats(formats: readonly string[], report: Report): Lines {
  const { command, points, shown } = report;
  const voronoi = command.mode === 'voronoi';
  for (const [key, most] of [
    ['m', 3],
    ['G', voronoi ? 3 : 4],
  ] as const) {
    if (formats.includes(key) && (points.dimension > most || (voronoi && points.dimension < most))) {
      throw optionError(
        `Option '${key}' cannot draw ${points.dimension - +command.lifted}-d input: its limit is ${most - +command.lifted}-d.`,
      );
    }
  }
  if (formats.includes('FV') && shown.length === 0)
    throw optionError("No facet is selected, so 'FV' has no vertices to average.");
  return (function* () {
    for (const key of formats) yield* (voronoi ? VORONOI_WRITERS : WRITERS)[key](report);
  })();
}

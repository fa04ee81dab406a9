import { HullError } from '@hull/geom';
import { checkOptions, describe } from '@hull/geom/internal';
import { OUTPUT_FORMATS, type OutputFormat, type WriteOptions, writeRules } from './options';
import type { WritableResult } from './results';
import { alphaShapeSubject } from './subjects/alpha-shape';
import { hullSubject } from './subjects/hull';
import { isLowerHull, lowerHullSubject } from './subjects/lower-hull';
import { periodicSubject } from './subjects/periodic';
import { polyhedronSubject } from './subjects/polyhedron';
import { sphericalSubject } from './subjects/spherical';
import type { Subject } from './subjects/subject';
import { triangulationSubject } from './subjects/triangulation';
import { voronoiSubject } from './subjects/voronoi';

function subjectOf(result: WritableResult, options: WriteOptions): Subject {
  if (typeof result?.toJSON === 'function') {
    if ('facets' in result) return hullSubject(result, options);
    if ('hull' in result) return sphericalSubject(result, options);
    if ('lattice' in result) return periodicSubject(result, options);
    if ('cell' in result) return voronoiSubject(result, options);
    if ('boundary' in result) return alphaShapeSubject(result);
    if ('simplices' in result && isLowerHull(result)) return lowerHullSubject(result, options);
    if ('simplices' in result) return triangulationSubject(result, options);
    if ('status' in result) return polyhedronSubject(result);
  }
  throw new HullError(
    'INVALID_INPUT',
    `The result is ${describe(result)} that cannot be written. ` +
      'Give a hull, a triangulation, a Voronoi diagram, an alpha shape or a polyhedron.',
  );
}

/** What keeps a format from holding a subject, as the rest of a sentence. */
function obstacle(
  { name, dimension, rank, extent = rank, openness }: Subject,
  format: OutputFormat,
): string | undefined {
  if (['summary', 'facets', 'points', 'json', 'csv', 'tsv', 'npy'].includes(format)) return undefined;
  if (format === 'ine' || format === 'ext') {
    if (name !== 'convex hull' && name !== 'intersection') return 'as it holds one convex shape. Use';
    return dimension === 0 ? 'without a dimension. Use' : undefined;
  }
  const planar = format === 'svg' || format === 'geojson';
  if (planar && dimension !== 2 && dimension !== 0) return `in ${dimension}-d, only in 2-d. Use`;
  const most = format === 'oogl' ? 4 : 3;
  if (dimension > most) return `in ${dimension}-d, only up to ${most}-d. Use`;
  if (format === 'svg') return undefined;
  const remedy = openness?.();
  if (remedy) return `that has no end. ${remedy}, or use`;
  return format === 'stl' && (extent === 0 || extent === 1) ? 'without area. Use' : undefined;
}

/** Checks that a result suits a format, before anything is written, and gives its neutral forms. */
export function prepare(result: WritableResult, format: OutputFormat, options: WriteOptions): Subject {
  checkOptions(options, writeRules());
  if (options.binary && format !== 'stl' && format !== 'ply' && format !== 'npy') {
    throw new HullError(
      'INVALID_OPTION',
      `Only stl and ply can be binary. Leave out the option 'binary' for ${format}.`,
    );
  }
  const subject = subjectOf(result, options);
  const reason = obstacle(subject, format);
  if (!reason) return subject;
  const suitable = OUTPUT_FORMATS.filter((other) => !obstacle(subject, other));
  const article = /^[aeiou]/.test(subject.name) ? 'an' : 'a';
  throw new HullError(
    'INVALID_OPTION',
    `The format ${format} cannot hold ${article} ${subject.name} ${reason} one of: ${suitable.join(', ')}.`,
  );
}

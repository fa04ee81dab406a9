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

/** Why a format cannot hold a subject. `reason` follows the subject's name in a sentence. */
interface Obstacle {
  readonly reason: string;
  /** A way out other than another format. */
  readonly remedy?: string;
}

const FOR_ANY_SUBJECT: readonly OutputFormat[] = ['summary', 'facets', 'points', 'json', 'csv', 'tsv', 'npy'];

function obstacleTo(format: OutputFormat, subject: Subject): Obstacle | undefined {
  const { dimension, rank, pieceRank = rank } = subject;
  if (FOR_ANY_SUBJECT.includes(format)) return undefined;
  if (format === 'ine' || format === 'ext') {
    if (!subject.isPolyhedron) return { reason: 'as it holds one convex shape' };
    return dimension === 0 ? { reason: 'without a dimension' } : undefined;
  }
  const isPlanar = format === 'svg' || format === 'geojson';
  if (isPlanar && dimension !== 2 && dimension !== 0) return { reason: `in ${dimension}-d, only in 2-d` };
  const most = format === 'oogl' ? 4 : 3;
  if (dimension > most) return { reason: `in ${dimension}-d, only up to ${most}-d` };
  // A picture cuts an open region off at its edge.
  if (format === 'svg') return undefined;
  const remedy = subject.howToClose?.();
  if (remedy) return { reason: 'that has no end', remedy };
  return format === 'stl' && (pieceRank === 0 || pieceRank === 1) ? { reason: 'without area' } : undefined;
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
  const obstacle = obstacleTo(format, subject);
  if (!obstacle) return subject;
  const suitable = OUTPUT_FORMATS.filter((other) => !obstacleTo(other, subject));
  const advice = `${obstacle.remedy ? `${obstacle.remedy}, or use` : 'Use'} one of: ${suitable.join(', ')}.`;
  const article = /^[aeiou]/.test(subject.name) ? 'an' : 'a';
  throw new HullError(
    'INVALID_OPTION',
    `The format ${format} cannot hold ${article} ${subject.name} ${obstacle.reason}. ${advice}`,
  );
}

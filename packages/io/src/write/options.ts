import { anObject, numberThat, type OptionRule, oneOf } from '@hull/geom/internal';
import { MAP_RULES, type MapOptions } from './subjects/map-options';

/** The formats that can be written. */
export const OUTPUT_FORMATS = [
  'summary',
  'facets',
  'points',
  'json',
  'oogl',
  'off',
  'obj',
  'stl',
  'ply',
  'svg',
  'geojson',
  'csv',
  'tsv',
  'npy',
  'ine',
  'ext',
] as const;

/** One of {@link OUTPUT_FORMATS}. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** What to write beside a result. Each format takes what it has a place for. */
export interface WriteOptions extends MapOptions {
  /** Writes a hull's merged faces in place of its facets. A number is the tolerance of the merge. */
  readonly faces?: boolean | number;
  /** Writes STL or PLY as bytes. Binary STL rounds to single precision. */
  readonly binary?: boolean;
  /** A text for input points by index, for CSV, SVG and GeoJSON. It may be sparse. */
  readonly labels?: { readonly [index: number]: string | undefined };
  /** The input's column of each coordinate, as reading gives them, for the summary and the CSV header. */
  readonly columns?: readonly (string | number)[];
  /** The flat coordinates of all input points, for SVG to show within a hull. */
  readonly points?: ArrayLike<number>;
  /** What to write of a diagram on the sphere; its cells by default. */
  readonly part?: 'cells' | 'triangles' | 'hull';
  /** How many points or halfspaces went in, for the summary. */
  readonly inputCount?: number;
  /** How long the work took, for the summary. */
  readonly seconds?: number;
  /** The flat rows `[...a, b]` that a polyhedron was made from, for `ine`. */
  readonly halfspaces?: ArrayLike<number>;
  /** Is told, in a sentence, when a format loses something that matters, as binary STL can. */
  readonly onWarning?: (warning: string) => void;
}

export function writeRules(): Record<keyof WriteOptions, OptionRule> {
  return {
    faces: {
      expected: 'true, false or a tolerance of 0 or more',
      accepts: (value) => typeof value === 'boolean' || (typeof value === 'number' && value >= 0),
    },
    binary: oneOf(true, false),
    ...MAP_RULES,
    labels: anObject('an array of strings, or an object of them by index'),
    columns: { expected: 'an array of names and positions', accepts: Array.isArray },
    points: anObject('a flat array of coordinates'),
    part: oneOf('cells', 'triangles', 'hull'),
    inputCount: numberThat('a whole number of 0 or more', (value) => Number.isInteger(value) && value >= 0),
    seconds: numberThat('a time of 0 or more', (value) => value >= 0),
    halfspaces: anObject('a flat array of rows'),
    onWarning: { expected: 'a function', accepts: (value) => typeof value === 'function' },
  };
}

import { JOB_RULES, type OptionRule, oneOf } from '@hull/geom/internal';

/** The formats that can be read. `columns` is plain text with blanks between the numbers, XYZ included. */
export const INPUT_FORMATS = [
  'qhull',
  'columns',
  'csv',
  'tsv',
  'json',
  'jsonl',
  'geojson',
  'off',
  'obj',
  'ply',
  'stl',
  'npy',
  'wkt',
  'ine',
  'ext',
  'node',
  'vtk',
  'pcd',
  'pdb',
] as const;

/** One of {@link INPUT_FORMATS}. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** How to read a file. What is left out is detected. A message points to one as "the option 'columns'". */
export interface ReadOptions {
  /** The format, in place of detecting it. */
  readonly format?: InputFormat;
  /** The file's name. Its extension is a hint for content that leaves the format open. */
  readonly fileName?: string;
  /** The coordinates, by name or by position from 1. `'all'` takes every column of numbers but an index. */
  readonly columns?: readonly (string | number)[] | 'all';
  /** The column of labels, by name or position; `false` for none. By default, a column of text if there is one. */
  readonly labels?: string | number | boolean;
  /** Counts and leaves out rows with a missing or unreadable coordinate, which are otherwise an error. */
  readonly skipInvalid?: boolean;
  /** The ASCII character between cells. A space stands for any run of blanks. */
  readonly delimiter?: string;
  /** The decimal mark. The other one may then group thousands. */
  readonly decimal?: '.' | ',';
  /** The encoding of text, by any name that `TextDecoder` knows. */
  readonly encoding?: string;
  /** Whether a table's first row holds names. */
  readonly header?: boolean;
  /** Bytes that the coordinates held at one time may take; 4 GiB by default. */
  readonly memoryLimit?: number;
}

const isColumn = (value: unknown): boolean =>
  typeof value === 'string' || (Number.isInteger(value) && (value as number) >= 1);

function isEncoding(value: unknown): boolean {
  try {
    return typeof value === 'string' && new TextDecoder(value).encoding !== '';
  } catch {
    return false;
  }
}

export function readRules(): Record<keyof ReadOptions, OptionRule> {
  return {
    format: oneOf(...INPUT_FORMATS),
    fileName: { expected: 'a string', accepts: (value) => typeof value === 'string' },
    columns: {
      expected: "'all' or a list of names and positions, counted from 1",
      accepts: (value) => value === 'all' || (Array.isArray(value) && value.length > 0 && value.every(isColumn)),
    },
    labels: {
      expected: 'a name, a position counted from 1, true or false',
      accepts: (value) => typeof value === 'boolean' || isColumn(value),
    },
    skipInvalid: oneOf(true, false),
    delimiter: {
      expected: 'a tab or one ASCII character that is no part of a number and no quote',
      accepts: (value) => typeof value === 'string' && /^[\t -~]$/.test(value) && !/[\dde."+-]/i.test(value),
    },
    decimal: oneOf('.', ','),
    encoding: { expected: "the name of an encoding, such as 'utf-8' or 'windows-1252'", accepts: isEncoding },
    header: oneOf(true, false),
    memoryLimit: JOB_RULES.memoryLimit,
  };
}

import { HullError } from '@hull/geom';
import { describe, MAX_DIMENSION } from '@hull/geom/internal';
import { limitError, parseError } from '../faults';
import type { ReadOptions } from '../options';
import { namesAxes, pickAxes } from './axes';
import { type Field, numberFields } from './fields';
import { isIndexName, isLabelName, listNames } from './names';

/** The fields that make a point. */
export interface Choice {
  /** The field of each coordinate, from 0. */
  readonly picks: readonly number[];
  /** The same for a person: names, or positions from 1. */
  readonly columns: readonly (string | number)[];
  /** The field of the labels, or -1. */
  readonly label: number;
  /** Whether a coordinate is declared in single precision or less. */
  readonly isSingle?: boolean;
  readonly warnings: readonly string[];
}

export const NO_CHOICE: Choice = { picks: [], columns: [], label: -1, warnings: [] };

const titleOf = (fields: readonly Field[], field: number): string | number => fields[field].name || field + 1;

const fieldsWhere = (fields: readonly Field[], holds: (field: Field, position: number) => boolean): number[] =>
  fields.flatMap((field, position) => (holds(field, position) ? [position] : []));

export const foldName = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

/** The field that the caller means: by exact name, by name in any case, or by position. */
export function findField(fields: readonly Field[], wanted: string | number, option: string): number {
  let found = fieldsWhere(fields, ({ name }) => name === wanted);
  if (found.length === 0 && typeof wanted === 'string') {
    found = fieldsWhere(fields, ({ name }) => name !== undefined && foldName(name) === foldName(wanted));
  }
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const positions = listNames(found.map((field) => field + 1));
    throw parseError(
      `Columns ${positions} are all named ${describe(wanted)}. Give a position to the option '${option}'.`,
    );
  }
  const position = /^\d+$/.test(String(wanted)) ? Number(wanted) : 0;
  if (position >= 1 && position <= fields.length) return position - 1;
  throw new HullError(
    'INVALID_INPUT',
    `There is no column ${describe(wanted)}. Give the option '${option}' names or positions from 1, among: ` +
      `${listNames(fields.map((_, field) => titleOf(fields, field)))}.`,
  );
}

const isIndex = ({ name }: Field, position: number): boolean => name !== undefined && isIndexName(name, position);

function pickNumbers(fields: readonly Field[]): number[] {
  const [doubtful] = fieldsWhere(
    fields,
    (field, position) => field.kind === 'doubtful' && !isIndex(field, position) && !isLabelName(field.name ?? ''),
  );
  if (doubtful !== undefined) {
    throw parseError(
      `Column ${titleOf(fields, doubtful)} holds numbers mixed with other text, so it may be a coordinate or a label. ` +
        "Leave only numbers in it, or choose the coordinates with the option 'columns'.",
    );
  }
  const [packed] = fieldsWhere(fields, ({ kind }) => kind === 'position');
  if (packed !== undefined) {
    throw parseError(
      `Column ${titleOf(fields, packed)} holds whole positions, in a form that cannot be read. ` +
        "Give each coordinate a column, or write them as WKT, or choose other numbers with the option 'columns'.",
    );
  }
  const picks = fieldsWhere(fields, isMeasurement);
  if (picks.length > 0) return picks;
  throw parseError("No column holds coordinates. Check the file, or name them with the option 'columns'.");
}

const isMeasurement = (field: Field, position: number): boolean =>
  field.kind === 'number' && !isIndex(field, position) && !isLabelName(field.name ?? '');

/** The columns that their names show to be the coordinates, if any. */
function pickNamed(fields: readonly Field[]): number[] | undefined {
  const names = fields.map(({ name }) => name ?? '');
  // Our own table of Voronoi cells repeats the name of each coordinate, whatever it is, for the centroid.
  const sites = names.includes('bounded') ? fieldsWhere(fields, ({ name }) => names.includes(`centroid_${name}`)) : [];
  if (sites.length > 0) return sites;
  if (names.length > 1 && names.every((name, field) => name === `vertex${field + 1}`)) {
    throw parseError(
      "The columns hold the indexes of vertices, and no coordinates. Write the format 'points' for those.",
    );
  }
  const axes = pickAxes(names);
  if (!axes?.isAttribute) return axes?.picks;
  const others = fieldsWhere(
    fields,
    (field, position) => isMeasurement(field, position) && !axes.picks.includes(position),
  );
  if (others.length === 0) return axes.picks;
  throw parseError(
    `Columns ${listNames(axes.picks.map((field) => names[field]))} are named like a direction or a size, and none ` +
      "like a position. Choose the coordinates with the option 'columns'.",
  );
}

export function pickLabel(
  fields: readonly Field[],
  picks: readonly number[],
  wanted: ReadOptions['labels'] = true,
): number {
  if (wanted === false) return -1;
  if (wanted !== true) return findField(fields, wanted, 'labels');
  const others = fieldsWhere(fields, ({ kind }, field) => kind !== 'empty' && !picks.includes(field));
  const named = others.find((field) => isLabelName(fields[field].name ?? ''));
  return named ?? others.find((field) => fields[field].kind === 'text') ?? -1;
}

/** The field that the caller names for the labels, or -1. Its numbers are not taken for coordinates by default. */
export const namedLabel = (fields: readonly Field[], { labels }: ReadOptions): number =>
  labels === undefined || typeof labels === 'boolean' ? -1 : findField(fields, labels, 'labels');

/** The choice among `count` numbers that have no names and no labels. */
export const chooseUnnamed = (count: number, { columns }: ReadOptions): Choice =>
  chooseColumns(numberFields(Array.from({ length: count })), { columns });

/** Picks the coordinates: those asked for, or else the format's `usual` ones, those named as axes, or all numbers. */
export function chooseColumns(fields: readonly Field[], options: ReadOptions, usual?: readonly number[]): Choice {
  const { columns: wanted } = options;
  const labelled = namedLabel(fields, options);
  const candidates = fields.map(
    (field, position): Field => (position === labelled ? { ...field, kind: 'text' } : field),
  );
  let picks: readonly number[];
  if (wanted === undefined) picks = usual ?? pickNamed(fields) ?? pickNumbers(candidates);
  else
    picks = wanted === 'all' ? pickNumbers(candidates) : wanted.map((column) => findField(fields, column, 'columns'));
  if (picks.length > MAX_DIMENSION) {
    throw limitError(
      `The points have ${picks.length} coordinates, and the limit is ${MAX_DIMENSION}. ` +
        "Put one point on each row, or choose fewer with the option 'columns'.",
    );
  }
  const columns = picks.map((field) => titleOf(fields, field));
  const label = pickLabel(fields, picks, options.labels);
  // A column that starts out empty may have numbers further down. That matters where numbers alone chose the others.
  const byNumbers = usual === undefined && !namesAxes(fields.map(({ name }) => name ?? ''));
  const mayHoldNumbers = ({ kind, name }: Field): boolean =>
    kind === 'number' || (byNumbers && kind === 'empty' && Boolean(name));
  const unused = fieldsWhere(
    fields,
    (field, position) =>
      mayHoldNumbers(field) &&
      position !== label &&
      !picks.includes(position) &&
      !(position === 0 && isIndex(field, 0)),
  );
  const warning =
    `Took columns ${listNames(columns)} and left out ` +
    `${listNames(unused.map((field) => titleOf(fields, field)))}. Choose others with the option 'columns'.`;
  const isSingle = picks.some((field) => fields[field].isSingle);
  return { picks, columns, label, isSingle, warnings: wanted === undefined && unused.length > 0 ? [warning] : [] };
}

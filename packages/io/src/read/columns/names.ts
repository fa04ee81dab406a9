import { parseError } from '../faults';

const UNIT = /^(?:m|mm|cm|km|um|µm|μm|nm|ft|in|px|deg|degrees?|dd|decimal|coord|coordinate|wgs|84|wgs84)$/;
const CARTESIAN = [/^x(?:coord|pos)?$/, /^y(?:coord|pos)?$/, /^z(?:coord|pos)?$/];
const GEOGRAPHIC = [/^(?:longitude|long?|lng|longitud)$/, /^(?:latitude|lat|latitud)$/];
const INDEX =
  /^(?:id|index|idx|fid|objectid|rowid|no|nr|unnamed \d+|(?:point|node|vertex|row) (?:id|index|no|number))$/;

/** The words of a name, in lower case and without a unit: "PickupLongitude (deg)" gives pickup, longitude. */
function wordsOfName(name: string): string[] {
  const words = name
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/[([].*/, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.filter((word, position) => position === 0 || !UNIT.test(word)) ?? [];
}

/** Whether a column so named counts or identifies the rows. pandas and R leave such a first column unnamed. */
export const isIndexName = (name: string, position: number): boolean =>
  (position === 0 && /^#?$/.test(name)) || INDEX.test(wordsOfName(name).join(' '));

/** Whether a cell below a name is its unit, or a rule such as "----". */
export const isUnit = (cell: string): boolean =>
  UNIT.test(cell.toLowerCase()) || /^(?:[([].*[)\]]|[:=-]+|°|met[er]{2}s?)$/.test(cell);

export const isLabelName = (name: string): boolean => /^(?:name|label|title)$/i.test(name.trim());

/** For each axis, the columns named for it; `undefined` unless the first two axes have some. */
function matchAxes(names: readonly string[][], axes: readonly RegExp[], alone: boolean): number[][] | undefined {
  const matches = axes.map((axis) =>
    names.flatMap((words, column) =>
      (alone ? axis.test(words.join('')) : words.some((word) => axis.test(word))) ? [column] : [],
    ),
  );
  const found = matches[0].length > 0 && matches[1].length > 0 && matches[0][0] !== matches[1][0];
  return found ? matches.filter((columns) => columns.length > 0) : undefined;
}

/** The sets of axes that the names offer. Bare names such as "x" go before compounds such as "position_x". */
function findAxes(names: readonly string[]): number[][][] {
  const words = names.map(wordsOfName);
  for (const alone of [true, false]) {
    const sets = [CARTESIAN, GEOGRAPHIC]
      .map((axes) => matchAxes(words, axes, alone))
      .filter((set) => set !== undefined);
    if (sets.length > 0) return sets;
  }
  return [];
}

export const namesAxes = (names: readonly string[]): boolean => findAxes(names).length > 0;

/** The columns named x, y and perhaps z, or longitude and latitude, in that order. */
export function pickAxes(names: readonly string[]): number[] | undefined {
  const sets = findAxes(names);
  if (sets.length === 0) return undefined;
  const columns = sets.flat(2);
  if (columns.length === sets[0].length) return columns;
  throw parseError(
    `More than one set of columns is named like coordinates: ${listNames(columns.map((column) => names[column]))}. ` +
      "Choose with the option 'columns'.",
  );
}

/** Names for a message, cut short when there are many. */
export function listNames(names: readonly (string | number)[]): string {
  const shown = names.slice(0, 12).map((name) => String(name).slice(0, 40));
  return shown.join(', ') + (names.length > shown.length ? ` and ${names.length - shown.length} more` : '');
}

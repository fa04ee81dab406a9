import { parseError } from '../faults';
import { ATTRIBUTE, type AxisName, axisNamesOf, BARE, COMPOUND } from './axis-names';
import { listNames, wordsOfName } from './names';

/** Columns that are named as the coordinates of one point. */
interface AxisSet {
  /** For each axis, the columns named for it. */
  readonly columns: readonly (readonly number[])[];
  readonly rank: number;
}

type Named = AxisName & { readonly column: number };

function setOf(members: readonly Named[], rank: number): AxisSet[] {
  const columns: number[][] = [];
  // Numbered axes may count from 1.
  const first = members[0]?.system === 'numbered' && !members.some(({ axis }) => axis === 0) ? 1 : 0;
  for (let axis = first; members.some((member) => member.axis === axis); axis++) {
    columns.push([...new Set(members.filter((member) => member.axis === axis).map(({ column }) => column))]);
  }
  return columns.length >= 2 && columns[0][0] !== columns[1][0] ? [{ columns, rank }] : [];
}

/** The sets whose names differ only in the axis. */
function setsByStem(named: readonly Named[]): AxisSet[] {
  const seconds = named.filter(({ axis }) => axis === 1);
  return seconds
    .filter((second) => second === seconds.find((other) => isAlike(other, second)))
    .flatMap((second) => {
      const members = named.filter((other) => isAlike(other, second));
      const hasHeight = members.some(({ axis }) => axis === 2);
      return setOf(hasHeight ? members : [...members, ...heightsFor(second, named)], second.rank);
    });
}

/** A height often has a name of its own: "Elevation" beside "UTM easting", or "ground_z" beside "utm_x". */
function heightsFor({ system, rank }: Named, named: readonly Named[]): Named[] {
  const heights = named.filter((name) => name.system === system && name.axis === 2);
  if (system === 'survey') return heights.filter((height) => height.rank === BARE);
  if (system !== 'cartesian' || rank === BARE || rank === ATTRIBUTE) return [];
  const standsAlone = (height: Named): boolean => !named.some((other) => other.axis === 0 && isAlike(other, height));
  return heights.filter((height) => height.rank !== ATTRIBUTE && standsAlone(height));
}

const isAlike = (a: AxisName, b: AxisName): boolean => a.system === b.system && a.stem === b.stem;

/** The sets whose names have nothing but the axes in common, such as "Site latitude" and "GPS longitude". */
function looseSets(named: readonly Named[], names: readonly string[]): AxisSet[] {
  const isWholeWord = ({ system, column }: Named): boolean =>
    wordsOfName(names[column]).some((word) => (system === 'cartesian' ? /^[xyz]$/ : WHOLE_WORD).test(word));
  const plain = named.filter((name) => name.rank !== ATTRIBUTE && isWholeWord(name));
  return ['cartesian', 'geographic', 'survey'].flatMap((system) =>
    setOf(
      plain.filter((name) => name.system === system),
      COMPOUND,
    ),
  );
}

const WHOLE_WORD = /^(?:longitude?|long?|lng|latitude?|lat|eastings?|northings?)\d*$/;

/** A surveyor's initials, as in P,N,E,Z,D. In a table of other letters they are only letters. */
function initialSets(names: readonly string[]): AxisSet[] {
  const initials = names.map((name) => wordsOfName(name).join(''));
  if (initials.some((name) => /^[^penzhd]$/.test(name))) return [];
  const members = initials.flatMap((name, column): Named[] => {
    const axis = [/^e$/, /^n$/, /^(?:z|h|elevation|elev|height)$/].findIndex((pattern) => pattern.test(name));
    return axis < 0 ? [] : [{ system: 'survey', axis, stem: '', rank: COMPOUND, column }];
  });
  return setOf(members, COMPOUND);
}

/** The likeliest sets of axes that the names offer: bare names such as "x" go before compounds such as "pickup_x". */
function findAxes(names: readonly string[]): AxisSet[] {
  const named = names.flatMap((name, column) => axisNamesOf(name).map((axis) => ({ ...axis, column })));
  const sets = setsByStem(named);
  if (sets.every(({ rank }) => rank === ATTRIBUTE)) sets.push(...looseSets(named, names), ...initialSets(names));
  const best = Math.min(...sets.map(({ rank }) => rank));
  return sets.filter(({ rank }) => rank === best);
}

/** Whether the first two columns are named as a longitude and a latitude. */
export const namesPlaces = (columns: readonly (string | number)[]): boolean =>
  [0, 1].every((k) => axisNamesOf(`${columns[k]}`).some(({ system, axis }) => system === 'geographic' && axis === k));

export const namesAxes = (names: readonly string[]): boolean => findAxes(names).length > 0;

/** The columns named as one point's coordinates, in the order x, y, z: longitude and easting come first. */
export function pickAxes(names: readonly string[]): { picks: number[]; isAttribute: boolean } | undefined {
  const sets = findAxes(names);
  if (sets.length === 0) return undefined;
  const picks = [...new Set(sets.flatMap(({ columns }) => columns.flat()))];
  const isAttribute = sets[0].rank === ATTRIBUTE;
  if (picks.length === sets[0].columns.length || isAttribute) return { picks, isAttribute };
  throw parseError(
    `More than one set of columns is named like coordinates: ${listNames(picks.map((column) => names[column]))}. ` +
      "Choose with the option 'columns'.",
  );
}

import { type Notation, readSpelled } from '../text/spelling';
import { namesAxes } from './axes';
import { axisNamesOf } from './axis-names';

/** How a coordinate that is named as a longitude or a latitude gets its sign. */
export interface Angle {
  readonly isLatitude: boolean;
  /** The field that holds each row's hemisphere, or -1. */
  readonly marker: number;
  /** Whether the name says that the numbers count west or south, as "Longitude (°W)" does. */
  readonly isReversed: boolean;
}

const HEMISPHERES = [/^(?:e|east|w|west)$/i, /^(?:n|north|s|south)$/i];
const REVERSED = [/(?:^|[^a-z])(?:w|west)(?![a-z])/i, /(?:^|[^a-z])(?:s|south)(?![a-z])/i];
const FORWARD = /(?:^|[^a-z])(?:[en]|east|north)(?![a-z])/i;
const SEXAGESIMAL =
  /^([nsew]?)\s*([+\u2212-]?)(\d+(?:[.,]\d+)?)(?:[°ºd:\s]\s*(?:(\d+(?:[.,]\d+)?)(?:['′’m:\s]\s*(?:(\d+(?:[.,]\d+)?)\s*(?:["″”]|'')?)?)?)?)?\s*([nsew]?)$/i;

/** For each coordinate, how it is signed if it is an angle. `cellsOf` gives a sample of the cells of a field. */
export function findAngles(
  names: readonly (string | undefined)[],
  picks: readonly number[],
  cellsOf: (field: number) => readonly string[],
): (Angle | undefined)[] {
  const axes = picks.map((pick) => axisNamesOf(names[pick] ?? '').find(({ system }) => system === 'geographic')?.axis);
  if (!axes.includes(0) || !axes.includes(1) || !namesAxes(picks.map((pick) => names[pick] ?? ''))) return [];
  return picks.map((pick, position) => {
    const axis = axes[position];
    if (axis === undefined) return undefined;
    const name = names[pick] ?? '';
    const isSigned = cellsOf(pick).some((cell) => /^[\u2212-]/.test(cell));
    // Letters further off may be anything, such as the way that a house faces, unless their name says otherwise.
    const isMarker = (field: number): boolean => {
      const cells = cellsOf(field).filter((cell) => cell !== '');
      const isNamed = /^(?:n[/_ ]?s|e[/_ ]?w)$|hemi|(?:lat|lon|lng)/i.test(names[field] ?? '');
      const isMeant = isNamed || (field === pick + 1 && !isSigned);
      return isMeant && cells.length > 0 && cells.every((cell) => HEMISPHERES[axis].test(cell));
    };
    const marker = [pick + 1, ...names.keys()].find((field) => field < names.length && isMarker(field)) ?? -1;
    const isReversed = marker < 0 && !isSigned && REVERSED[axis].test(name) && !FORWARD.test(name);
    return { isLatitude: axis === 1, marker, isReversed };
  });
}

/** Whether a plain number in the cell is not yet the coordinate. */
export const needsSign = (angle: Angle | undefined): boolean => !!angle && (angle.marker >= 0 || angle.isReversed);

/** Degrees from a cell such as `33.9`, `33.9°S` or `33°54'10"S`, and the cell of its hemisphere, if any; or NaN. */
export function readAngle(cell: string, marked: string, { isLatitude, isReversed }: Angle, notation: Notation): number {
  let degrees = readSpelled(cell, notation);
  let hemisphere = marked;
  const parts = Number.isNaN(degrees) && cell.length < 64 && /[^\d.,+-]/.test(cell) && SEXAGESIMAL.exec(cell.trim());
  if (parts) {
    const [, before, sign, , , , after] = parts;
    const [whole, minutes, seconds] = parts.slice(3, 6).map((part = '0') => Number(part.replace(',', '.')));
    const size = minutes < 60 && seconds < 60 ? whole + (minutes + seconds / 60) / 60 : Number.NaN;
    degrees = sign === '' || sign === '+' ? size : -size;
    hemisphere = before + after || marked;
  }
  if (hemisphere === '') return isReversed ? 0 - degrees : degrees;
  // A receiver's 4807.038 is 48° 07.038', and must not pass for degrees.
  if (!HEMISPHERES[Number(isLatitude)].test(hemisphere) || Math.abs(degrees) > (isLatitude ? 90 : 360))
    return Number.NaN;
  return /^[sw]/i.test(hemisphere) ? 0 - Math.abs(degrees) : degrees;
}

/** What a person should know about these signs. */
export function notesOnAngles(
  angles: readonly (Angle | undefined)[],
  names: readonly (string | undefined)[],
  picks: readonly number[],
): string[] {
  return angles.flatMap((angle, axis) => {
    if (!angle || !needsSign(angle)) return [];
    const way = angle.isLatitude ? 'south' : 'west';
    const name = names[picks[axis]];
    return angle.isReversed
      ? [`Took ${name} to count ${way}, and made it negative.`]
      : [`Made ${name} negative where column ${names[angle.marker] || angle.marker + 1} says ${way}.`];
  });
}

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

/** Degrees, minutes and seconds. Only the last that is given may have a fraction. */
const SEXAGESIMAL =
  /^(\d+(?:[.,]\d+(?!.*\d))?)(?:[°ºd:\s]\s*(?:(\d+(?:[.,]\d+(?!.*\d))?)(?:['′’m:\s]\s*(?:(\d+(?:[.,]\d+)?)\s*(?:["″”]|'')?)?)?)?)?$/i;
/** A hemisphere, a sign, the size of the angle, and a hemisphere again. */
const SIGNED_ANGLE = /^([nsew]?)\s*([+\u2212-]?)(\d.*?)\s*([nsew]?)$/i;
/** In 33d54m10s, the last letter stands for seconds and not for south. */
const LETTER_FOR_SECONDS = /(?<=m\s*[\d.,]+)s|(?<=M\s*[\d.,]+)S(?=\s*[NSEW]$)/;
const LONGEST_ANGLE = 64;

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

/** The degrees in a cell that is no plain number, such as `33°54'10"S`, and the letter of its hemisphere, if any. */
function parseAngle(cell: string): { degrees: number; letter: string } | undefined {
  // Digits and marks alone are a number with the wrong decimal mark, which must be reported.
  if (cell.length >= LONGEST_ANGLE || !/[^\d.,+-]/.test(cell)) return undefined;
  const [, before, sign, text = '', after] = SIGNED_ANGLE.exec(cell.trim().replace(LETTER_FOR_SECONDS, '"')) ?? [];
  const parts = SEXAGESIMAL.exec(text);
  if (!parts) return undefined;
  const [whole, minutes, seconds] = parts.slice(1).map((part = '0') => Number(part.replace(',', '.')));
  if (minutes >= 60 || seconds >= 60) return undefined;
  const size = whole + (minutes + seconds / 60) / 60;
  return { degrees: sign === '' || sign === '+' ? size : -size, letter: before + after };
}

/** Degrees from a cell such as `33.9`, `33.9°S` or `33°54'10"S`, and the cell of its hemisphere, if any; or NaN. */
export function readAngle(cell: string, marked: string, { isLatitude, isReversed }: Angle, notation: Notation): number {
  const plain = readSpelled(cell, notation);
  const parsed = Number.isNaN(plain) ? parseAngle(cell) : undefined;
  const degrees = parsed?.degrees ?? plain;
  const hemisphere = parsed?.letter || marked;
  // Subtracting from zero gives no negative zero.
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

import { wordsOfName } from './names';

/** How surely a name is a coordinate's, from the surest: x, position_x, pickup_x, and normal_x, which is none. */
export const BARE = 0;
export const POSITION = 1;
export const COMPOUND = 2;
export const ATTRIBUTE = 3;

/** One way to read a column's name as an axis. */
export interface AxisName {
  readonly system: 'cartesian' | 'geographic' | 'survey' | 'numbered';
  readonly axis: number;
  /** The rest of the name, which the axes of one point share: "pickup" for pickup_latitude. */
  readonly stem: string;
  readonly rank: number;
}

const POSITION_STEM =
  /^(?:p|pt|pos|positions?|points?|coords?|coordinates?|loc|location|vertex|vertices|geometry|utm)$/;
const ATTRIBUTE_STEM =
  /^(?:[nvfs]|normals?|norm|vel|velocity|forces?|acc|accel|acceleration|momentum|disp|displacement|gradient|err|error|sigma|std|sd|stdev|uv|tex|color|rot|rotation|scale|size)$/;
const LONGITUDE = /longitude?|long|lon|lng|längengrad/;
const LATITUDE = /latitude?|lat|breitengrad/;
const SURVEY = [
  /^(?:eastings?|east|rechtswert|ostwert)$/,
  /^(?:northings?|north|hochwert|nordwert)$/,
  /^(?:elevation|elev|el|height|altitude|alt|level|rl|höhe|hoehe|z|h)$/,
];

function rankOf(stem: readonly string[]): number {
  if (stem.length === 0) return BARE;
  if (stem.some((word) => ATTRIBUTE_STEM.test(word))) return ATTRIBUTE;
  return stem.every((word) => POSITION_STEM.test(word)) ? POSITION : COMPOUND;
}

/** Parts an axis letter from what it is run together with, where that is a known word or a number: px, xpos, x1. */
function splitLetter(word: string): string[] {
  const isKnown = (rest: string): boolean =>
    POSITION_STEM.test(rest) || ATTRIBUTE_STEM.test(rest) || /^\d+$/.test(rest);
  if (/^[xyz]./.test(word) && isKnown(word.slice(1))) return [word[0], word.slice(1)];
  return /\D[xyz]$/.test(word) && isKnown(word.slice(0, -1)) ? [word.slice(0, -1), word.slice(-1)] : [word];
}

/** Longitude or latitude may stand anywhere in a word, as in the census's INTPTLAT or in lat1. */
function geographicNames(words: readonly string[], position: number): AxisName[] {
  return [LONGITUDE, LATITUDE].flatMap((pattern, axis) => {
    if (!pattern.test(words[position])) return [];
    const parts = words.toSpliced(position, 1, ...words[position].replace(pattern, ' ').split(' '));
    // A hemisphere is no part of the stem: lat_n goes with lon_w.
    const stem = parts.filter((word) => !/^(?:[nsew]|north|south|east|west)?$/.test(word));
    return [{ system: 'geographic', axis, stem: stem.join(' '), rank: rankOf(stem) }];
  });
}

/** Every way in which a name can be that of an axis. It counts only if another column completes the point. */
export function axisNamesOf(name: string): AxisName[] {
  const words = wordsOfName(name).flatMap(splitLetter);
  return words.flatMap((word, position) => {
    const rest = words.toSpliced(position, 1);
    const [stem, rank] = [rest.join(' '), rankOf(rest)];
    const found = geographicNames(words, position);
    if (/^[xyz]$/.test(word)) found.push({ system: 'cartesian', axis: 'xyz'.indexOf(word), stem, rank });
    const surveyed = SURVEY.findIndex((pattern) => pattern.test(word));
    // A plain "east" is as often the direction of something else, such as of the wind.
    const isSure = rank === BARE || !/^(?:east|north)$/.test(word);
    if (surveyed >= 0 && isSure) found.push({ system: 'survey', axis: surveyed, stem, rank });
    // ParaView numbers the axes: Points_0, Points:1.
    if (/^\d\d?$/.test(word) && rank === POSITION && rest.every((part) => part.length > 2))
      found.push({ system: 'numbered', axis: Number(word), stem, rank });
    return found;
  });
}

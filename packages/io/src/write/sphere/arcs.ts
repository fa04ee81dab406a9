// A map joins places by straight lines in longitude and latitude, so an arc of a great circle needs places along it.

import { countBefore } from '../shape/lists';

export const RADIANS_PER_DEGREE: number = Math.PI / 180;
/** How far a drawn line may stray from its arc, in degrees: about 100 m on the Earth. */
const MOST_STRAY = 1e-3;
/** An arc may cross its chord at the middle and still stray elsewhere, so no piece is longer than this, in degrees. */
const LONGEST_PIECE = 4;
/** Degrees within which a place counts as on a pole or the antimeridian: a micrometer or so on the Earth. */
export const NEGLIGIBLE = 1e-11;

/** Longitude and latitude, in degrees. */
export type Place = readonly [number, number];

/** The same meridian, above -180 and up to 180. One that is all but the antimeridian becomes it. */
export function principal(longitude: number): number {
  const turned = longitude - 360 * Math.round(longitude / 360);
  return 180 - Math.abs(turned) < NEGLIGIBLE ? 180 : turned;
}

/** The step east from one longitude to another, the short way round. */
export const eastward = (from: number, to: number): number => to - from - 360 * Math.round((to - from) / 360);

export const isPole = ([, latitude]: Place): boolean => Math.abs(latitude) === 90;

/** The latitude at which the arc from one place east to another crosses a meridian. */
function latitudeOnArc(west: Place, east: Place, longitude: number): number {
  const sine = (from: number, to: number): number => Math.sin(eastward(from, to) * RADIANS_PER_DEGREE);
  const slope = ([, latitude]: Place): number => Math.tan(latitude * RADIANS_PER_DEGREE);
  const rise = slope(west) * sine(longitude, east[0]) + slope(east) * sine(west[0], longitude);
  return Math.atan2(rise, sine(west[0], east[0])) / RADIANS_PER_DEGREE;
}

/** The same for the straight line that a map draws between them. */
const latitudeOnLine = (west: Place, east: Place, longitude: number): number =>
  west[1] + ((east[1] - west[1]) * eastward(west[0], longitude)) / eastward(west[0], east[0]);

/** The places to put between two, from west to east. One of them is on the antimeridian if the arc crosses it. */
function placesEastward(west: Place, east: Place): Place[] {
  const width = eastward(west[0], east[0]);
  const crosses = west[0] > east[0] && west[0] !== 180;
  const longitude = crosses ? 180 : principal(west[0] + width / 2);
  const middle: Place = [longitude, latitudeOnArc(west, east, longitude)];
  if (!crosses) {
    const length = Math.hypot(width, east[1] - west[1]);
    const stray = (Math.abs(middle[1] - latitudeOnLine(west, east, longitude)) * width) / length;
    const isEquator = west[1] === 0 && east[1] === 0;
    if (width < 4 * NEGLIGIBLE || isEquator || (stray < MOST_STRAY && length < LONGEST_PIECE)) return [];
  }
  return [...placesEastward(west, middle), middle, ...placesEastward(middle, east)];
}

/** The places to put between the ends of an arc that passes no pole. The way back gets the same, so cells tile. */
export function placesBetween(from: Place, to: Place): Place[] {
  const step = eastward(from[0], to[0]);
  if (step === 0) return [];
  return step > 0 ? placesEastward(from, to) : placesEastward(to, from).reverse();
}

/** The places strictly between two meridians, of a list that is sorted from west to east. */
function placesWithin(sorted: readonly Place[], west: number, east: number): readonly Place[] {
  const start = countBefore(sorted, ([longitude]) => longitude <= west);
  const end = countBefore(sorted, ([longitude]) => longitude < east);
  return sorted.slice(start, end);
}

/** In a ring thinner than its lines stray, a line may pass a place on the wrong side. It is bent onto its arc there. */
export function untangle(ring: readonly Place[]): readonly Place[] {
  const sorted = ring.toSorted((a, b) => a[0] - b[0]);
  const bent: Place[] = [];
  for (const [k, from] of ring.entries()) {
    bent.push(from);
    if (isPole(from)) continue;
    const to = ring[(k + 1) % ring.length];
    const [west, east] = eastward(from[0], to[0]) > 0 ? [from, to] : [to, from];
    if (west[0] === east[0]) continue;
    for (const [longitude, latitude] of placesWithin(sorted, west[0] === 180 ? -180 : west[0], east[0])) {
      const onArc = latitudeOnArc(west, east, longitude);
      if (latitude === onArc || (latitude - onArc) * (latitude - latitudeOnLine(west, east, longitude)) > 0) continue;
      bent.push([longitude, onArc]);
      break;
    }
  }
  // Each bend is on a meridian that the ring had already, so this ends.
  return bent.length === ring.length ? ring : untangle(bent);
}

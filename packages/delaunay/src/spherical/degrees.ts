import { HullError } from '@hull/geom';

export const RADIANS_PER_DEGREE: number = Math.PI / 180;

/** The same meridian, above -180 and up to 180. Nothing is rounded. */
function principalLongitude(longitude: number): number {
  const turned = Math.abs(longitude) < 360 ? longitude : longitude % 360;
  return turned > 180 ? turned - 360 : turned <= -180 ? turned + 360 : turned;
}

/** A copy in which each place has one spelling. `nameOf` begins the error message for a bad latitude. */
export function canonicalPlaces(lonLat: Float64Array, nameOf: (index: number) => string): Float64Array {
  const places = new Float64Array(lonLat.length);
  for (let at = 0; at < lonLat.length; at += 2) {
    const latitude = lonLat[at + 1];
    if (Math.abs(latitude) > 90) {
      throw new HullError(
        'INVALID_INPUT',
        `${nameOf(at / 2)} has the latitude ${latitude}, which is beyond a pole. Give degrees, the longitude first.`,
      );
    }
    // Adding zero turns -0 into 0.
    places[at] = Math.abs(latitude) === 90 ? 0 : principalLongitude(lonLat[at]) + 0;
    places[at + 1] = latitude + 0;
  }
  return places;
}

/** `to - from` the short way round, with a small relative error even across the antimeridian. */
export function longitudeStep(from: number, to: number): number {
  const step = to - from;
  if (step > 180) return to - 180 - (from + 180);
  return step < -180 ? to + 180 - (from - 180) : step;
}

/** The cosine of a latitude, with a small relative error even beside a pole. */
export const parallelRadius = (latitude: number): number => Math.sin((90 - Math.abs(latitude)) * RADIANS_PER_DEGREE);

/** Writes the unit vector of a place to `target`, from position `at`. */
export function writeDirection(longitude: number, latitude: number, target: Float64Array, at: number): void {
  const radius = parallelRadius(latitude);
  target[at] = radius * Math.cos(longitude * RADIANS_PER_DEGREE);
  target[at + 1] = radius * Math.sin(longitude * RADIANS_PER_DEGREE);
  target[at + 2] = Math.sin(latitude * RADIANS_PER_DEGREE);
}

/** Writes the longitude and latitude of a unit vector to `target`, from position `at`. */
export function writePlace(x: number, y: number, z: number, target: Float64Array, at: number): void {
  target[at] = Math.atan2(y + 0, x + 0) / RADIANS_PER_DEGREE;
  target[at + 1] = Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS_PER_DEGREE + 0;
}

/** The straight distance between two places that are this many degrees of arc apart. */
export const chordOf = (degrees: number): number => 2 * Math.sin((Math.min(degrees, 180) * RADIANS_PER_DEGREE) / 2);

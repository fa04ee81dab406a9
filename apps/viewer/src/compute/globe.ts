import { MathUtils, Matrix4, SphereGeometry, Vector3 } from 'three';
import type { Layer } from '../model';
import { CAMERA_DIRECTION } from '../stage/styles';

/** A chord this long, about 3°, dips less below the sphere than the globe's body does. */
export const LONGEST_CHORD = 0.05;
const BODY_RADIUS = 0.998;
const GRATICULE_STEP = 15;
/** Points that are all this near their mean are a patch, which fills the stage. Otherwise the whole globe does. */
const PATCH_RADIUS = 0.8;

/** The unit vector of a place, with y toward the north pole. */
export const directionOf = (longitude: number, latitude: number): Vector3 =>
  new Vector3().setFromSphericalCoords(1, MathUtils.degToRad(90 - latitude), MathUtils.degToRad(longitude));

export const directionsOf = (lonLat: ArrayLike<number>): Vector3[] =>
  Array.from({ length: lonLat.length / 2 }, (_, i) => directionOf(lonLat[2 * i], lonLat[2 * i + 1]));

/** Puts the sphere on the stage, turned so that some places face the camera with north up. */
export class Globe {
  readonly #matrix: Matrix4;

  constructor(lonLat: Float64Array) {
    const directions = directionsOf(lonLat);
    const mean = directions
      .reduce((sum, direction) => sum.add(direction), new Vector3())
      .divideScalar(directions.length || 1);
    const radius = directions.reduce((most, direction) => Math.max(most, direction.distanceTo(mean)), 0);
    const isPatch = radius > 0 && radius < PATCH_RADIUS;
    const center = isPatch ? mean : new Vector3();
    const size = isPatch ? radius : 1;
    const facing = (direction: Vector3): Matrix4 =>
      new Matrix4().lookAt(direction, new Vector3(), new Vector3(0, 1, 0));
    this.#matrix = facing(new Vector3(...CAMERA_DIRECTION))
      .multiply(facing(mean).invert())
      .scale(new Vector3().setScalar(1 / size))
      .multiply(new Matrix4().makeTranslation(center.clone().negate()));
  }

  /** Stage positions for flat vectors. */
  place(vectors: ArrayLike<number>): Float32Array {
    const positions = new Float32Array(vectors.length);
    const point = new Vector3();
    for (let at = 0; at < vectors.length; at += 3)
      point.fromArray(vectors, at).applyMatrix4(this.#matrix).toArray(positions, at);
    return positions;
  }

  /** Stage positions for flat longitudes and latitudes. */
  project(lonLat: ArrayLike<number>): Float32Array {
    return this.place(directionsOf(lonLat).flatMap((direction) => direction.toArray()));
  }

  /** The body, which hides the far side, and its meridians and parallels. */
  backdrop(): Layer[] {
    const body = new SphereGeometry(BODY_RADIUS, 128, 64);
    const lines: number[] = [];
    for (let line = 0; line < 360; line += GRATICULE_STEP) {
      for (let along = -90; along < 90; along += 2) lines.push(line, along, line, along + 2);
      if (line > 0 && line < 180)
        for (let along = 0; along < 360; along += 2) lines.push(along, line - 90, along + 2, line - 90);
    }
    return [
      {
        style: 'globe',
        positions: this.place(body.getAttribute('position').array),
        index: Uint32Array.from(body.index?.array ?? []),
      },
      { style: 'graticule', positions: this.project(lines) },
    ];
  }
}

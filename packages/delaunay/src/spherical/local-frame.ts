import { EPSILON } from '@hull/geom/internal';
import { longitudeStep, parallelRadius, RADIANS_PER_DEGREE } from './degrees';
import type { Directions } from './directions';
import { cosine, sine } from './small-angles';

/** A chord's components are each within this share of its length, and a product of two within it too. */
const CHORD_ERROR = 32 * EPSILON;
/** Below this, a product of two chords may have lost digits to underflow. */
const LEAST_NORMAL = 1e-120;
const HALF_RADIANS = RADIANS_PER_DEGREE / 2;

/** The step from the frame's site to another: east, north, and down toward the center of the sphere. */
export class Chord {
  east = 0;
  north = 0;
  drop = 0;
}

/** A unit vector in the frame, and how far from the truth it may be. */
export class Corner {
  east = 0;
  north = 0;
  up = 0;
  error = 0;
}

/**
 * The sphere as seen from one site. Chords come from differences of degrees by the haversine formulas, so that they
 * keep all their digits however short they are, which differences of unit vectors would not.
 */
export class LocalFrame {
  readonly #directions: Directions;
  /** For each site, the cosine of its latitude. */
  readonly #radii: Float64Array;

  constructor(directions: Directions) {
    this.#directions = directions;
    this.#radii = new Float64Array(directions.count);
    for (let i = 0; i < directions.count; i++) this.#radii[i] = parallelRadius(directions.places[2 * i + 1]);
  }

  findChord(from: number, to: number, chord: Chord): void {
    const { places, coordinates } = this.#directions;
    const across = longitudeStep(places[2 * from], places[2 * to]) * HALF_RADIANS;
    const along = (places[2 * to + 1] - places[2 * from + 1]) * HALF_RADIANS;
    const acrossSine = sine(across);
    const alongSine = sine(along);
    const width = 2 * this.#radii[to] * acrossSine;
    chord.east = width * cosine(across);
    chord.north = 2 * alongSine * cosine(along) + coordinates[3 * from + 2] * width * acrossSine;
    chord.drop = 2 * alongSine * alongSine + this.#radii[from] * width * acrossSine;
  }

  /** Writes a corner of the frame at `site` to `target`, from position `at`, as a vector of the whole sphere. */
  writeGlobal(site: number, { east, north, up }: Corner, target: Float64Array, at: number): void {
    const { coordinates } = this.#directions;
    const radius = this.#radii[site];
    const height = coordinates[3 * site + 2];
    // A pole's longitude is 0.
    const front = radius === 0 ? 1 : coordinates[3 * site] / radius;
    const side = radius === 0 ? 0 : coordinates[3 * site + 1] / radius;
    const outward = up * radius - north * height;
    target[at] = outward * front - east * side;
    target[at + 1] = outward * side + east * front;
    target[at + 2] = up * height + north * radius;
  }
}

/** Finds the center of the circle that runs counter-clockwise through the frame's site and the ends of two chords. */
export function findCorner(first: Chord, second: Chord, corner: Corner): void {
  const east = first.drop * second.north - first.north * second.drop;
  const north = first.east * second.drop - first.drop * second.east;
  const up = first.east * second.north - first.north * second.east;
  const length = Math.sqrt(east * east + north * north + up * up);
  const scale = 1 / length;
  corner.east = east * scale;
  corner.north = north * scale;
  corner.up = up * scale;
  // On the unit sphere a chord's square is twice its drop.
  const firstLength = Math.sqrt(2 * first.drop);
  const secondLength = Math.sqrt(2 * second.drop);
  const reach = firstLength + secondLength + Math.abs(corner.east) + Math.abs(corner.north);
  corner.error = length > LEAST_NORMAL ? CHORD_ERROR * firstLength * secondLength * reach * scale : Infinity;
}

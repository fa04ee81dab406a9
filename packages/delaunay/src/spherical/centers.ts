import { unitVector } from '@hull/geom/internal';
import { type Connectivity, NONE } from '../mesh';
import { writePlace } from './degrees';
import type { Directions } from './directions';
import { Chord, Corner, findCorner, type LocalFrame } from './local-frame';

/** How far a center may be from the truth, in radians: six micrometers on the Earth. Most are far nearer. */
export const CENTER_ERROR = 1e-12;

/** The Voronoi vertices: the centers of the empty circles of a closed surface of triangles. */
export class Centers {
  /** A unit vector for each triangle. */
  readonly vectors: Float64Array;
  /** The same as longitudes and latitudes. */
  readonly places: Float64Array;
  /** For each triangle, the first that has its center. That one stands for the Voronoi vertex. */
  readonly leaders: Int32Array;
  readonly #directions: Directions;
  readonly #surface: Connectivity;

  /** Centers whose straight distance is at most `tolerance` are one. */
  constructor(directions: Directions, frame: LocalFrame, surface: Connectivity, tolerance: number) {
    const count = surface.simplices.length / 3;
    this.#directions = directions;
    this.#surface = surface;
    this.vectors = new Float64Array(3 * count);
    this.places = new Float64Array(2 * count);
    this.leaders = new Int32Array(count).fill(NONE);
    this.#locate(frame);
    this.#group(tolerance);
  }

  /** The square of the straight distance between two triangles' centers. */
  squaredDistance(a: number, b: number): number {
    const { vectors } = this;
    const x = vectors[3 * a] - vectors[3 * b];
    const y = vectors[3 * a + 1] - vectors[3 * b + 1];
    const z = vectors[3 * a + 2] - vectors[3 * b + 2];
    return x * x + y * y + z * z;
  }

  #locate(frame: LocalFrame): void {
    const { vectors, places } = this;
    const { simplices } = this.#surface;
    const [first, second, corner] = [new Chord(), new Chord(), new Corner()];
    for (let triangle = 0, at = 0; at < simplices.length; triangle++, at += 3) {
      // A thin triangle is seen badly from its sharp corner, so each corner has a try.
      let isFound = false;
      for (let k = 0; k < 3 && !isFound; k++) {
        const site = simplices[at + k];
        frame.findChord(site, simplices[at + ((k + 1) % 3)], first);
        frame.findChord(site, simplices[at + ((k + 2) % 3)], second);
        findCorner(first, second, corner);
        frame.writeGlobal(site, corner, vectors, at);
        isFound = corner.error < CENTER_ERROR / 2;
      }
      if (!isFound) {
        vectors.set(unitVector(this.#directions.normal(simplices[at], simplices[at + 1], simplices[at + 2]), 3), at);
      }
      writePlace(vectors[at], vectors[at + 1], vectors[at + 2], places, 2 * triangle);
    }
  }

  /** Triangles with one center fill a convex polygon, so a flood from the first reaches them all. */
  #group(tolerance: number): void {
    const { leaders } = this;
    const { neighbors } = this.#surface;
    const doubt = (tolerance + 2 * CENTER_ERROR) ** 2;
    const pending: number[] = [];
    for (let leader = 0; leader < leaders.length; leader++) {
      if (leaders[leader] !== NONE) continue;
      leaders[leader] = leader;
      for (let triangle: number | undefined = leader; triangle !== undefined; triangle = pending.pop()) {
        for (let k = 0; k < 3; k++) {
          const next: number = neighbors[3 * triangle + k];
          if (leaders[next] !== NONE) continue;
          const square = this.squaredDistance(leader, next);
          if (square > doubt) continue;
          if (square >= tolerance * tolerance && !this.#shareCircle(triangle, next)) continue;
          leaders[next] = leader;
          pending.push(next);
        }
      }
    }
  }

  #shareCircle(triangle: number, neighbor: number): boolean {
    const { simplices, neighbors } = this.#surface;
    const opposite = simplices[neighbors.indexOf(triangle, 3 * neighbor)];
    const at = 3 * triangle;
    return this.#directions.areOnOneCircle(simplices[at], simplices[at + 1], simplices[at + 2], opposite);
  }
}

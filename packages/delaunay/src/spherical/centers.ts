import { unitVector } from '@hull/geom/internal';
import { next, oppositeSide, previous } from '../constraints/sides';
import { type Connectivity, NONE } from '../mesh';
import { reachesOf } from '../voronoi/merged/reaches';
import { writePlace } from './degrees';
import { DIRECTION_ERROR, type Directions } from './directions';
import { Chord, Corner, findCorner, type LocalFrame } from './local-frame';

/** How far a center may be from the truth, in radians: six micrometers on the Earth. Most are far nearer. */
export const CENTER_ERROR = 1e-12;

/** What a vector loses on its way from a site's frame to that of the whole sphere. */
const FRAME_ERROR = 4 * DIRECTION_ERROR;

/** The Voronoi vertices: the centers of the empty circles of a closed surface of triangles. */
export class Centers {
  /** A unit vector for each triangle. */
  readonly vectors: Float64Array;
  /** How far each of them may be from the truth. */
  readonly errors: Float32Array;
  /** The vectors as longitudes and latitudes. */
  readonly places: Float64Array;
  /** For each triangle, the first that has its center. That one stands for the Voronoi vertex. */
  readonly leaders: Int32Array;
  readonly #directions: Directions;
  readonly #surface: Connectivity;
  /** With a tolerance, how far a corner of each site's cell may move. */
  readonly #reaches: Float64Array | undefined;
  readonly #first = new Chord();
  readonly #second = new Chord();
  readonly #corner = new Corner();

  /** Centers whose straight distance is at most `tolerance` are one, unless that would squeeze a cell away. */
  constructor(directions: Directions, frame: LocalFrame, surface: Connectivity, tolerance: number) {
    const count = surface.simplices.length / 3;
    this.#directions = directions;
    this.#surface = surface;
    this.vectors = new Float64Array(3 * count);
    this.errors = new Float32Array(count);
    this.places = new Float64Array(2 * count);
    this.leaders = new Int32Array(count).fill(NONE);
    for (let triangle = 0; triangle < count; triangle++) this.#locate(frame, triangle);
    const { coordinates: points, count: pointCount, dimension } = directions;
    const edges = { points, pointCount, dimension, simplices: surface.simplices, rank: 2 };
    this.#reaches = tolerance > 0 ? reachesOf(edges, tolerance) : undefined;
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

  #locate(frame: LocalFrame, triangle: number): void {
    const { vectors } = this;
    const { simplices } = this.#surface;
    const corner = this.#corner;
    const at = 3 * triangle;
    // A thin triangle is seen badly from its sharp corner, so each corner has a try.
    let isFound = false;
    for (let slot = at; slot < at + 3 && !isFound; slot++) {
      frame.findChord(simplices[slot], simplices[next(slot)], this.#first);
      frame.findChord(simplices[slot], simplices[previous(slot)], this.#second);
      findCorner(this.#first, this.#second, corner);
      frame.writeGlobal(simplices[slot], corner, vectors, at);
      isFound = corner.error < CENTER_ERROR / 2;
    }
    if (!isFound) {
      vectors.set(unitVector(this.#directions.normal(simplices[at], simplices[at + 1], simplices[at + 2]), 3), at);
    }
    this.errors[triangle] = FRAME_ERROR + (isFound ? 2 * corner.error : 0);
    writePlace(vectors[at], vectors[at + 1], vectors[at + 2], this.places, 2 * triangle);
  }

  /** Triangles with one center fill a convex polygon, so a flood from the first reaches them all. */
  #group(tolerance: number): void {
    const { leaders } = this;
    const pending: number[] = [];
    for (let leader = 0; leader < leaders.length; leader++) {
      if (leaders[leader] !== NONE) continue;
      leaders[leader] = leader;
      this.#spread(leader, tolerance, pending);
      while (pending.length > 0) this.#spread(pending.pop() as number, tolerance, pending);
    }
  }

  /** Passes a triangle's leader on to the neighbors that have its center, and queues them. */
  #spread(triangle: number, tolerance: number, pending: number[]): void {
    const { leaders } = this;
    const doubt = tolerance + 2 * CENTER_ERROR;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const neighbor = this.#surface.neighbors[side];
      if (leaders[neighbor] !== NONE) continue;
      const square = this.squaredDistance(leaders[triangle], neighbor);
      if (square > doubt * doubt) continue;
      if (square >= this.#reachOf(neighbor) ** 2 && !this.#sharesCircle(side)) continue;
      leaders[neighbor] = leaders[triangle];
      pending.push(neighbor);
    }
  }

  /** How far a triangle's center may move. */
  #reachOf(triangle: number): number {
    const reaches = this.#reaches;
    const { simplices } = this.#surface;
    const at = 3 * triangle;
    return reaches ? Math.min(reaches[simplices[at]], reaches[simplices[at + 1]], reaches[simplices[at + 2]]) : 0;
  }

  #sharesCircle(side: number): boolean {
    const { simplices, neighbors } = this.#surface;
    const opposite = simplices[oppositeSide(neighbors, side)];
    return this.#directions.areOnOneCircle(simplices[side], simplices[next(side)], simplices[previous(side)], opposite);
  }
}

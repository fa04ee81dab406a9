// Lasserre's recursion (1983): a face is the union of the pyramids from one of its vertices over its other facets.
// Every term is positive, so a sum is as accurate as its factors, however thin the cell.

import { narrow, type Wide, wide, wideProduct } from '../../arithmetic/wide';
import { type Corner, isRay } from './corner';
import { facetsOf } from './facets';
import type { Shape } from './shape';

interface Mass {
  /** The face's content over the content of the parallelotope that the normals of its walls span. */
  readonly size: Wide;
  readonly centroid: readonly number[];
}

/** Measures a cell and its faces, each face once. */
export class Measure {
  readonly #shape: Shape;
  readonly #coordinatesOf: (vertex: Corner) => readonly number[];
  readonly #known = new Map<string, Mass>();

  /** Centroids are weighted means of the vertices' `coordinatesOf`. */
  constructor(shape: Shape, coordinatesOf: (vertex: Corner) => readonly number[]) {
    this.#shape = shape;
    this.#coordinatesOf = coordinatesOf;
  }

  /** Of a bounded cell. */
  whole(): { volume: number; centroid: readonly number[] } {
    const { size, centroid } = this.#massOf(this.#shape.vertices, []);
    return { volume: narrow(size), centroid };
  }

  area(wall: number): number {
    const { frame, facets, lines } = this.#shape;
    const corners = facets.get(wall) as Corner[];
    if (lines.length > 0 || corners.some(isRay)) return Infinity;
    return narrow(wideProduct(this.#massOf(corners, [wall]).size, frame.normalLength(frame.wall(wall))));
  }

  /** Of the face where `walls`, which are independent and ascending, meet. */
  #massOf(corners: readonly Corner[], walls: readonly number[]): Mass {
    const key = walls.join();
    let mass = this.#known.get(key);
    if (!mass) {
      mass = corners.length === 1 ? this.#ofVertex(corners[0], walls) : this.#ofPyramids(corners, walls);
      this.#known.set(key, mass);
    }
    return mass;
  }

  #ofVertex(vertex: Corner, walls: readonly number[]): Mass {
    const { value, exponent } = this.#shape.frame.determinant(walls);
    return { size: wide(1 / Math.abs(value), -exponent), centroid: this.#coordinatesOf(vertex) };
  }

  #ofPyramids(corners: readonly Corner[], walls: readonly number[]): Mass {
    const { frame } = this.#shape;
    const [apex] = corners;
    const pyramids: Mass[] = [];
    for (const [wall, on] of facetsOf(corners, frame.dimension)) {
      if (on[0] === apex) continue;
      const base = this.#massOf(on, [...walls, wall].sort(ascending));
      pyramids.push({ size: wideProduct(frame.clearance(apex, frame.wall(wall)), base.size), centroid: base.centroid });
    }

    const rank = frame.dimension - walls.length;
    const unit = pyramids.reduce((most, { size }) => Math.max(most, size.exponent), -Infinity);
    const total = pyramids.reduce((sum, { size }) => sum + narrow(size, unit), 0);
    // A pyramid's centroid lies rank / (rank + 1) of the way from its apex to that of its base.
    const centroid = this.#coordinatesOf(apex).map((x) => x / (rank + 1));
    for (const pyramid of pyramids) {
      const share = (narrow(pyramid.size, unit) / total) * (rank / (rank + 1));
      for (let axis = 0; axis < centroid.length; axis++) centroid[axis] += share * pyramid.centroid[axis];
    }
    return { size: wide(total / rank, unit), centroid };
  }
}

const ascending = (a: number, b: number): number => a - b;

import { toRows } from '@hull/geom/internal';
import { piecesOf } from '../polygons/pieces';
import type { Triangulation } from '../triangulation';
import { boundaryOf } from './boundary';
import type { AlphaShapeJSON } from './json';
import { volumeOf } from './volume';

/** The Delaunay simplices up to a circumradius. Indexes refer to the input; derived data is computed on first use. */
export class AlphaShape {
  /** The triangulation that the simplices are taken from. */
  readonly triangulation: Triangulation;
  /** Coordinates per point. */
  readonly dimension: number;
  /** The dimension of the flat that the points span. */
  readonly rank: number;
  /** The option `radius`, or the distance that `'auto'` chose. */
  readonly radius: number;
  /** `rank + 1` point indexes a simplex, in the triangulation's order and orientation. */
  readonly simplices: Uint32Array;
  /** The number of simplices. */
  readonly simplexCount: number;
  readonly #kept: Uint8Array;
  #boundary: Uint32Array | undefined;
  #volume: number | undefined;
  #polygons: Uint32Array[][] | undefined;

  /** @internal */
  constructor(triangulation: Triangulation, radius: number, kept: Uint8Array) {
    const width = triangulation.rank + 1;
    this.triangulation = triangulation;
    this.dimension = triangulation.dimension;
    this.rank = triangulation.rank;
    this.radius = radius;
    this.simplexCount = kept.reduce((count, flag) => count + flag, 0);
    this.simplices = new Uint32Array(this.simplexCount * width);
    for (let simplex = 0, at = 0; simplex < kept.length; simplex++) {
      if (!kept[simplex]) continue;
      for (let k = 0; k < width; k++) this.simplices[at++] = triangulation.simplices[simplex * width + k];
    }
    this.#kept = kept;
  }

  /**
   * `rank` point indexes a facet, oriented like a hull's: the shape is on the left of an edge in 2-d, and a triangle
   * runs counter-clockwise from outside in 3-d.
   */
  get boundary(): Uint32Array {
    this.#boundary ??= boundaryOf(this.triangulation, this.#kept);
    return this.#boundary;
  }

  /** The number of facets in `boundary`. */
  get boundaryCount(): number {
    return this.rank > 0 ? this.boundary.length / this.rank : 0;
  }

  /** The area in 2-d, and 0 when the points are flat. */
  get volume(): number {
    this.#volume ??= volumeOf(this.triangulation, this.#kept);
    return this.#volume;
  }

  /**
   * For 2-d points, each piece as rings of point indexes: its outline counter-clockwise (y up), then its holes
   * clockwise. A ring does not repeat its first point. Empty in other dimensions.
   */
  get polygons(): readonly (readonly Uint32Array[])[] {
    if (this.dimension !== 2 || this.rank !== 2) return [];
    this.#polygons ??= piecesOf(this.triangulation, this.#kept).map(({ rings }) =>
      rings.map((ring) => Uint32Array.from(ring)),
    );
    return this.#polygons;
  }

  /** The same fields with nested arrays, for `JSON.stringify`. The triangulation has its own. */
  toJSON(): AlphaShapeJSON {
    const { dimension, rank, radius, simplexCount, boundaryCount, volume } = this;
    return {
      dimension,
      rank,
      radius,
      points: toRows(this.triangulation.points, dimension),
      simplexCount,
      simplices: toRows(this.simplices, rank + 1),
      boundaryCount,
      boundary: toRows(this.boundary, rank),
      volume,
      polygons: this.polygons.map((rings) => rings.map((ring) => Array.from(ring))),
    };
  }
}

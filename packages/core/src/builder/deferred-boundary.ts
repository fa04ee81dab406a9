import type { Boundary, HullStats } from '../boundary';

/** A copy of a boundary of full rank, which is made only when it is read. Until then a shortcut may answer `contains`. */
export class DeferredBoundary implements Boundary {
  readonly dimension: number;
  readonly rank: number;
  readonly shortcut: (point: Float64Array) => boolean | undefined;
  readonly #original: () => Boundary;
  #vertices: Uint32Array | undefined;
  #coordinates: Float64Array | undefined;
  #corners: Uint32Array | undefined;
  #neighbors: Int32Array | undefined;

  constructor(dimension: number, original: () => Boundary, shortcut: (point: Float64Array) => boolean | undefined) {
    this.dimension = dimension;
    this.rank = dimension;
    this.shortcut = shortcut;
    this.#original = original;
  }

  get axes(): readonly number[] {
    return this.#original().axes;
  }

  get stats(): HullStats {
    return this.#original().stats;
  }

  get vertices(): Uint32Array {
    this.#vertices ??= this.#original().vertices.slice();
    return this.#vertices;
  }

  get coordinates(): Float64Array {
    this.#coordinates ??= this.#original().coordinates.slice();
    return this.#coordinates;
  }

  get corners(): Uint32Array {
    this.#corners ??= this.#original().corners.slice();
    return this.#corners;
  }

  get neighbors(): Int32Array {
    this.#neighbors ??= this.#original().neighbors.slice();
    return this.#neighbors;
  }
}

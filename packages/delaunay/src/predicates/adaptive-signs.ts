import { incircle, insphere, orient2d, orient3d } from 'robust-predicates';

/** Settles the signs that the kernel's filters leave in doubt, by Shewchuk's adaptive arithmetic. */
export class AdaptiveSigns {
  readonly #dimension: number;
  readonly #view: () => Float64Array;
  #coordinates: Float64Array;

  /** `view` gives the sites' coordinates in the kernel's memory. */
  constructor(dimension: number, view: () => Float64Array) {
    this.#dimension = dimension;
    this.#view = view;
    this.#coordinates = view();
  }

  /** The sign of det[a - p, b - p, c - p], or in the plane of det[a - p, b - p]. */
  adaptiveOrientation(p: number, a: number, b: number, c: number): number {
    const x = this.#read();
    // In the plane, the library's orientation is for a y axis that points down.
    if (this.#dimension === 2) {
      return Math.sign(orient2d(x[2 * p], x[2 * p + 1], x[2 * b], x[2 * b + 1], x[2 * a], x[2 * a + 1]));
    }
    // biome-ignore format: a point a line
    return Math.sign(orient3d(
      x[3 * a], x[3 * a + 1], x[3 * a + 2],
      x[3 * b], x[3 * b + 1], x[3 * b + 2],
      x[3 * c], x[3 * c + 1], x[3 * c + 2],
      x[3 * p], x[3 * p + 1], x[3 * p + 2],
    ));
  }

  /** 1 when p is inside the sphere, or the circle, through a positive simplex; 0 when on it; -1 when outside. */
  adaptiveInSphere(p: number, a: number, b: number, c: number, d: number): number {
    const x = this.#read();
    if (this.#dimension === 2) {
      // biome-ignore format: a point a line
      return Math.sign(incircle(
        x[2 * a], x[2 * a + 1],
        x[2 * b], x[2 * b + 1],
        x[2 * c], x[2 * c + 1],
        x[2 * p], x[2 * p + 1],
      ));
    }
    // biome-ignore format: a point a line
    return Math.sign(insphere(
      x[3 * a], x[3 * a + 1], x[3 * a + 2],
      x[3 * b], x[3 * b + 1], x[3 * b + 2],
      x[3 * c], x[3 * c + 1], x[3 * c + 2],
      x[3 * d], x[3 * d + 1], x[3 * d + 2],
      x[3 * p], x[3 * p + 1], x[3 * p + 2],
    ));
  }

  #read(): Float64Array {
    // A view is emptied when the memory grows.
    if (this.#coordinates.length === 0) this.#coordinates = this.#view();
    return this.#coordinates;
  }
}

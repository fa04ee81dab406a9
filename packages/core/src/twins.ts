import type { ScaledPoints } from '@hull/geom/internal';

/** Equal points go by their lowest index, whichever of them became the vertex. */
export class Twins {
  readonly #points: ScaledPoints;
  /** For a vertex, the lowest point that equals it, if that is another. */
  #lower: Map<number, number> | undefined = undefined;

  constructor(points: ScaledPoints) {
    this.#points = points;
  }

  /** Whether a point equals a vertex. If so, that is remembered. */
  match(vertex: number, point: number): boolean {
    if (!this.#points.equal(vertex, point)) return false;
    if (point < this.lowest(vertex)) this.#lower = (this.#lower ?? new Map()).set(vertex, point);
    return true;
  }

  lowest(vertex: number): number {
    return this.#lower?.get(vertex) ?? vertex;
  }
}

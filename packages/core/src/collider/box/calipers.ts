import type { Axes } from '../frame';
import type { Surface } from './surface';

/**
 * Measures boxes round a convex surface. Each of the six sides climbs along edges from the vertex that it touched last,
 * so a box that has turned a little costs a few steps. Round-off may stop a climb early, which makes this fit to guide a
 * search and not to measure its result.
 */
export class Calipers {
  readonly #points: Float64Array;
  /** The neighbors of vertex `v` are in `#adjacent`, from `#starts[v]` up to `#starts[v + 1]`. */
  readonly #starts: Uint32Array;
  readonly #adjacent: Uint32Array;
  readonly #touched = new Uint32Array(6);

  constructor({ points, corners }: Surface) {
    const starts = new Uint32Array(points.length / 3 + 1);
    for (let slot = 0; slot < corners.length; slot++) starts[corners[slot]]++;
    for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
    // Each list is filled from its end, which leaves `starts` at its beginning.
    const adjacent = new Uint32Array(corners.length);
    for (let slot = 0; slot < corners.length; slot++) {
      adjacent[--starts[corners[slot]]] = corners[slot % 3 === 2 ? slot - 2 : slot + 1];
    }
    this.#points = points;
    this.#starts = starts;
    this.#adjacent = adjacent;
  }

  /** The size of the box along one of its axes. */
  size(axes: Axes, k: number): number {
    const axis = axes[k];
    return this.#climb(2 * k, axis[0], axis[1], axis[2]) + this.#climb(2 * k + 1, -axis[0], -axis[1], -axis[2]);
  }

  volume(axes: Axes): number {
    return this.size(axes, 0) * this.size(axes, 1) * this.size(axes, 2);
  }

  #climb(side: number, x: number, y: number, z: number): number {
    const points = this.#points;
    const starts = this.#starts;
    const adjacent = this.#adjacent;
    let top = this.#touched[side];
    // On a face that looks the other way, round-off can hide every rise. The opposite side's vertex is then a better start.
    const opposite = this.#touched[side % 2 === 0 ? side + 1 : side - 1];
    let reach = x * points[3 * top] + y * points[3 * top + 1] + z * points[3 * top + 2];
    const rival = x * points[3 * opposite] + y * points[3 * opposite + 1] + z * points[3 * opposite + 2];
    if (rival > reach) {
      top = opposite;
      reach = rival;
    }
    for (let from = -1; from !== top; ) {
      from = top;
      for (let at = starts[from], end = starts[from + 1]; at < end; at++) {
        const vertex = adjacent[at];
        const height = x * points[3 * vertex] + y * points[3 * vertex + 1] + z * points[3 * vertex + 2];
        if (height > reach) {
          reach = height;
          top = vertex;
        }
      }
    }
    this.#touched[side] = top;
    return reach;
  }
}

import { type Mesh, NONE } from '../mesh';
import { allInSafeRange } from '../predicates/safe-range';
import { TriangleAreas } from './triangle-areas';

/** A query that is more triangles than this from the one before is left to a search, which has a better start. */
const MOST_STEPS = 24;

/**
 * Interpolates at 2-d queries that run along a row or a column, as pixels do, by walking from each to the next. It gives
 * what `Interpolator` would, bit for bit, and leaves every special case to that.
 */
export class InterpolatorAlongRows {
  readonly #mesh: Mesh;
  readonly #slivers: Uint8Array | undefined;
  readonly #query = new Float64Array(2);
  readonly #areas = new Float64Array(3);
  readonly #finder: TriangleAreas;

  /** For a mesh that fills the plane, with coordinates in the safe range. Its `slivers` are not interpolated in. */
  constructor(mesh: Mesh, slivers: Uint8Array | undefined) {
    this.#mesh = mesh;
    this.#slivers = slivers;
    this.#finder = new TriangleAreas(mesh, this.#areas);
  }

  /**
   * Fills `results` from `first` on, for as long as each query is in line with the one before. The walk begins at
   * triangle `start`. Returns the first query that is not answered.
   */
  follow(
    values: ArrayLike<number>,
    queries: Float64Array,
    first: number,
    start: number,
    results: Float64Array,
  ): number {
    const { simplices } = this.#mesh;
    const query = this.#query;
    const areas = this.#areas;
    let triangle = start;
    for (let i = first; i < results.length; i++) {
      query[0] = queries[2 * i];
      query[1] = queries[2 * i + 1];
      const isInLine = query[1] === queries[2 * i - 1] || query[0] === queries[2 * i - 2];
      triangle = isInLine && allInSafeRange(query) ? this.#walk(triangle) : NONE;
      if (triangle === NONE || this.#slivers?.[triangle]) return i;
      const total = areas[0] + areas[1] + areas[2];
      let sum = 0;
      for (let k = 0; k < 3; k++) {
        const share = areas[k] / total;
        if (share === 0) continue;
        const value = values[simplices[3 * triangle + k]];
        if (typeof value !== 'number') return i;
        sum += share * value;
      }
      results[i] = sum;
    }
    return results.length;
  }

  /** The triangle that holds the query, with its areas, and on an edge the lower of the two. NONE if that is not easy. */
  #walk(start: number): number {
    const { neighbors } = this.#mesh;
    const areas = this.#areas;
    let triangle = start;
    for (let steps = 0; steps < MOST_STEPS && triangle !== NONE; steps++) {
      const isAccurate = this.#finder.find(triangle, this.#query);
      let exit = 0;
      while (exit < 3 && areas[exit] >= 0) exit++;
      if (exit === 3) {
        exit = 0;
        while (exit < 3 && areas[exit] > 0) exit++;
        const across = exit < 3 ? neighbors[3 * triangle + exit] : NONE;
        if (across === NONE || across > triangle) return isAccurate ? triangle : NONE;
      }
      triangle = neighbors[3 * triangle + exit];
    }
    return NONE;
  }
}

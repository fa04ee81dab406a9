import { seededRandom } from '@hull/geom/internal';
import { isBeyondWall, type Shell, sideOf } from './convexity';
import type { Faults } from './faults';

/**
 * Finds the facet through which the ray from the center to a point leaves a convex shell, by stepping across any wall
 * that parts them. Walls are tried from a random one on, since a fixed order can circle for ever within a flat face.
 */
class Walker {
  readonly #shell: Shell;
  readonly #random = seededRandom(1);
  /** Half the extent of the hull along each axis, roughly. */
  readonly #reach: number[];
  readonly #divisions: number;
  /** For each cell of a coarse grid of directions, where the last walk in that direction ended. */
  readonly #starts: Uint32Array;

  constructor(shell: Shell) {
    const { space, center, rank, vertices, facetCount } = shell;
    this.#shell = shell;
    this.#reach = Array.from({ length: rank }, (_, k) =>
      vertices.reduce(
        (most, vertex) => Math.max(most, Math.abs(space.coordinate(vertex, k) - space.coordinate(center, k))),
        0,
      ),
    );
    this.#divisions = Math.ceil(facetCount ** (1 / (rank - 1)));
    this.#starts = new Uint32Array(8 * facetCount + 1);
  }

  facetToward(point: number): number {
    const { rank, neighbors } = this.#shell;
    const cell = this.#cellOf(point);
    let facet = this.#starts[cell];
    for (let passed = 0, slot = 0; passed < rank; ) {
      if (isBeyondWall(this.#shell, facet, slot, point)) {
        facet = neighbors[facet * rank + slot];
        slot = Math.floor(this.#random() * rank);
        passed = 0;
      } else {
        slot = (slot + 1) % rank;
        passed++;
      }
    }
    this.#starts[cell] = facet;
    return facet;
  }

  #cellOf(point: number): number {
    let longest = 0;
    for (let k = 0; k < this.#shell.rank; k++) longest = Math.max(longest, Math.abs(this.#offset(point, k)));
    let cell = 0;
    for (let k = 0; k < this.#shell.rank; k++) {
      const step = Math.round(((this.#offset(point, k) / longest + 1) * this.#divisions) / 2);
      cell = (cell * (this.#divisions + 1) + step) % this.#starts.length;
    }
    // NaN at the center itself, and after an overflow.
    return cell || 0;
  }

  #offset(point: number, k: number): number {
    const { space, center } = this.#shell;
    return (space.coordinate(point, k) - space.coordinate(center, k)) / this.#reach[k];
  }
}

/** Checks that no point repeats a vertex of a higher index and reports each that is outside. */
export function checkPoints(
  shell: Shell,
  pointCount: number,
  faults: Faults,
  onOutside: (point: number, facet: number) => void,
): void {
  const { space, rank, facets } = shell;
  const isVertex = new Uint8Array(pointCount);
  for (const vertex of shell.vertices) isVertex[vertex] = 1;
  const walker = new Walker(shell);
  for (let point = 0; point < pointCount; point++) {
    if (isVertex[point]) continue;
    const facet = walker.facetToward(point);
    const side = sideOf(shell, facet, point);
    if (side > 0) onOutside(point, facet);
    if (side !== 0) continue;
    for (const corner of facets.subarray(facet * rank, (facet + 1) * rank)) {
      let k = 0;
      while (k < rank && space.coordinate(corner, k) === space.coordinate(point, k)) k++;
      if (k === rank && point < corner) {
        faults.add(
          'late duplicates',
          `Vertex ${corner} repeats point ${point}, whose lower index should stand for both.`,
        );
      }
    }
  }
}

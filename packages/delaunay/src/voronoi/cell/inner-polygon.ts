import { isModerate, ROUNDING } from '../../arithmetic/rounding';
import { NONE } from '../../mesh';
import type { Dual } from '../dual';
import type { CellParts } from './cell';
import { MOST_VERTICES } from './inner-cell';
import { polygonMass } from './polygon-mass';
import type { Slab } from './slab';
import { untangle } from './untangle';

/** In 2-d a record of `Centers` is x and y, what their rounding left over, and the error. */
const RECORD_SIZE = 5;
const LEFT_OVER = 2;
const ERROR = 4;
/** The remainders of a division by 3, which are quicker to look up than to compute. */
const SLOTS = /* @__PURE__ */ Uint8Array.of(0, 1, 2, 0, 1);

/**
 * The short way to the common 2-d cell, which is closed, clear of the region's walls and not too thin for doubles: one
 * turn round the site, counter-clockwise. A chart spends its time here, so the centers are read in that same turn.
 */
export class InnerPolygon {
  readonly #dual: Dual;
  /** The corners, rounded and relative to the site, and the site beyond the edge that each starts. */
  readonly #corners = new Float64Array(2 * MOST_VERTICES);
  readonly #positions = new Float64Array(2 * MOST_VERTICES);
  readonly #neighbors = new Uint32Array(MOST_VERTICES);
  readonly #origin = new Float64Array(2);
  readonly #centroid = new Float64Array(2);
  /** Left, bottom, right and top of a box that is inside the region. */
  readonly #safeBox: Float64Array;

  constructor(dual: Dual) {
    const { rows, isBox, min, max } = dual.region;
    this.#dual = dual;
    this.#safeBox = Float64Array.from(isBox || rows.length === 0 ? [...min, ...max] : [0, 0, 0, 0]);
  }

  /** For a site that has a star: its cell, null if that is outside the region, or undefined if it is not common. */
  partsOf(site: number, slab: Slab): CellParts | null | undefined {
    const { leaders, mesh, stars, centers, region } = this.#dual;
    const { points, simplices, neighbors } = mesh;
    const { records } = centers;
    const corners = this.#corners;
    const positions = this.#positions;
    const x = points[2 * site];
    const y = points[2 * site + 1];
    const start = stars.start[site];
    let triangle = start;
    let count = 0;
    let reach = 0;
    let error = 0;
    do {
      // The triangle is (site, behind, ahead), and the next one lies opposite `behind`.
      const at = 3 * triangle;
      const own = Number(simplices[at + 1] === site) + 2 * Number(simplices[at + 2] === site);
      const next = neighbors[at + SLOTS[own + 1]];
      if (next === NONE || count === MOST_VERTICES) return undefined;
      if (leaders[next] !== leaders[triangle]) {
        const record = RECORD_SIZE * leaders[triangle];
        const across = records[record] - x + records[record + LEFT_OVER];
        const up = records[record + 1] - y + records[record + LEFT_OVER + 1];
        corners[2 * count] = records[record];
        corners[2 * count + 1] = records[record + 1];
        positions[2 * count] = across;
        positions[2 * count + 1] = up;
        this.#neighbors[count++] = simplices[at + SLOTS[own + 2]];
        reach = Math.max(reach, Math.abs(across) + Math.abs(up));
        error += records[record + ERROR];
      }
      triangle = next;
    } while (triangle !== start);
    if (count < 3 || !isModerate(reach * reach)) return undefined;
    // The rounding of products and sums is charged to the positions as well.
    error += (count + 8) * ROUNDING * reach;

    if (!this.#isInSafeBox(x, y, count, reach, error)) {
      this.#origin[0] = x;
      this.#origin[1] = y;
      const placement = region.place(this.#origin, positions, count, reach, error);
      if (placement !== 'inside') return placement === 'outside' ? null : undefined;
    }
    const volume = polygonMass(positions, count, reach, error, this.#centroid);
    if (Number.isNaN(volume)) return undefined;
    const centroid = slab.doubles(2);
    centroid[0] = x + this.#centroid[0];
    centroid[1] = y + this.#centroid[1];
    return this.#copy(count, volume, centroid, slab);
  }

  /** Whether the corners, which are relative to (x, y), are surely inside the safe box. */
  #isInSafeBox(x: number, y: number, count: number, reach: number, error: number): boolean {
    const box = this.#safeBox;
    const positions = this.#positions;
    // A distance that decides anything is about `reach` at most, so `error` covers its rounding too.
    const left = x - box[0] - 2 * error;
    const below = y - box[1] - 2 * error;
    const right = box[2] - x - 2 * error;
    const above = box[3] - y - 2 * error;
    if (left > reach && below > reach && right > reach && above > reach) return true;
    for (let at = 0; at < 2 * count; at += 2) {
      const isInside = -positions[at] < left && positions[at] < right;
      if (!(isInside && -positions[at + 1] < below && positions[at + 1] < above)) return false;
    }
    return true;
  }

  #copy(count: number, volume: number, centroid: Float64Array, slab: Slab): CellParts {
    const vertices = slab.doubles(2 * count);
    const neighbors = slab.indexes(count);
    for (let k = 0; k < count; k++) {
      vertices[2 * k] = this.#corners[2 * k];
      vertices[2 * k + 1] = this.#corners[2 * k + 1];
      neighbors[k] = this.#neighbors[k];
    }
    untangle(vertices, centroid[0], centroid[1]);
    return { vertices, rays: slab.empty(), lines: slab.empty(), neighbors, volume, centroid };
  }
}

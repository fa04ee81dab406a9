import { addMultiple, dot, lengthOf, orthonormalize } from '@hull/geom/internal';
import type { Region } from '../region';

/** A wall that is this nearly spanned by nearer ones is not moved onto, since their meeting may be far away. */
const LEAST_SINE = 1 / 16;

/** The walls of a region, by true distance. */
export class RegionWalls {
  readonly #region: Region;
  readonly #walls: { normal: Float64Array; offset: number }[];

  constructor(region: Region) {
    this.#region = region;
    this.#walls = region.rows.map((row) => {
      const length = lengthOf(row.slice(0, -1));
      return { normal: Float64Array.from(row.slice(0, -1), (x) => x / length), offset: row[row.length - 1] / length };
    });
  }

  /** How far a point is inside the nearest wall; negative outside. */
  depthOf(point: ArrayLike<number>): number {
    let depth = Infinity;
    for (const { normal, offset } of this.#walls) depth = Math.min(depth, -offset - dot(normal, point));
    return depth;
  }

  /** Moves a point onto the walls that it is within `reach` of or beyond, and gives their rows. */
  snap(point: Float64Array, reach: number): number[] {
    const near = this.#walls
      .map(({ normal, offset }, row) => ({ row, depth: -offset - dot(normal, point) }))
      .filter(({ depth }) => depth <= reach)
      .sort((a, b) => a.depth - b.depth);
    const basis: Float64Array[] = [];
    const rows: number[] = [];
    for (const { row } of near) {
      const { normal, offset } = this.#walls[row];
      const direction = normal.slice();
      const sine = orthonormalize(direction, basis);
      if (sine >= LEAST_SINE) {
        addMultiple(point, direction, (-offset - dot(normal, point)) / sine);
        basis.push(direction);
      } else if (Math.abs(offset + dot(normal, point)) > reach / 2) continue;
      rows.push(row);
      // On a side of a box the coordinate is exact.
      const axis = normal.findIndex((x) => Math.abs(x) === 1);
      if (axis >= 0 && normal.every((x, k) => x === 0 || k === axis)) point[axis] = 0 - offset * normal[axis];
    }
    for (let axis = 0; axis < point.length; axis++) point[axis] = this.#region.clamp(point[axis], axis);
    return rows;
  }
}

import { HullError, type Point } from '@hull/geom';
import { describe, flattenPoint, toRows } from '@hull/geom/internal';
import { type ActiveRows, findActiveRows } from './active';
import { FIRST_ROW } from './dual-hull';
import type { PolyhedronJSON } from './json';
import { maximize, type Optimum } from './maximize';
import type { Region } from './region';
import { roundDirection } from './rounding';
import { volumeOf } from './volume';

export type { PolyhedronJSON };

/**
 * An intersection of halfspaces: the hull of its `vertices`, swept along its `rays` and both ways along its `lines`.
 * Its structure is exact, and its coordinates are rounded from exact fractions.
 */
export class Polyhedron {
  /** `'unbounded'` if the region has a ray or a line, and `'empty'` if no point satisfies every row. */
  readonly status: 'bounded' | 'unbounded' | 'empty';
  /** The dimension of the space; 0 only when there is no row and no dimension was named. */
  readonly dimension: number;
  /** The dimension of the region itself: -1 if it is empty, 0 for a single point, `dimension` if it has an interior. */
  readonly rank: number;
  /**
   * `dimension` coordinates for each vertex: counter-clockwise in 2-d, and otherwise sorted by coordinates. A region
   * with `lines` has no true vertex; these are then the vertices of its cross-section through the origin.
   */
  readonly vertices: Float64Array;
  /** A unit vector for each extreme direction. In 2-d the first leaves the first vertex, and the last the last. */
  readonly rays: Float64Array;
  /** Unit vectors that are a basis of the directions in which the region runs on both ways. */
  readonly lines: Float64Array;
  readonly #region: Region;
  #activeRows: ActiveRows | undefined;
  #active: Uint32Array | undefined;
  #volume: number | undefined;

  /** @internal */
  constructor(region: Region) {
    const { generators, vertexCount, rank, dual } = region;
    this.#region = region;
    this.dimension = region.rows.width - 1;
    this.rank = rank;
    this.vertices = new Float64Array(generators.slice(0, vertexCount).flatMap(({ coordinates }) => coordinates));
    this.rays = new Float64Array(generators.slice(vertexCount).flatMap(({ coordinates }) => coordinates));
    this.lines = new Float64Array(rank < 0 ? [] : dual.lines.flatMap(roundDirection));
    const isBounded = this.vertices.length > 0 && this.rays.length + this.lines.length === 0;
    this.status = rank < 0 ? 'empty' : isBounded ? 'bounded' : 'unbounded';
  }

  /**
   * Ascending indexes of rows that give the same region, none of which can be dropped. Of equivalent rows, the lowest
   * is taken. For an empty region, these are rows that contradict each other.
   */
  get active(): Uint32Array {
    const { confining, bounding } = this.#findActiveRows();
    this.#active ??= Uint32Array.from(new Set([...confining, ...bounding.values()])).sort();
    return this.#active;
  }

  /** The area in 2-d. It is 0 for an empty or flat region, and `Infinity` for any other that is unbounded. */
  get volume(): number {
    if (this.rank < this.dimension) return 0;
    this.#volume ??= this.status === 'bounded' ? volumeOf(this.#region.dual) : Infinity;
    return this.#volume;
  }

  /** The `active` rows whose planes pass exactly through a vertex, ascending. Vertices that share a row share a face. */
  rowsAt(vertex: number): Uint32Array {
    const { generators, vertexCount } = this.#region;
    if (!Number.isInteger(vertex) || vertex < 0 || vertex >= vertexCount) {
      const remedy = `Give a whole number below ${vertexCount}, the count of vertices.`;
      throw new HullError('INVALID_INPUT', `There is no vertex ${describe(vertex)}. ${remedy}`);
    }
    const { confining, bounding } = this.#findActiveRows();
    const rows = generators[vertex].members.flatMap((point) => bounding.get(point - FIRST_ROW) ?? []);
    return Uint32Array.from(new Set([...confining, ...rows])).sort();
  }

  /** Solves the linear program "maximize `direction · x` over the region" exactly. Of tied vertices, the first wins. */
  maximize(direction: Point): Optimum {
    return maximize(this.#region, flattenPoint(direction, this.dimension, 'The direction'));
  }

  /** The same fields with nested arrays. */
  toJSON(): PolyhedronJSON {
    const { status, dimension, rank, volume } = this;
    const vertices = toRows(this.vertices, dimension);
    return {
      status,
      dimension,
      rank,
      vertices,
      rays: toRows(this.rays, dimension),
      lines: toRows(this.lines, dimension),
      active: Array.from(this.active),
      rowsAt: vertices.map((_, vertex) => Array.from(this.rowsAt(vertex))),
      volume,
    };
  }

  #findActiveRows(): ActiveRows {
    this.#activeRows ??= findActiveRows(this.#region);
    return this.#activeRows;
  }
}

import { HullError, type Point } from '@hull/geom';
import { describe, flattenPoint, toRows } from '@hull/geom/internal';
import type { PolyhedronJSON } from './json';
import type { Optimum } from './maximize';
import { FIRST_ROW } from './rows';
import type { Shape } from './shape';

export type { PolyhedronJSON };

/** Rows of the cone as ascending indexes into the input. */
const toIndexes = (rows: readonly number[]): Uint32Array => Uint32Array.from(rows, (row) => row - FIRST_ROW).sort();

/**
 * An intersection of halfspaces: the hull of its `vertices`, swept along its `rays` and both ways along its `lines`.
 * Without a `tolerance` its structure is exact, and its coordinates are rounded from exact fractions.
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
  /** The distance within which rows met and vertices were merged; 0 if the result is exact. */
  readonly tolerance: number;
  readonly #shape: Shape;
  #active: Uint32Array | undefined;
  #volume: number | undefined;

  /** @internal */
  constructor(shape: Shape, tolerance: number) {
    const { dimension, rank, coordinates, vertexCount } = shape;
    this.#shape = shape;
    this.dimension = dimension;
    this.rank = rank;
    this.vertices = coordinates.slice(0, vertexCount * dimension);
    this.rays = coordinates.slice(vertexCount * dimension);
    this.lines = shape.lines.slice();
    this.tolerance = tolerance;
    const isBounded = this.vertices.length > 0 && this.rays.length + this.lines.length === 0;
    this.status = rank < 0 ? 'empty' : isBounded ? 'bounded' : 'unbounded';
  }

  /**
   * Ascending indexes of rows that give the same region, none of which can be dropped. Of equivalent rows, the lowest
   * is taken. For an empty region, these are rows that contradict each other.
   */
  get active(): Uint32Array {
    this.#active ??= toIndexes(this.#shape.activeRows());
    return this.#active;
  }

  /** The area in 2-d. It is 0 for an empty or flat region, and `Infinity` for any other that is unbounded. */
  get volume(): number {
    if (this.rank < this.dimension) return 0;
    this.#volume ??= this.status === 'bounded' ? this.#shape.volume() : Infinity;
    return this.#volume;
  }

  /** The `active` rows whose planes pass through a vertex, exactly or within the `tolerance`, ascending. */
  rowsAt(vertex: number): Uint32Array {
    const { vertexCount } = this.#shape;
    if (!Number.isInteger(vertex) || vertex < 0 || vertex >= vertexCount) {
      const remedy = `Give a whole number below ${vertexCount}, the count of vertices.`;
      throw new HullError('INVALID_INPUT', `There is no vertex ${describe(vertex)}. ${remedy}`);
    }
    return toIndexes(this.#shape.rowsAt(vertex));
  }

  /** Solves the linear program "maximize `direction · x` over the region" exactly. Of tied vertices, the first wins. */
  maximize(direction: Point): Optimum {
    return this.#shape.maximize(flattenPoint(direction, this.dimension, 'The direction'));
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
      ...(this.tolerance > 0 && { tolerance: this.tolerance }),
    };
  }
}

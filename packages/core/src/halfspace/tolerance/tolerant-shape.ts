import { dot, pickPoints, rowAt } from '@hull/geom/internal';
import { boundingRows } from '../active';
import { transpose } from '../cone/lists';
import type { Optimum } from '../maximize';
import { lexicographicOrder } from '../order';
import type { ExactShape, Shape } from '../shape';
import { trueCorners } from './corners';
import { type Merged, mergeGenerators } from './merge';
import type { Planes } from './planes';
import { rankWithin } from './rank';

/** A region that is not empty, with only the vertices and rows that count under a tolerance. */
export class TolerantShape implements Shape {
  readonly dimension: number;
  readonly rank: number;
  readonly vertexCount: number;
  readonly coordinates: Float64Array;
  readonly lines: Float64Array;
  readonly #exact: ExactShape;
  readonly #merged: Merged;
  /** The exact shape's generator for each of this one's. */
  readonly #kept: Int32Array;
  /** The rows that hold the whole region. */
  readonly #equalities: ReadonlySet<number>;
  #bounding: ReadonlySet<number> | undefined;

  /** `coordinates` stand in for those of `exact`. `isThin` says that the region has no interior to speak of. */
  constructor(exact: ExactShape, coordinates: Float64Array, planes: Planes, isThin: boolean) {
    const { dimension, lines } = exact;
    const { budget } = exact.region;
    // The copies of the coordinates below.
    budget.reserve(4 * coordinates.byteLength, 'the vertices of the region');
    this.#exact = exact;
    this.#merged = mergeGenerators(exact, coordinates, planes);
    const corners = trueCorners(this.#merged, planes, budget);
    const pick = (generators: Int32Array): Float64Array =>
      pickPoints({ coordinates, dimension, count: coordinates.length / dimension }, generators).coordinates;
    this.dimension = dimension;
    this.lines = lines;
    this.vertexCount = corners.filter((generator) => generator < exact.vertexCount).length;
    if (isThin && dimension !== 2) {
      // The vertices have moved since they were sorted.
      corners.set(lexicographicOrder(pick(corners), dimension, 0, this.vertexCount).map((vertex) => corners[vertex]));
    }
    this.#kept = corners;
    this.coordinates = pick(corners);
    const rank = rankWithin(this, planes) + lines.length / dimension;
    this.rank = Math.min(rank, isThin ? dimension - 1 : dimension);
    this.#equalities = new Set(exact.activeRows().filter((row) => planes.holdsAll(row, this)));
  }

  activeRows(): number[] {
    return [...this.#equalities, ...this.#boundingRows()];
  }

  rowsAt(generator: number): number[] {
    const bounding = this.#boundingRows();
    return [...this.#equalities, ...this.#merged.rows.view(this.#kept[generator]).filter((row) => bounding.has(row))];
  }

  volume(): number {
    return this.#exact.volume();
  }

  maximize(direction: Float64Array): Optimum {
    const optimum = this.#exact.maximize(direction);
    if (optimum.status !== 'optimal') return optimum;
    let point = rowAt(this.coordinates, this.dimension, 0);
    for (let vertex = 1; vertex < this.vertexCount; vertex++) {
      const other = rowAt(this.coordinates, this.dimension, vertex);
      if (dot(direction, other) > dot(direction, point)) point = other;
    }
    return { status: 'optimal', value: dot(direction, point), point: point.slice() };
  }

  #boundingRows(): ReadonlySet<number> {
    if (this.#bounding) return this.#bounding;
    const { rows, budget } = this.#exact.region;
    const kept = this.#kept;
    const near = this.#merged.rows;
    const touched = transpose(near, kept, rows.count, budget);
    for (const row of this.#equalities) touched.clear(row);
    const rowsAt = (generator: number): Int32Array => near.view(kept[generator]);
    const { vertexCount } = this;
    this.#bounding = new Set(
      boundingRows({ rowsAt, touched, rowCount: rows.count, generatorCount: kept.length, vertexCount }),
    );
    return this.#bounding;
  }
}

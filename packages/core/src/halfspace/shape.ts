import { type ActiveRows, findActiveRows, type Incidence, incidenceOf } from './active';
import { maximize, type Optimum } from './maximize';
import type { Region } from './region';
import { roundDirection } from './rounding';
import { volumeOf } from './volume/volume';

/** What a `Polyhedron` shows, exactly or within a tolerance. Rows are numbered as in the cone, and are in no order. */
export interface Shape {
  readonly dimension: number;
  readonly rank: number;
  readonly vertexCount: number;
  /** The vertices and then the rays. */
  readonly coordinates: Float64Array;
  readonly lines: Float64Array;
  activeRows(): readonly number[];
  /** The active rows at a vertex or a ray. */
  rowsAt(generator: number): readonly number[];
  /** Only for a bounded region with an interior. */
  volume(): number;
  maximize(direction: Float64Array): Optimum;
}

export class ExactShape implements Shape {
  readonly region: Region;
  readonly dimension: number;
  readonly rank: number;
  readonly vertexCount: number;
  readonly coordinates: Float64Array;
  readonly lines: Float64Array;
  #active: ActiveRows | undefined;
  #incidence: Incidence | undefined;

  constructor(region: Region) {
    this.region = region;
    this.dimension = region.rows.width - 1;
    this.rank = region.rank;
    this.vertexCount = region.vertexCount;
    this.coordinates = region.coordinates;
    this.lines = new Float64Array(region.rank < 0 ? [] : region.rays.system.lines.flatMap(roundDirection));
  }

  activeRows(): number[] {
    const { confining, bounding } = this.#findActiveRows();
    return [...confining, ...bounding.values()];
  }

  rowsAt(generator: number): number[] {
    const { confining, bounding } = this.#findActiveRows();
    const rows = confining.slice();
    for (const row of this.region.rays.tight.view(this.region.generators[generator])) {
      const lowest = bounding.get(row);
      if (lowest !== undefined) rows.push(lowest);
    }
    return rows;
  }

  volume(): number {
    return volumeOf(this.region, () => this.incidence);
  }

  maximize(direction: Float64Array): Optimum {
    return maximize(this.region, direction);
  }

  get incidence(): Incidence {
    this.#incidence ??= incidenceOf(this.region);
    return this.#incidence;
  }

  #findActiveRows(): ActiveRows {
    this.#active ??= findActiveRows(this.region, this.incidence);
    return this.#active;
  }
}

import { type ExactPlane, exactPlane, gridExponent, negate, toInteger } from '@hull/geom/internal';
import type { Chart } from './chart';

/** A chart in integers, each axis on a grid of its own. */
export class ExactFacets {
  /** Coordinate k is its integer times 2^grid[k]. */
  readonly grid: readonly number[];
  /** A plane's offset and its heights are their integers times 2^exponent. */
  readonly exponent: number;
  /** Component k of a plane's normal is its integer times 2^normalGrid[k]. */
  readonly normalGrid: readonly number[];
  readonly #chart: Chart;
  readonly #points: (bigint[] | undefined)[];

  constructor(chart: Chart) {
    this.#chart = chart;
    this.grid = chart.axes.map((_, k) => gridExponent(chart.coordinates, k, chart.rank));
    this.exponent = this.grid.reduce((sum, exponent) => sum + exponent);
    this.normalGrid = this.grid.map((exponent) => this.exponent - exponent);
    this.#points = new Array(chart.boundary.vertices.length);
  }

  point(vertex: number): bigint[] {
    const { coordinates, rank } = this.#chart;
    this.#points[vertex] ??= this.grid.map((exponent, k) => toInteger(coordinates[vertex * rank + k], exponent));
    return this.#points[vertex];
  }

  /** The facet's plane, positive outside. Its normal is (rank - 1)! times as long as the facet is large. */
  plane(facet: number): ExactPlane {
    const { rank, boundary } = this.#chart;
    const corners: bigint[][] = [];
    for (let k = 0; k < rank; k++) corners.push(this.point(boundary.corners[facet * rank + k]));
    const plane = exactPlane(corners);
    return outwardSign(this.#chart, facet) > 0 ? plane : { normal: negate(plane.normal), offset: -plane.offset };
  }
}

/** The sign that turns the normal which a facet's corners give outward. A lone corner has no order to go by. */
export function outwardSign({ rank, handedness, coordinates, boundary: { corners } }: Chart, facet: number): number {
  if (rank > 1) return handedness;
  return coordinates[corners[facet]] > coordinates[corners[1 - facet]] ? 1 : -1;
}

import {
  EPSILON,
  type ExactPlane,
  lengthOf,
  SimplexNormal,
  scaleByPowerOfTwo,
  toScaledDoubles,
} from '@hull/geom/internal';
import type { Chart } from './chart';
import { ExactFacets } from './exact-facets';
import { scaleAxes } from './scales';

/** The error allowed to floating point, half of the 1e-9 that is promised. */
export const ACCURACY = 5e-10;
/** A bound takes each scaled difference to be at least this long, which covers what underflow may have lost. */
const LEAST_STEP = 1e-30;

/**
 * The normals of a chart's facets, one at a time. Each axis is scaled by a power of two to an extent near 1, so that
 * neither the scale nor the aspect of a hull costs digits.
 */
export class FacetNormals {
  readonly chart: Chart;
  /** A scaled volume times 2^volumeExponent is the true one. */
  readonly volumeExponent: number;
  /** The current facet's normal in the scaled coordinates. */
  readonly simplex: SimplexNormal;
  /** The same in the chart's coordinates, over 2^areaExponent. It too is within `simplex.error`. */
  readonly normal: Float64Array;
  readonly areaExponent: number;
  /** What turns `simplex.normal` into `normal`; 1 at most. */
  readonly weights: Float64Array;
  /** A bound on the error of the last {@link heightOf}. */
  heightError = 0;
  readonly #scaled: Float64Array;
  /** Where the first corner of the current facet starts among the scaled coordinates. */
  #origin = 0;
  #integers: ExactFacets | undefined;

  constructor(chart: Chart) {
    const { rank, coordinates } = chart;
    const { scaled, exponents } = scaleAxes(coordinates, rank);
    this.chart = chart;
    this.#scaled = scaled;
    const thinnest = Math.min(...exponents);
    this.volumeExponent = exponents.reduce((sum, exponent) => sum + exponent);
    this.areaExponent = this.volumeExponent - thinnest;
    this.weights = Float64Array.from(exponents, (exponent) => scaleByPowerOfTwo(1, thinnest - exponent));
    this.simplex = new SimplexNormal(rank);
    this.normal = new Float64Array(rank);
  }

  get exact(): ExactFacets {
    this.#integers ??= new ExactFacets(this.chart);
    return this.#integers;
  }

  /**
   * Makes `facet` the current one and returns the length of `normal`, which `outwardSign` turns outward. An error bound
   * above the share `wanted` is tightened, which takes longer.
   */
  compute(facet: number, wanted: number): number {
    const { simplex, normal, weights, chart } = this;
    simplex.compute(this.#scaled, chart.boundary.corners, facet * chart.rank, wanted);
    this.#origin = chart.boundary.corners[facet * chart.rank] * chart.rank;
    for (let k = 0; k < normal.length; k++) normal[k] = simplex.normal[k] * weights[k];
    return lengthOf(normal);
  }

  /** The dot product of `simplex.normal` and the way from the current facet to a vertex, in the scaled coordinates. */
  heightOf(vertex: number): number {
    const scaled = this.#scaled;
    const { normal, error } = this.simplex;
    const rank = normal.length;
    let height = 0;
    let size = 0;
    let square = LEAST_STEP * LEAST_STEP;
    for (let k = 0; k < rank; k++) {
      const step = scaled[vertex * rank + k] - scaled[this.#origin + k];
      height += normal[k] * step;
      size += Math.abs(normal[k]) * (Math.abs(step) + LEAST_STEP);
      square += step * step;
    }
    this.heightError = (rank + 2) * EPSILON * size + error * Math.sqrt(square);
    return height;
  }

  /** Sets `normal` to an exact plane's normal over 2^e, and returns that e. It leaves `simplex` as it was. */
  roundExactNormal(plane: ExactPlane): number {
    return toScaledDoubles(plane.normal, this.exact.normalGrid, this.normal);
  }
}

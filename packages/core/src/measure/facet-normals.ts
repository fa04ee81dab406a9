import { lengthOf, SimplexNormal, scaleByPowerOfTwo } from '@hull/geom/internal';
import type { Chart } from './chart';
import { ExactFacets } from './exact-facets';
import { scaleAxes } from './scales';

/** The error allowed to floating point, half of the 1e-9 that is promised. */
export const ACCURACY = 5e-10;

/**
 * The normals of a chart's facets, one at a time. Each axis is scaled by a power of two to an extent near 1, so that
 * neither the scale nor the aspect of a hull costs digits.
 */
export class FacetNormals {
  readonly chart: Chart;
  readonly scaled: Float64Array;
  /** Coordinate k is its scaled value times 2^exponents[k]. */
  readonly exponents: readonly number[];
  /** A scaled volume times 2^volumeExponent is the true one. */
  readonly volumeExponent: number;
  /** The current facet's normal in the scaled coordinates. */
  readonly simplex: SimplexNormal;
  /** The same in the chart's coordinates, over 2^areaExponent. It too is within `simplex.error`. */
  readonly normal: Float64Array;
  readonly areaExponent: number;
  /** What turns `simplex.normal` into `normal`; 1 at most. */
  readonly weights: Float64Array;
  #integers: ExactFacets | undefined;

  constructor(chart: Chart) {
    const { rank, coordinates } = chart;
    const { scaled, exponents } = scaleAxes(coordinates, rank);
    this.chart = chart;
    this.scaled = scaled;
    this.exponents = exponents;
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

  /** Makes `facet` the current one and returns the length of `normal`, which `outwardSign` turns outward. */
  compute(facet: number, wanted: number): number {
    const { simplex, normal, weights, chart } = this;
    simplex.compute(this.scaled, chart.boundary.corners, facet * chart.rank, wanted);
    for (let k = 0; k < normal.length; k++) normal[k] = simplex.normal[k] * weights[k];
    return lengthOf(normal);
  }
}

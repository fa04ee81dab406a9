import { dot, exactHeight, lengthOf, roundNormal, scaleByPowerOfTwo, toDouble } from '@hull/geom/internal';
import type { Scaled } from '../engine/scaled';
import type { Metric } from '../task';
import { cornersOf } from './facets';

/** A normal this many error bounds long has a length that is right to nine digits. */
const TRUSTED = 2 ** 34;
/** And this long, to three digits. */
const ROUGHLY_RIGHT = 2 ** 16;

/**
 * The distance of a point above a facet, in the input's units: right to nine digits, or to round-off, and never less.
 * A distance that is surely no more than `floor` is not worked out, and `floor` is given in its place.
 */
export type Ruler = (facet: number, point: number, floor?: number) => number;

function exactDistance(run: Scaled, metric: Metric | undefined, facet: number, point: number): number {
  const plane = run.planeThrough(cornersOf(run, facet));
  const { normal, excess } = roundNormal(plane.normal, run.cloud.rows.exponents);
  const length = lengthOf(metric?.map((row) => dot(row, normal)) ?? normal);
  return toDouble(exactHeight(plane, run.row(point)), -excess) / length;
}

/** Gives the kernel the metric for its slopes. Without those, its heights only compare points above one facet. */
export function rulerFor(run: Scaled, metric: Metric | undefined): Ruler {
  const { engine, kernel, dimension, powers } = run;
  // The kernel's slopes are 2^-power times the true ones, which keeps them in range at any scale.
  const power = Math.max(...powers);
  const matrix = engine.doubles(kernel.newMetric(), dimension * dimension);
  for (let i = 0; i < dimension; i++) {
    for (let k = 0; k < dimension; k++) {
      matrix[i * dimension + k] = scaleByPowerOfTwo(metric ? metric[i][k] : Number(i === k), powers[k] - power);
    }
  }
  return (facet, point, floor = -Infinity) => {
    const slope = kernel.slopeOf(facet);
    const height = kernel.roughHeight(facet, point);
    if (slope > ROUGHLY_RIGHT && scaleByPowerOfTwo((1.001 * (height + 1)) / slope, -power) <= floor) return floor;
    const isTrusted = slope > TRUSTED && height > TRUSTED;
    const distance = isTrusted ? scaleByPowerOfTwo(height / slope, -power) : exactDistance(run, metric, facet, point);
    return distance * (1 + 2 ** -30);
  };
}

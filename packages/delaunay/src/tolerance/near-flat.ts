import { addMultiple, difference, dot, lengthOf, orthonormalize, pickPoints, rowAt } from '@hull/geom/internal';
import { pointAt, type Sites } from '../mesh';
import { Chart } from './chart';
import { flatPointsOf, scaleOf } from './scale';

const SAMPLE_SIZE = 127;
const MOST_REFITS = 24;
/** Keeps a point's weight in a fit large enough to divide by. */
const LEAST_WEIGHT = 1e-6;

/**
 * A chart of the flat of least rank, 1 or more, that the sites are all within `tolerance` of. Undefined when that is
 * all of space. The flat grows by the furthest site, and is fitted to them all once it comes close.
 */
export function nearFlat(sites: Sites, tolerance: number): Chart | undefined {
  const { points, pointCount, dimension } = sites;
  if (sites.rank === dimension && pointCount > 4 * SAMPLE_SIZE && hasThickSample(sites, tolerance)) return undefined;
  const scale = scaleOf(points);
  /** For each site, its residual: the way to it from the flat so far, times `scale`. */
  const residuals = points.map((x, at) => x * scale - points[at % dimension] * scale);
  /** For each direction of that flat, how far along it each site is. */
  const columns: Float64Array[] = [];
  const span: Float64Array[] = [];
  const anchors = [0];
  for (let rank = 0; rank < dimension && rank <= sites.rank; rank++) {
    const lengths = rowLengths(residuals, dimension);
    const furthest = lengths.reduce((best, length, i) => (length > lengths[best] ? i : best), 0);
    const reach = lengths[furthest] / scale;
    if (rank > 0 && (rank === sites.rank || reach <= tolerance / 2)) {
      const chart = new Chart(pointAt(sites, 0), span);
      return reachOf(chart, sites) < Infinity ? chart : undefined;
    }
    // A flat through anchors that are each a tolerance off misses no site by more than 2^(rank + 1) tolerances.
    if (rank > 0 && reach <= 2 ** (rank + 1) * tolerance) {
      const shifts = refit(residuals, columns, dimension, tolerance * scale);
      const chart = shifts && chartThrough(sites, anchors, shifts, scale);
      if (chart && reachOf(chart, sites) <= tolerance) return chart;
    }
    if (reach === 0 || rank === dimension - 1) break;

    const direction = rowAt(residuals, dimension, furthest).slice();
    orthonormalize(direction, span);
    const column = new Float64Array(pointCount);
    for (let i = 0, start = 0; i < pointCount; i++, start += dimension) {
      for (let axis = 0; axis < dimension; axis++) column[i] += residuals[start + axis] * direction[axis];
      for (let axis = 0; axis < dimension; axis++) residuals[start + axis] -= column[i] * direction[axis];
    }
    span.push(direction);
    columns.push(column);
    anchors.push(furthest);
  }
  return undefined;
}

/** Whether some of the sites are already far from every flat, which spares a look at them all. */
function hasThickSample(sites: Sites, tolerance: number): boolean {
  const chosen = new Uint32Array(SAMPLE_SIZE).map((_, k) => (k * sites.pointCount) / SAMPLE_SIZE);
  const points = pickPoints(flatPointsOf(sites), chosen).coordinates;
  const isOnePoint = points.every((x, at) => x === points[at % sites.dimension]);
  return !isOnePoint && !nearFlat({ ...sites, points, pointCount: SAMPLE_SIZE }, 4 * tolerance);
}

function rowLengths(rows: Float64Array, width: number): Float64Array {
  const row = new Float64Array(width);
  return new Float64Array(rows.length / width).map((_, i) => {
    for (let k = 0; k < width; k++) row[k] = rows[i * width + k];
    return lengthOf(row);
  });
}

/** The distance of the furthest site from the flat. It is not finite if the chart overflows. */
function reachOf(chart: Chart, { points, dimension }: Sites): number {
  const place = new Float64Array(chart.rank);
  let reach = 0;
  for (let start = 0; start < points.length; start += dimension) {
    reach = Math.max(reach, chart.project(points, start, place, 0));
    if (!place.every(Number.isFinite)) return Infinity;
  }
  return reach;
}

/**
 * The residuals from a better flat, if one is found that leaves none longer than `tolerance`. Least squares, with weights
 * that grow on the points that are furthest, approach the flat of least greatest distance (Lawson, 1961).
 */
function refit(
  residuals: Float64Array,
  columns: readonly Float64Array[],
  dimension: number,
  tolerance: number,
): Float64Array | undefined {
  const fitted = new Float64Array(residuals.length);
  let weights = new Float64Array(residuals.length / dimension).fill(1);
  for (let round = 0; round < MOST_REFITS; round++) {
    const roots = weights.map(Math.sqrt);
    const basis: Float64Array[] = [];
    for (const column of [roots.slice(), ...columns.map((along) => along.map((x, i) => x * roots[i]))]) {
      orthonormalize(column, basis);
      basis.push(column);
    }
    for (let axis = 0; axis < dimension; axis++) {
      const residual = roots.map((root, i) => root * residuals[i * dimension + axis]);
      for (const row of basis) addMultiple(residual, row, -dot(residual, row));
      for (let i = 0; i < residual.length; i++) fitted[i * dimension + axis] = residual[i] / roots[i];
    }
    const lengths = rowLengths(fitted, dimension);
    if (lengths.every((length) => length <= tolerance)) return fitted;
    // No flat has a smaller weighted mean square, so none has a greatest distance below its root.
    if (lengthOf(lengths.map((length, i) => length * roots[i])) > tolerance * lengthOf(roots)) break;
    const grown = weights.map((weight, i) => weight * lengths[i]);
    const heaviest = grown.reduce((most, weight) => Math.max(most, weight));
    weights = grown.map((weight) => Math.max(weight / heaviest, LEAST_WEIGHT));
  }
  return undefined;
}

/** The flat that each of the anchors is its scaled residual away from. */
function chartThrough(sites: Sites, anchors: readonly number[], residuals: Float64Array, scale: number): Chart {
  const [origin, ...others] = anchors.map((anchor) =>
    pointAt(sites, anchor).map((x, axis) => x - residuals[anchor * sites.dimension + axis] / scale),
  );
  const span: Float64Array[] = [];
  for (const other of others) {
    const direction = difference(other, origin).map((x) => x * scale);
    orthonormalize(direction, span);
    span.push(direction);
  }
  return new Chart(origin, span);
}

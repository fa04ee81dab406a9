import type { FlatPoints } from '@hull/geom';
import { addMultiple, Factorization, orthonormalize } from '@hull/geom/internal';
import { Frame } from './frame';

/** Lawson's iteration comes within a few percent of the best flat in this many steps. */
const MOST_STEPS = 64;

/** The flat nearest to the points by weighted least squares, taken as a graph over a flat that is near it. */
function refit({ coordinates, dimension, count }: FlatPoints, frame: Frame, weights: Float64Array): Frame {
  const { rank } = frame;
  const size = rank + 1;
  // A point's terms are 1 and then its coordinates in the frame.
  const terms = new Float64Array(size + 1).fill(1);
  const system = new Factorization(size);
  const products = system.entries;
  const moments = Array.from({ length: size }, () => new Float64Array(dimension));
  for (let point = 0; point < count; point++) {
    frame.project(coordinates, point * dimension, terms, 1);
    for (let i = 0; i < size; i++) {
      addMultiple(moments[i], frame.rest, weights[point] * terms[i]);
      for (let j = 0; j < size; j++) products[i * size + j] += weights[point] * terms[i] * terms[j];
    }
  }
  system.factor();
  const shares = new Float64Array(size);
  const [origin, ...axes] = [frame.origin, ...frame.axes.slice(0, rank)].map((row, i) => {
    const change = new Float64Array(dimension);
    system.writeDualRow(i, shares, 0);
    for (let j = 0; j < size; j++) addMultiple(change, moments[j], shares[j]);
    return row.map((x, k) => x + change[k]);
  });
  for (let i = 0; i < rank; i++) orthonormalize(axes[i], axes.slice(0, i));
  return new Frame(origin, axes);
}

/**
 * A flat of the same rank with every point within the tolerance of it, if one is found from `start`. This is Lawson's
 * iteration: least squares, with each point's weight multiplied by its distance after each step.
 */
export function fitFlat(points: FlatPoints, start: Frame, tolerance: number): Frame | undefined {
  const { coordinates, dimension, count } = points;
  const weights = new Float64Array(count).fill(1 / count);
  const foot = new Float64Array(dimension);
  for (let step = 0, frame = start; step < MOST_STEPS; step++) {
    frame = refit(points, frame, weights);
    let furthest = 0;
    let meanSquare = 0;
    let total = 0;
    for (let point = 0; point < count; point++) {
      const distance = frame.project(coordinates, point * dimension, foot, 0) / tolerance;
      furthest = Math.max(furthest, distance);
      meanSquare += weights[point] * distance * distance;
      weights[point] *= distance;
      total += weights[point];
    }
    if (furthest <= 1) return frame;
    // No flat has a lower weighted mean, and so none has a nearer furthest point.
    if (!(meanSquare <= 1)) break;
    for (let point = 0; point < count; point++) weights[point] /= total;
  }
  return undefined;
}

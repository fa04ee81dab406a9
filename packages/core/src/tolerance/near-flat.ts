import type { FlatPoints } from '@hull/geom';
import { difference, orthonormalize, pickPoints, rowAt } from '@hull/geom/internal';
import { fitFlat } from './fit-flat';
import { Frame } from './frame';

/** A flat through some of the points, and the point that is furthest from it. */
interface Span {
  readonly frame: Frame;
  readonly point: number;
  /** Whether that point is so far off that no flat of this rank can be within the tolerance of all. */
  readonly isTooThin: boolean;
}

/** The flats of rank 0, 1, 2… through the first point, each widened by the point that is furthest from the last. */
function* spansOf(points: FlatPoints, tolerance: number): Generator<Span> {
  const { coordinates, dimension, count } = points;
  const foot = new Float64Array(dimension);
  const origin = coordinates.slice(0, dimension);
  const axes: Float64Array[] = [];
  for (let rank = 0; rank < dimension; rank++) {
    const frame = new Frame(origin, axes.slice());
    let point = 0;
    let furthest = 0;
    for (let other = 0; other < count; other++) {
      const distance = frame.project(coordinates, other * dimension, foot, 0);
      if (!(distance > furthest)) continue;
      point = other;
      furthest = distance;
    }
    // Each step can double the effect of its points' errors, so the best flat may be this much nearer.
    yield { frame, point, isTooThin: furthest > 2 ** (rank + 2) * tolerance };
    const axis = difference(rowAt(coordinates, dimension, point), origin);
    orthonormalize(axis, axes);
    axes.push(axis);
  }
}

function isSurelySolid(points: FlatPoints, tolerance: number): boolean {
  for (const span of spansOf(points, tolerance)) if (!span.isTooThin) return false;
  return true;
}

/** The same flat with axes that follow those of space, so that an axis-aligned flat keeps its coordinates and winding. */
function alignedWithSpace(frame: Frame): Frame {
  const { rank } = frame;
  const dimension = frame.origin.length;
  const axes: Float64Array[] = [];
  const isConstant = (k: number): boolean => frame.axes.every((axis) => axis[k] === 0);
  const varying = [...frame.origin.keys()].filter((k) => !isConstant(k));
  if (varying.length === rank) {
    const units = varying.map((k) => new Float64Array(dimension).fill(1, k, k + 1));
    return new Frame(
      frame.origin.map((x, k) => (isConstant(k) ? x : 0)),
      units,
    );
  }
  for (let k = 0; k < dimension && axes.length < rank; k++) {
    const shadow = frame.liftVector(frame.axes.map((axis) => axis[k]));
    if (orthonormalize(shadow, axes) > 0.5 / Math.sqrt(dimension)) axes.push(shadow);
  }
  return new Frame(frame.origin, axes);
}

/**
 * The flat of least rank that all points are within the tolerance of. If there is none short of the whole space, the
 * result is the seeds, with whatever points they need to span it.
 */
export function nearFlat(points: FlatPoints, seeds: readonly number[], tolerance: number): Frame | readonly number[] {
  if (isSurelySolid(pickPoints(points, Uint32Array.from(seeds)), tolerance)) return seeds;
  const spanning = new Set([...seeds, 0]);
  for (const span of spansOf(points, tolerance)) {
    spanning.add(span.point);
    if (span.isTooThin) continue;
    const frame = alignedWithSpace(span.frame);
    // A flat that only just holds the points would leave little of the tolerance for use within it.
    const { furthest } = frame.projectAll(points);
    if (furthest <= (frame.rank === 0 ? tolerance : tolerance / 4)) return frame;
    const fitted = fitFlat(points, frame, tolerance);
    if (fitted || furthest <= tolerance) return fitted ?? frame;
  }
  return [...spanning];
}

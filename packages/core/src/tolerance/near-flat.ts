import type { FlatPoints } from '@hull/geom';
import { orthonormalize, pickPoints, rowAt } from '@hull/geom/internal';
import { fitFlat } from './fit-flat';
import { Frame } from './frame';

/** The flat through some of the points, widened one point at a time by the one that is furthest from it. */
class Span {
  readonly simplex: number[];
  frame: Frame;
  readonly #points: FlatPoints;
  readonly #axes: Float64Array[] = [];

  constructor(points: FlatPoints, first: number) {
    this.#points = points;
    this.simplex = [first];
    this.frame = new Frame(rowAt(points.coordinates, points.dimension, first).slice(), []);
  }

  furthest(): { point: number; distance: number } {
    const { coordinates, dimension, count } = this.#points;
    const foot = new Float64Array(dimension);
    const best = { point: 0, distance: 0 };
    for (let point = 0; point < count; point++) {
      const distance = this.frame.project(coordinates, point * dimension, foot, 0);
      if (distance > best.distance) [best.point, best.distance] = [point, distance];
    }
    return best;
  }

  add(point: number): void {
    const { coordinates, dimension } = this.#points;
    const axis = rowAt(coordinates, dimension, point).map((x, k) => x - this.frame.origin[k]);
    orthonormalize(axis, this.#axes);
    this.#axes.push(axis);
    this.simplex.push(point);
    this.frame = new Frame(this.frame.origin, this.#axes);
  }
}

/** Each step of a span can double the effect of its points' errors, so the best flat may be this much nearer. */
const slackAt = (rank: number): number => 2 ** (rank + 2);

function isSurelySolid(points: FlatPoints, tolerance: number): boolean {
  const span = new Span(points, 0);
  for (let rank = 0; rank < points.dimension; rank++) {
    const { point, distance } = span.furthest();
    if (!(distance > slackAt(rank) * tolerance)) return false;
    span.add(point);
  }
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
  const span = new Span(points, 0);
  for (let rank = 0; rank < points.dimension; rank++) {
    const { point, distance } = span.furthest();
    if (distance <= slackAt(rank) * tolerance) {
      const frame = alignedWithSpace(span.frame);
      // A flat that only just holds the points would leave little of the tolerance for use within it.
      const { furthest } = frame.projectAll(points);
      if (furthest <= (rank === 0 ? tolerance : tolerance / 4)) return frame;
      const fitted = fitFlat(points, frame, tolerance) ?? (furthest <= tolerance ? frame : undefined);
      if (fitted) return fitted;
    }
    span.add(point);
  }
  return [...new Set([...seeds, ...span.simplex])];
}

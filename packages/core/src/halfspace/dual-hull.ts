// The region {x : a·x + b ≤ 0} is the slice t = 1 of the cone {(x, t) : a·x + b·t ≤ 0, t ≥ 0}. That cone is polar to
// the one spanned by the rows and (0, …, 0, -1), which is how the hull of those points and the origin looks from the
// origin. So no interior point is needed, and nothing is divided.

import type { JobOptions } from '@hull/geom';
import { ExactSpan, type IntegerRow } from '@hull/geom/internal';
import { hullOf } from '../convex-hull';
import type { Hull } from '../result/hull';
import { exactRow, type Rows } from './rows';

/** The points of the dual hull are the origin, the row that says t ≥ 0, and then the caller's rows. */
export const ORIGIN = 0;
export const FIRST_ROW = 2;

export class DualHull {
  readonly points: Rows;
  readonly hull: Hull;
  /** Whether the origin is a vertex, which it is exactly when the region has an interior. */
  readonly isPointed: boolean;
  /** Axes onto which the span of the rows projects one to one. */
  readonly axes: readonly number[];
  /** A basis of the directions (x, 0) that no row restricts. */
  readonly lines: readonly IntegerRow[];
  readonly #exactPoints = new Map<number, IntegerRow>();

  constructor({ entries, width, count }: Rows, { memoryLimit, onProgress }: JobOptions) {
    const coordinates = new Float64Array((FIRST_ROW + count) * width);
    coordinates.set(entries, FIRST_ROW * width);
    // Any positive multiple means the same. One beyond all the rows closes the far side of the hull in a second apex,
    // where the tangent planes of a sphere would leave one flat face to triangulate, tie by tie.
    let deepest = 0;
    for (let at = width - 1; at < entries.length; at += width) deepest = Math.max(deepest, Math.abs(entries[at]));
    coordinates[FIRST_ROW * width - 1] = -Math.min(4 * deepest || 1, Number.MAX_VALUE);

    this.points = { entries: coordinates, width, count: FIRST_ROW + count };
    this.hull = hullOf({ coordinates, dimension: width, count: FIRST_ROW + count }, { memoryLimit, onProgress });
    this.isPointed = this.hull.vertices.includes(ORIGIN);

    const span = new ExactSpan();
    for (let i = 0; span.rank < this.hull.rank; i++) span.add(this.exact(this.hull.vertices[i]));
    this.axes = span.pivots;
    this.lines = complementOf(span, width).map((line) => (span.minor < 0n ? line.map((x) => -x) : line));
  }

  exact(point: number): IntegerRow {
    let row = this.#exactPoints.get(point);
    if (!row) {
      row = exactRow(this.points, point);
      this.#exactPoints.set(point, row);
    }
    return row;
  }
}

/** A basis of the vectors orthogonal to a span. */
export function complementOf(span: ExactSpan, width: number): bigint[][] {
  const basis: bigint[][] = [];
  for (let free = 0; free < width; free++) if (!span.pivots.includes(free)) basis.push(span.orthogonal(free, width));
  return basis;
}

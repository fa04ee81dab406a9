import type { FlatPoints } from '@hull/geom';
import { DoublePoints, MAX_COLUMNS, MAX_KNOTS, pickPoints, ScaledPoints, type Sieve, sift } from '@hull/geom/internal';
import { type Filter, PILOT, sample } from './filter';
import { sieveInside } from './sieve';

/** A sieve inside a 2-d or 3-d hull of full rank, as fine as suits `count` points. */
export function sieveFor(
  vertices: FlatPoints,
  corners: Uint32Array,
  count: number,
  crowd?: FlatPoints,
): Sieve | undefined {
  // These sizes balance the cost of the grid against that of the points that it lets through.
  const [wanted, most] =
    vertices.dimension === 2 ? [Math.sqrt(count), MAX_COLUMNS] : [1.5 * Math.cbrt(count), Math.sqrt(MAX_COLUMNS)];
  const side = Math.floor(Math.min(wanted + 2, most));
  const cells = (crowd ? Math.min(1 << (31 - Math.clz32(side)), MAX_KNOTS) : side) - 2;
  return sieveInside(new ScaledPoints(new DoublePoints(vertices)), corners, cells, crowd);
}

/** Drops the points that are provably inside the hull of a sample, unless `enough` of the sample itself would stay. */
const dropInner =
  (fitted: boolean, enough: number): Filter =>
  (points, budget, solve) => {
    const { dimension, count } = points;
    const pilot = sample(points, PILOT, budget);
    if (!pilot || solve(pilot).vertices.length > 0.8 * PILOT) return undefined;

    // This size balances the cost of the sample's hull against that of the points that it lets through.
    const chosen = sample(points, Math.min(Math.ceil(1.5 * count ** (2 / 3)), 2 ** 17), budget);
    const hull = chosen && solve(chosen);
    if (!chosen || hull?.axes.length !== dimension) return undefined;
    const sieve = sieveFor(pickPoints(chosen, hull.vertices), hull.links.corners, count, fitted ? chosen : undefined);
    const kept = budget.borrow('the points', Uint32Array, count);
    return sieve && sift(sieve, chosen, kept).length < enough * chosen.count ? sift(sieve, points, kept) : undefined;
  };

/** Even cells are found by arithmetic, which is the quickest. */
export const dropByEvenSieve: Filter = /* @__PURE__ */ dropInner(false, 0.5);
/** Cells that follow the density take a search, but reach into tight clusters and crowded corners. */
export const dropByFittedSieve: Filter = /* @__PURE__ */ dropInner(true, 0.7);

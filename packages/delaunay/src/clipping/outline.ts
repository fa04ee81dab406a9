import { orientationOfRows, UNDERFLOW } from '@hull/geom/internal';
import { ROUNDING } from '../arithmetic/rounding';
import { toggle } from '../polygons/cover';
import type { Rings } from '../polygons/rings';
import { EdgeTree } from './edge-tree';

/** The exact orientation of the points at offsets `a` and `b` of a list and the point (x, y): 1 for a left turn. */
function turn(list: ArrayLike<number>, a: number, b: number, x: number, y: number): number {
  const ax = list[a];
  const ay = list[a + 1];
  const bx = list[b];
  const by = list[b + 1];
  const left = (ax - x) * (by - y);
  const right = (ay - y) * (bx - x);
  if (Math.abs(left - right) > 2 * ROUNDING * (Math.abs(left) + Math.abs(right)) + UNDERFLOW)
    return left > right ? 1 : -1;
  return orientationOfRows([
    [ax, ay],
    [bx, by],
    [x, y],
  ]);
}

/** Whether a ring, as it was rounded, turns left at every corner and goes round once. */
export function isStrictlyConvex(ring: Float64Array): boolean {
  let lowPoints = 0;
  for (let a = ring.length - 4, b = ring.length - 2, c = 0; c < ring.length; a = b, b = c, c += 2) {
    if (a < 0 || turn(ring, a, b, ring[c], ring[c + 1]) <= 0) return false;
    if (ring[b + 1] <= ring[a + 1] && ring[b + 1] < ring[c + 1]) lowPoints++;
  }
  return lowPoints === 1;
}

/** Exact questions about the boundary of some polygons. */
export class Outline {
  readonly tree: EdgeTree;
  readonly #rings: Rings;

  constructor(rings: Rings) {
    this.tree = new EdgeTree(rings);
    this.#rings = rings;
  }

  /** Whether an edge meets a convex, counter-clockwise ring or its inside. */
  touches(ring: Float64Array): boolean {
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    for (let at = 0; at < ring.length; at += 2) {
      left = Math.min(left, ring[at]);
      right = Math.max(right, ring[at]);
      bottom = Math.min(bottom, ring[at + 1]);
      top = Math.max(top, ring[at + 1]);
    }
    return this.tree.some(left, bottom, right, top, (edge) => !this.#isApart(edge, ring));
  }

  /** Whether a point that is on no edge is in one of the polygons. It counts the edges that pass on its right. */
  contains(x: number, y: number): boolean {
    const { coordinates, successors, owners } = this.#rings;
    const cover = new Set<number>();
    this.tree.some(x, y, Infinity, y, (edge) => {
      const [from, to] = [2 * edge, 2 * successors[edge]];
      const startsAbove = coordinates[from + 1] > y;
      const endsAbove = coordinates[to + 1] > y;
      if (startsAbove === endsAbove) return false;
      // The point is on the left of a rising edge that passes on its right, and on the right of a falling one.
      const isOnLeft = turn(coordinates, from, to, x, y) > 0;
      if (isOnLeft === endsAbove) toggle(cover, owners[edge]);
      return false;
    });
    return cover.size > 0;
  }

  /** Two convex shapes are apart when a side of one has all of the other beyond it. */
  #isApart(edge: number, ring: Float64Array): boolean {
    const { coordinates, successors } = this.#rings;
    const from = 2 * edge;
    const to = 2 * successors[edge];
    let sides = 0;
    for (let a = ring.length - 2, b = 0; b < ring.length; a = b, b += 2) {
      const isBeyond = turn(ring, a, b, coordinates[from], coordinates[from + 1]) < 0;
      if (isBeyond && turn(ring, a, b, coordinates[to], coordinates[to + 1]) < 0) return true;
      sides += turn(coordinates, from, to, ring[b], ring[b + 1]);
    }
    return Math.abs(sides) === ring.length / 2;
  }
}

import type { MemoryBudget } from '@hull/geom/internal';
import { type Connectivity, NONE } from '../mesh';
import { next, oppositeSide, previous, triangleOf } from './sides';

const PURPOSE = 'the constrained triangles';
/** A vertex has six neighbors on average. */
const SHORT_TURN = 12;

/** Triangles that can be flipped and replaced. It knows no geometry. */
export class EditableMesh {
  /** The point at each corner. */
  vertices: Int32Array;
  /** The triangle beyond each side, or NONE. */
  neighbors: Int32Array;
  /** For each side, the bundle of edges that run along it, or NONE. The two triangles of a side agree. */
  bundles: Int32Array;
  /** For each point, one of its corners, or NONE if it is no vertex. */
  corners: Int32Array;
  triangleCount: number;
  readonly #budget: MemoryBudget;

  /** Takes over the arrays, and edits them in place. */
  constructor({ simplices, neighbors }: Connectivity, pointCount: number, budget: MemoryBudget) {
    budget.reserve(4 * (simplices.length + pointCount), PURPOSE);
    this.vertices = new Int32Array(simplices.buffer, simplices.byteOffset, simplices.length);
    this.neighbors = neighbors;
    this.bundles = new Int32Array(simplices.length).fill(NONE);
    this.corners = new Int32Array(pointCount).fill(NONE);
    this.triangleCount = simplices.length / 3;
    this.#budget = budget;
    for (let corner = 0; corner < simplices.length; corner++) this.corners[simplices[corner]] = corner;
  }

  from(side: number): number {
    return this.vertices[next(side)];
  }

  to(side: number): number {
    return this.vertices[previous(side)];
  }

  /** The same side as its other triangle has it, or NONE on the boundary. */
  opposite(side: number): number {
    return this.neighbors[side] === NONE ? NONE : oppositeSide(this.neighbors, side);
  }

  /** The next corner of the same point, counter-clockwise. At the boundary it starts again from the other end. */
  turn(corner: number): number {
    const ahead = this.opposite(next(corner));
    if (ahead !== NONE) return next(ahead);
    let first = corner;
    while (this.neighbors[previous(first)] !== NONE) first = previous(this.opposite(previous(first)));
    return first;
  }

  /** The side from a to b, if a short turn round a finds it. NONE does not prove that there is none. */
  findSideQuickly(a: number, b: number): number {
    const { vertices, neighbors } = this;
    const first = this.corners[a];
    for (let corner = first, step = 0; step < SHORT_TURN; step++) {
      const ahead = next(corner);
      if (vertices[ahead] === b) return previous(corner);
      const start = 3 * neighbors[ahead];
      if (start < 0) break;
      corner = vertices[start] === a ? start : vertices[start + 1] === a ? start + 1 : start + 2;
      if (corner === first) break;
    }
    return NONE;
  }

  setBundle(side: number, bundle: number): void {
    const opposite = this.opposite(side);
    this.bundles[side] = bundle;
    if (opposite !== NONE) this.bundles[opposite] = bundle;
  }

  /** Makes two sides face each other. The second may be NONE. */
  link(side: number, opposite: number, bundle: number): void {
    this.neighbors[side] = opposite === NONE ? NONE : triangleOf(opposite);
    this.bundles[side] = bundle;
    if (opposite === NONE) return;
    this.neighbors[opposite] = triangleOf(side);
    this.bundles[opposite] = bundle;
  }

  /** Swaps an inner side for the other diagonal of its two triangles, which then lies at `next(side)`. */
  flip(side: number): void {
    const { vertices, bundles, corners } = this;
    const opposite = this.opposite(side);
    const beyondHere = this.opposite(next(side));
    const beyondThere = this.opposite(next(opposite));
    vertices[previous(side)] = vertices[opposite];
    vertices[previous(opposite)] = vertices[side];
    this.link(side, beyondThere, bundles[next(opposite)]);
    this.link(opposite, beyondHere, bundles[next(side)]);
    this.link(next(side), next(opposite), NONE);
    corners[this.from(side)] = next(side);
    corners[this.from(opposite)] = next(opposite);
  }

  /** Makes room for one more point and the two triangles that it brings, and gives their numbers. */
  grow(point: number): number[] {
    if (point >= this.corners.length) this.corners = this.#larger(this.corners);
    if (3 * (this.triangleCount + 2) > this.vertices.length) {
      this.vertices = this.#larger(this.vertices);
      this.neighbors = this.#larger(this.neighbors);
      this.bundles = this.#larger(this.bundles);
    }
    return [this.triangleCount++, this.triangleCount++];
  }

  #larger(words: Int32Array): Int32Array {
    const extra = (words.length >> 1) + 6;
    this.#budget.reserve(4 * extra, PURPOSE);
    const larger = new Int32Array(words.length + extra);
    larger.set(words);
    return larger;
  }
}

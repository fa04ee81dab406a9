import { EMPTY, END, SetPool } from '@hull/set';
import type { Cone } from './cone';
import { type FacetStore, NONE } from './facet-store';
import { IntList } from './int-list';
import type { VertexLog } from './vertex-log';

export const PURPOSE = 'the outside sets';
/** Fewer points than this are cheap to search, and their facets stay in the cache in any order. */
const MANY = 1024;

/**
 * Each point that may yet become a vertex is in the outside set of one facet that it is above, and the furthest of a
 * set comes first. This is the paper's first partition rule: a point goes to any such facet.
 */
export class OutsideSets {
  readonly pool: SetPool;
  /** The facets that the last partition gave points to. */
  readonly filled: IntList;
  /** How many points are in the sets. */
  remaining = 0;
  /** How many points have been partitioned, and how many of those were found inside the hull. */
  partitioned = 0;
  discarded = 0;
  /** For each point, the facet whose set it is in, or NONE. Kept only after `trackOwners`. */
  owners: Int32Array | undefined = undefined;

  protected readonly facets: FacetStore;
  protected readonly log: VertexLog;
  /** The first `waiting` of these points are between sets. */
  protected readonly pending: Int32Array;
  protected waiting = 0;
  /** The points on their way into one set, and their heights above its facet. */
  protected readonly above: Int32Array;
  protected readonly heights: Float64Array;

  constructor(facets: FacetStore, log: VertexLog) {
    const { budget, points } = facets;
    this.facets = facets;
    this.log = log;
    this.filled = new IntList(budget);
    this.pool = new SetPool({
      capacity: 256 + 4 * points.count,
      grow: (words, length) => budget.extend(PURPOSE, words, length),
    });
    this.heights = budget.borrow(PURPOSE, Float64Array, points.count);
    this.pending = budget.borrow(PURPOSE, Int32Array, points.count);
    this.above = budget.borrow(PURPOSE, Int32Array, points.count);
  }

  /** Call before the first partition. */
  trackOwners(): Int32Array {
    this.owners ??= this.facets.budget.borrow(PURPOSE, Int32Array, this.facets.points.count).fill(NONE);
    return this.owners;
  }

  /** Whether many points remain, and most will be vertices, going by how few were discarded beside those added. */
  get seemsConvex(): boolean {
    return this.remaining > MANY && 4 * this.discarded <= this.added;
  }

  /** How many points have been vertices. */
  get added(): number {
    return this.facets.points.count - this.remaining - this.discarded;
  }

  setOf(facet: number): number {
    return this.facets.words[facet + this.facets.outside];
  }

  furthest(facet: number): number {
    return this.pool.words[this.setOf(facet)];
  }

  /** Partitions the first `count` points, but for the vertices of the first simplex, among its facets. */
  partitionAll(count: number, simplex: readonly number[], targets: IntList): void {
    const { pending, above } = this;
    // `above` is free, and marks the vertices meanwhile.
    for (let point = 0; point < count; point++) above[point] = 1;
    for (const vertex of simplex) above[vertex] = 0;
    for (let point = 0; point < count; point++) if (above[point]) pending[this.waiting++] = point;
    this.partition(targets);
  }

  /** Hands the points of the visible facets to the new ones. */
  repartition(cone: Cone, apex: number): void {
    const { items, length } = cone.visible;
    for (let i = 0; i < length; i++) this.empty(items[i], apex);
    this.partition(cone.created);
  }

  /** Ends the use of the sets, and frees their memory for the result. */
  close(): void {
    this.facets.budget.discard(this.pool.words, this.heights, this.pending, this.above);
  }

  /** Moves a facet's points to `pending`, all but the apex. */
  protected empty(facet: number, apex: number): void {
    const set = this.setOf(facet);
    if (set === EMPTY) return;
    const { pool, pending, owners } = this;
    const { words } = pool;
    const size = pool.size(set);
    let waiting = this.waiting;
    for (let at = set, end = set + size; at < end; at++) {
      const point = words[at];
      pending[waiting] = point;
      waiting += +(point !== apex);
    }
    if (owners) for (let at = set; words[at] !== END; at++) owners[words[at]] = NONE;
    this.waiting = waiting;
    this.remaining -= size;
    this.facets.words[facet + this.facets.outside] = EMPTY;
    pool.free(set);
  }

  protected partition(targets: IntList): void {
    const { waiting, remaining } = this;
    this.filled.length = 0;
    this.assign(targets);
    this.waiting = 0;
    this.partitioned += waiting;
    this.discarded += waiting - (this.remaining - remaining);
  }

  /** Each facet in turn takes the pending points that are above it. */
  protected assign({ items, length }: IntList): void {
    const { facets, pending, above, heights } = this;
    const { kernels, planes } = facets;
    const { coordinates } = facets.points;
    for (let i = 0; i < length && this.waiting > 0; i++) {
      const found = kernels.split(planes, items[i], coordinates, pending, this.waiting, above, heights);
      const taken = found ^ (found >> 31);
      facets.distanceTests += this.waiting;
      this.waiting -= taken;
      if (taken > 0) this.fill(items[i], found < 0 ? this.#settleDoubts(items[i], taken) : taken);
    }
  }

  /** Makes the first `count` of `above` a facet's outside set. */
  protected fill(facet: number, count: number): void {
    if (count === 0) return;
    const { pool, above, heights, owners } = this;
    const set = pool.allocate(count);
    const { words } = pool;
    let furthest = 0;
    let top = heights[0];
    for (let i = 1; i < count; i++) {
      words[(set + i) | 0] = above[i];
      if (heights[i] > top) {
        top = heights[i];
        furthest = i;
      }
    }
    words[set + furthest] = above[0];
    words[set] = above[furthest];
    if (owners) for (let i = 0; i < count; i++) owners[above[i]] = facet;
    this.facets.words[facet + this.facets.outside] = set;
    this.remaining += count;
    this.filled.push(facet);
  }

  /** Keeps those of `above` that truly are, and returns how many. The others wait for the next facet. */
  #settleDoubts(facet: number, count: number): number {
    const { above, heights } = this;
    let kept = 0;
    for (let i = kept; i < count; i++) {
      const point = above[i];
      const height = heights[i] > 1 ? heights[i] : this.facets.settle(facet, point);
      if (height > 0) {
        above[kept] = point;
        heights[kept++] = height;
      } else if (height < 0 || !this.log.noteIfTwin(facet, point)) {
        this.pending[this.waiting++] = point;
      }
    }
    return kept;
  }
}

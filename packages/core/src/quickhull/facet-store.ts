import {
  cornersOffset,
  ExactHeights,
  heightAbove,
  kernelsFor,
  type MemoryBudget,
  type PlaneKernels,
  type ScaledPoints,
} from '@hull/geom/internal';
import { EMPTY } from '@hull/set';
import type { IntList } from './int-list';

/** No facet, or no point. */
export const NONE = -1;

// The states of a facet. The two in the middle last only while one point is added.
export const LIVE = 0;
export const VISIBLE = 1;
export const COPLANAR = 2;
export const FREE = -1;

const PURPOSE = 'the facets';
/** Pages that are never written take no memory, so generous growth saves copying at no cost. */
const GROWTH = 4;
const MOST_GROWTH = 64;

const asDoubles = (words: Int32Array): Float64Array =>
  new Float64Array(words.buffer, words.byteOffset, words.length >>> 1);

/**
 * All facets, as records in one buffer; a facet is the position of its record in `words`. A record holds the plane
 * (see record.ts in @hull/geom), d corners, d neighbors, the handle of the outside set, and the state: 64 bytes in 3-d.
 */
export class FacetStore {
  readonly points: ScaledPoints;
  readonly dimension: number;
  readonly kernels: PlaneKernels;
  readonly exact: ExactHeights;
  readonly budget: MemoryBudget;

  // Positions within a record. Neighbor k is the facet across the ridge that omits corner k.
  readonly corners: number;
  readonly neighbors: number;
  readonly outside: number;
  readonly state: number;
  readonly stride: number;

  // Two views of the buffer. `allocate` may replace them.
  words: Int32Array;
  planes: Float64Array;
  /** Where the records that have been used end. */
  top = 0;
  count = 0;
  created = 0;
  distanceTests = 0;
  /** How many times as many facets there may be in the end, if anyone can tell. */
  expectedGrowth = (): number => 0;
  /** Free records are chained through their `outside` words. */
  #firstFree = NONE;

  constructor(points: ScaledPoints, budget: MemoryBudget) {
    const { dimension, count } = points;
    this.points = points;
    this.dimension = dimension;
    this.kernels = kernelsFor(dimension);
    this.exact = new ExactHeights(points);
    this.budget = budget;
    this.corners = cornersOffset(dimension);
    this.neighbors = this.corners + dimension;
    this.outside = this.neighbors + dimension;
    this.state = this.outside + 1;
    this.stride = this.state + 1;
    // A 3-d hull has fewer than two facets a point, and a cone is built before the facets under it are freed.
    const expected = 64 + count * (dimension <= 3 ? 2.01 : 8);
    const wanted = Math.min(expected * this.stride, budget.available / 16);
    this.words = budget.borrow(PURPOSE, Int32Array, (dimension + 1) * this.stride, wanted);
    this.planes = asDoubles(this.words);
  }

  /** Fills `list` with `count` live facets that have no outside points. The caller sets the rest. */
  allocate(list: IntList, count: number): void {
    const needed = (this.count + count) * this.stride;
    if (needed > this.words.length) this.#grow(needed);
    const { words, outside, state, stride } = this;
    const items = list.reserve(count);
    let free = this.#firstFree;
    for (let i = 0; i < count; i++) {
      let facet = free;
      if (facet === NONE) {
        facet = this.top;
        this.top += stride;
      } else {
        free = words[(facet + outside) | 0];
      }
      words[(facet + outside) | 0] = EMPTY;
      words[(facet + state) | 0] = LIVE;
      items[i] = facet;
    }
    this.#firstFree = free;
    list.length = count;
    this.count += count;
    this.created += count;
  }

  release({ items, length }: IntList): void {
    const { words, outside, state } = this;
    let free = this.#firstFree;
    for (let i = 0; i < length; i++) {
      const facet = items[i];
      words[(facet + outside) | 0] = free;
      words[(facet + state) | 0] = FREE;
      free = facet;
    }
    this.#firstFree = free;
    this.count -= length;
  }

  fitPlanes({ items, length }: IntList, horizon?: IntList): void {
    const { coordinates, slack } = this.points;
    const { kernels, planes, words, exact } = this;
    const widest = exact.widestMargin;
    exact.widestMargin = kernels.fit(planes, words, items, length, coordinates, slack, widest, horizon?.items);
  }

  /** The height of a point above a facet, with its exact sign. */
  height(facet: number, point: number): number {
    this.distanceTests++;
    const height = heightAbove(this.planes, facet, this.points.coordinates, point, this.dimension);
    return Math.abs(height) > 1 ? height : this.settle(facet, point);
  }

  /** {@link height} for a point that the facet's plane has left in doubt. */
  settle(facet: number, point: number): number {
    return this.exact.settle(this.words, facet + this.corners, point);
  }

  hasOutside(facet: number): boolean {
    return this.words[facet + this.state] !== FREE && this.words[facet + this.outside] !== EMPTY;
  }

  cornersOf(facet: number): Int32Array {
    return this.words.subarray(facet + this.corners, facet + this.neighbors);
  }

  neighborsOf(facet: number): Int32Array {
    return this.words.subarray(facet + this.neighbors, facet + this.outside);
  }

  #grow(words: number): void {
    this.words = this.budget.extend(
      PURPOSE,
      this.words,
      words,
      Math.max(GROWTH, Math.min(this.expectedGrowth(), MOST_GROWTH)),
    );
    this.planes = asDoubles(this.words);
  }
}

import { equal, insertOrdered, remove, SetPool } from '@hull/set';
import type { FacetStore } from './facet-store';
import { IntList } from './int-list';

// A side is one facet's half of a ridge. Its fields in the list of sides:
const KEY = 0;
const FACET = 1;
const SLOT = 2;
export const SIDE = 3;

/** With this many buckets a side, about one pair in eight shares its bucket and waits for the next round. */
const BUCKETS = 4;
/** Sides that are still unpaired after this many rounds very likely have equal keys. */
const ROUNDS = 12;

/** A ridge's key is the sum of its corners' keys, so that their order does not matter. */
export function keyOf(point: number): number {
  const mixed = Math.imul(point + 1, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}

/**
 * Links the facets of a cone to each other. Every ridge between them has exactly two sides, and the two have the same
 * key. So a bucket that receives exactly two sides holds a true pair, and no corners need comparing to confirm it.
 */
export class RidgeMatcher {
  /** Triples of key, facet and slot, which the cone writes. */
  readonly sides: IntList;
  readonly #facets: FacetStore;
  /** For each bucket, how many sides fell in it and the exclusive or of their positions. */
  readonly #table: IntList;

  constructor(facets: FacetStore) {
    this.#facets = facets;
    this.sides = new IntList(facets.budget);
    this.#table = new IntList(facets.budget);
  }

  link(): void {
    for (let round = 0; round < ROUNDS && this.sides.length > 0; round++) this.#linkLonePairs(keyOf(round) | 1);
    if (this.sides.length > 0) this.#linkByCorners();
  }

  #linkLonePairs(salt: number): void {
    const { length } = this.sides;
    // Waiting sides are copied past the end first, because those before them are still being read.
    const sides = this.sides.reserve(2 * length);
    const { words, neighbors } = this.#facets;
    const shift = Math.clz32(BUCKETS * ((length / SIDE) | 0));
    const size = 2 << (32 - shift);
    const table = this.#table.reserve(size).fill(0, 0, size);
    for (let side = 0; side < length; side += SIDE) {
      const bucket = (Math.imul(sides[side + KEY], salt) >>> shift) << 1;
      table[bucket]++;
      table[bucket + 1] ^= side;
    }
    let end = length;
    for (let side = 0; side < length; side += SIDE) {
      const bucket = (Math.imul(sides[side + KEY], salt) >>> shift) << 1;
      if (table[bucket] === 2) {
        words[sides[side + FACET] + neighbors + sides[side + SLOT]] = sides[(table[bucket + 1] ^ side) + FACET];
      } else {
        for (let field = 0; field < SIDE; field++) sides[end++] = sides[side + field];
      }
    }
    for (let i = length; i < end; i++) sides[i - length] = sides[i];
    this.sides.length = end - length;
  }

  /** Pairs sides whose keys collide, by comparing their ordered sets of corners. */
  #linkByCorners(): void {
    const { items: sides, length } = this.sides;
    const { words, neighbors } = this.#facets;
    const pool = new SetPool();
    const seen = new Map<number, { side: number; ridge: number }[]>();
    for (let side = 0; side < length; side += SIDE) {
      const corners = this.#facets.cornersOf(sides[side + FACET]);
      const ridge = corners.reduce((set, corner) => insertOrdered(pool, set, corner), pool.create());
      remove(pool, ridge, corners[sides[side + SLOT]]);
      const rivals = seen.get(sides[side + KEY]) ?? [];
      const other = rivals.find((rival) => equal(pool, rival.ridge, ridge))?.side;
      seen.set(sides[side + KEY], [...rivals, { side, ridge }]);
      if (other === undefined) continue;
      words[sides[side + FACET] + neighbors + sides[side + SLOT]] = sides[other + FACET];
      words[sides[other + FACET] + neighbors + sides[other + SLOT]] = sides[side + FACET];
    }
    this.sides.length = 0;
  }
}

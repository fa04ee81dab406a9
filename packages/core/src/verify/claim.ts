import { describe } from '@hull/geom/internal';
import type { Faults } from './faults';

/** What `verifyHull` reads of a hull. A `Hull` fits, and so does its `toJSON()`. */
export interface HullData {
  /** Coordinates per point. */
  readonly dimension: number;
  /** The dimension of the flat that the points span; -1 for no points. */
  readonly rank: number;
  /** The input indexes of the extreme points: ascending, except around the polygon at rank 2. */
  readonly vertices: ArrayLike<number>;
  /** `rank` input indexes for each facet, flat or in rows. */
  readonly facets: ArrayLike<number> | ArrayLike<ArrayLike<number>>;
  /** `rank` facet numbers for each facet, flat or in rows. Neighbor `k` lies opposite vertex `k`. */
  readonly neighbors: ArrayLike<number> | ArrayLike<ArrayLike<number>>;
  /** Checked against `facets`, if given. */
  readonly facetCount?: number;
  /** A `maxOutside` above 0 marks the hull as approximate, so that points outside it are not listed. */
  readonly stats?: { readonly maxOutside?: number };
  /** How far points may be from the hull; 0 if absent. */
  readonly tolerance?: number;
  /** The flat that a hull with a tolerance is measured in, as `toJSON()` gives it. */
  readonly flat?: { readonly origin: ArrayLike<number>; readonly axes: ArrayLike<ArrayLike<number>> };
}

/** A hull whose arrays have the right lengths and hold indexes in range. Nothing more is known of it. */
export interface Claim {
  readonly rank: number;
  readonly facetCount: number;
  readonly vertices: Uint32Array;
  readonly facets: Uint32Array;
  readonly neighbors: Uint32Array;
}

/** Stricter than geom's `isArrayLike`: the hull is not trusted, so neither is a `length` that an object merely states. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** The entries of a flat list, or of a list of rows of `width`. */
export function entriesOf(list: unknown, width: number): ArrayLike<unknown> | undefined {
  if (!isList(list)) return undefined;
  if (!isList(list[0])) return list.length % width === 0 ? list : undefined;
  const rows = Array.from(list);
  const even = rows.every((row): row is ArrayLike<unknown> => isList(row) && row.length === width);
  return even ? rows.flatMap((row) => Array.from(row)) : undefined;
}

export function readIndexes(name: string, list: unknown, width: number, limit: number, faults: Faults): Uint32Array {
  const entries = entriesOf(list, width);
  if (!entries) faults.add('misshapen arrays', `'${name}' is not a list of indexes, ${width} to an item.`);
  const indexes = new Uint32Array(entries?.length ?? 0);
  for (let i = 0; entries && i < entries.length; i++) {
    const entry = entries[i];
    if (typeof entry === 'number' && Number.isInteger(entry) && entry >= 0 && entry < limit) indexes[i] = entry;
    else {
      const place = `Item ${Math.floor(i / width)} of '${name}'`;
      faults.add('bad indexes', `${place} holds ${describe(entry)}, which is no index below ${limit}.`);
    }
  }
  return indexes;
}

/** Reads the arrays of a hull whose `rank` is known to be right. */
export function readClaim(hull: HullData, pointCount: number, faults: Faults): Claim {
  const { rank } = hull;
  const width = Math.max(rank, 1);
  const vertices = readIndexes('vertices', hull.vertices, 1, pointCount, faults);
  const facets = readIndexes('facets', hull.facets, width, pointCount, faults);
  const facetCount = facets.length / width;
  if (faults.any) return { rank, facetCount, vertices, facets, neighbors: facets };

  const neighbors = readIndexes('neighbors', hull.neighbors, width, facetCount, faults);
  if (!faults.any && neighbors.length !== facets.length) {
    faults.add('wrong counts', `'neighbors' has ${neighbors.length} entries, but 'facets' has ${facets.length}.`);
  }
  if (hull.facetCount !== undefined && hull.facetCount !== facetCount) {
    faults.add('wrong counts', `'facetCount' is ${describe(hull.facetCount)}, but 'facets' holds ${facetCount}.`);
  }
  return { rank, facetCount, vertices, facets, neighbors };
}

// A meridian meets a convex region of the sphere in one stretch. On a map, its ring is therefore a southern chain that
// runs east and a northern one that runs west. Where the region is thinner than round-off, the two may touch or cross.
import { orientationOfRows, toRows } from '@hull/geom/internal';
import type { Place } from './arcs';

/** Degrees by which a region without width is widened: two steps between the doubles below 180, a few nanometers. */
const LEAST_WIDTH = 2 ** -44;

/** The longitudes of a ring's places from west to east, and for each of them the positions of its places. */
function meridiansOf(ring: readonly Place[]): Map<number, number[]> {
  const longitudes = ring.map(([longitude]) => longitude).sort((a, b) => a - b);
  const meridians = new Map<number, number[]>(longitudes.map((longitude) => [longitude, []]));
  for (const [k, [longitude]] of ring.entries()) meridians.get(longitude)?.push(k);
  return meridians;
}

/** Each side that is not on a meridian, by the positions of its ends, with each of the longitudes that it meets. */
function* crossingsOf(ring: readonly Place[], longitudes: readonly number[]): Generator<[number, number, number]> {
  const ranks = new Map(longitudes.map((longitude, rank) => [longitude, rank]));
  for (let from = 0; from < ring.length; from++) {
    const to = (from + 1) % ring.length;
    const ends = [from, to].map((end) => ranks.get(ring[end][0]) as number);
    if (ends[0] === ends[1]) continue;
    for (let rank = Math.min(...ends); rank <= Math.max(...ends); rank++) yield [from, to, longitudes[rank]];
  }
}

/** Whether every place that is due north or south of a side is strictly on its left. */
function isSimple(ring: readonly Place[], meridians: Map<number, number[]>): boolean {
  if (ring.length < 3 || meridians.size < 2) return false;
  for (const [from, to, longitude] of crossingsOf(ring, [...meridians.keys()])) {
    for (const k of meridians.get(longitude) ?? []) {
      if (k !== from && k !== to && orientationOfRows([ring[from], ring[to], ring[k]]) <= 0) return false;
    }
  }
  return true;
}

/** A stretch from `low` to `high` that has some width, and stays within `limit` of 0. */
function widened(low: number, high: number, limit: number): [number, number] {
  if (low < high) return [low, high];
  return high + LEAST_WIDTH <= limit ? [low, high + LEAST_WIDTH] : [low - LEAST_WIDTH, high];
}

/** The ring through the southernmost and the northernmost place on each of a ring's own meridians. */
function envelopeOf(ring: readonly Place[], meridians: Map<number, number[]>): Place[] {
  const longitudes = [...meridians.keys()];
  const latitudes = new Map([...meridians].map(([longitude, places]) => [longitude, places.map((k) => ring[k][1])]));
  for (const [from, to, longitude] of crossingsOf(ring, longitudes)) {
    const share = (longitude - ring[from][0]) / (ring[to][0] - ring[from][0]);
    const latitude = ring[from][1] + share * (ring[to][1] - ring[from][1]);
    if (share > 0 && share < 1) latitudes.get(longitude)?.push(Math.max(-90, Math.min(latitude, 90)));
  }
  const stretches = [...latitudes.values()].map((list) => widened(Math.min(...list), Math.max(...list), 90));
  const columns = longitudes.length > 1 ? longitudes : widened(longitudes[0], longitudes[0], 180);
  const chain = (end: number): Place[] =>
    columns.map((longitude, k) => [longitude, stretches[k % stretches.length][end]]);
  return [...chain(0), ...chain(1).reverse()];
}

/** The flat ring of a convex region on a map, redrawn if it touches or crosses itself or runs clockwise. */
export function simpleRing(flat: number[]): number[] {
  const ring = toRows(flat, 2).map(([longitude, latitude]): Place => [longitude, latitude]);
  const meridians = meridiansOf(ring);
  return isSimple(ring, meridians) ? flat : envelopeOf(ring, meridians).flat();
}

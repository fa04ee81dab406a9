import { toRows } from '@hull/geom/internal';
import { eastward, isPole, NEGLIGIBLE, type Place, placesBetween, principal, untangle } from './arcs';
import { simpleRing } from './simple-ring';

const WHOLE_MAP = [-180, -90, 180, -90, 180, 90, -180, 90];

const placesOf = (lonLat: ArrayLike<number>): Place[] =>
  toRows(lonLat, 2).map(([longitude, latitude]) => [principal(longitude), latitude]);

/**
 * Moves onto a pole the computed corners that round-off has left beside it, whose longitudes mean nothing. A ring that
 * would have no other corner is left as it is.
 */
export function snapToPoles(lonLat: Float64Array): Float64Array {
  const snapped = lonLat.map((x, i) => (i % 2 === 1 && 90 - Math.abs(x) < NEGLIGIBLE ? 90 * Math.sign(x) : x));
  return snapped.some((x, i) => i % 2 === 1 && Math.abs(x) < 90) ? snapped : lonLat;
}

/** The pole that the arc between two places runs through, if it does. */
function poleBetween(from: Place, to: Place): Place[] {
  const isOver = !isPole(from) && !isPole(to) && 180 - Math.abs(eastward(from[0], to[0])) < NEGLIGIBLE;
  return isOver ? [[0, from[1] + to[1] > 0 ? 90 : -90]] : [];
}

/** On a map a pole is a side. A ring runs west along the north one and east along the south one. */
function alongPole(latitude: number, arrival: number, departure: number): Place[] {
  const direction = -Math.sign(latitude);
  const step = direction * eastward(arrival, departure);
  // The angle of a convex ring is from 0 to 180, and round-off may have carried it over either end.
  const angle = step < -90 ? step + 360 : Math.max(step, 0);
  const toEdge = (180 - direction * arrival) % 360;
  const stops = [angle / 2, ...(toEdge > 0 && toEdge < angle ? [toEdge] : [])].sort((a, b) => a - b);
  const longitudes = [arrival, ...stops.map((stop) => principal(arrival + direction * stop)), departure];
  return longitudes.map((longitude) => [longitude, latitude]);
}

const withoutRepeats = (ring: readonly Place[]): Place[] =>
  ring.filter(([longitude, latitude], k) => k === 0 || longitude !== ring[k - 1][0] || latitude !== ring[k - 1][1]);

/** The places of a ring as a map draws it: short steps, none of which jumps over the antimeridian. */
function traceRing(corners: readonly Place[]): readonly Place[] {
  const around = (ring: readonly Place[], k: number): Place => ring[(k + ring.length) % ring.length];
  const marked = corners
    .flatMap((place, k) => [place, ...poleBetween(place, around(corners, k + 1))])
    .filter((place, k, ring) => !isPole(place) || around(ring, k - 1)[1] !== place[1]);
  const traced = marked.flatMap((place, k) => {
    const next = around(marked, k + 1);
    if (isPole(place)) return alongPole(place[1], around(marked, k - 1)[0], next[0]);
    return isPole(next) ? [place] : [place, ...placesBetween(place, next)];
  });
  return untangle(withoutRepeats(traced));
}

/**
 * A convex region of the sphere as polygons of a map, cut at the antimeridian as RFC 7946 asks. It is given by its
 * corners, counter-clockwise; with none it is the whole sphere. Rings are flat, and do not repeat their first place.
 */
export function mapPolygons(lonLat: ArrayLike<number>): number[][][] {
  return lonLat.length === 0 ? [[WHOLE_MAP]] : cutRing(lonLat).map((ring) => [simpleRing(ring)]);
}

/** The flat rings into which the antimeridian cuts a ring of corners. */
function cutRing(lonLat: ArrayLike<number>): number[][] {
  const ring = traceRing(placesOf(lonLat));
  /** How many times the ring has passed the antimeridian eastward, at each place and on its return to the first. */
  const turns = [0];
  for (const [k, [longitude]] of ring.entries())
    turns.push(turns[k] - Math.round((ring[(k + 1) % ring.length][0] - longitude) / 360));

  const winding = turns[ring.length];
  const cut = ring.findIndex(([longitude]) => longitude === 180);
  // A region may be too small for its degrees to show.
  if (ring.length < 3 || (winding !== 0 && cut < 0)) return [placesOf(lonLat).flat()];
  if (winding !== 0) {
    // The ring goes round a pole, so it runs from one side of the map to the other and is closed along that pole.
    const [side, pole, latitude] = [180 * winding, 90 * winding, ring[cut][1]];
    const across = [...ring.slice(cut + 1), ...ring.slice(0, cut)].filter(([longitude]) => longitude !== 180);
    return [[-side, latitude, ...across.flat(), side, latitude, side, pole, -side, pole]];
  }
  // Each turn is a copy of the map, and the ring has a piece on those where it has a place off the antimeridian.
  const inner = new Set(turns.filter((_, k) => k < ring.length && ring[k][0] !== 180));
  // A place on the antimeridian is on the east side of its own copy of the map, and on the west side of the next.
  const pieceOn = (turn: number): number[] =>
    ring.flatMap(([longitude, latitude], k) => {
      if (turns[k] === turn) return [longitude, latitude];
      return turns[k] === turn - 1 && longitude === 180 ? [-180, latitude] : [];
    });
  return [...(inner.size > 0 ? inner : [0])].map(pieceOn);
}

/** The shorter arcs that join some places in turn, as straight segments of a map: four numbers each. */
export function mapSegments(lonLat: ArrayLike<number>): number[][] {
  const places = placesOf(lonLat).flatMap((place, k, all) =>
    k === 0 ? [place] : [...poleBetween(all[k - 1], place), place],
  );
  return places.slice(1).flatMap((end, k) => {
    // An arc reaches a pole along the meridian of its other end.
    const from: Place = isPole(places[k]) ? [end[0], places[k][1]] : places[k];
    const to: Place = isPole(end) ? [from[0], end[1]] : end;
    const path = [from, ...placesBetween(from, to), to];
    const sideOf = (place: Place, other: Place): Place => (place[0] === 180 && other[0] < 0 ? [-180, place[1]] : place);
    return path.slice(1).map((next, i) => [...sideOf(path[i], next), ...sideOf(next, path[i])]);
  });
}

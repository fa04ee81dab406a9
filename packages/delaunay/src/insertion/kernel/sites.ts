// The points, in the order of their insertion, so that those that are near in space are near in memory. They must be
// safe from overflow and underflow.
import {
  closeScope,
  type Doubles,
  newDoubles,
  newWords,
  noDoubles,
  noWords,
  openScope,
  type Words,
} from '@hull/set/kernel';
import { orderForInsertion } from './order';

export let dimension: i32 = 0;
export let siteCount: i32 = 0;
export let coordinates: Doubles = noDoubles();
/** The input index of each site. */
export let names: Words = noWords();

let given: Doubles = noDoubles();

/** Room for the coordinates in the input's order, for the caller to fill before {@link sortSites}. */
export function beginSites(width: i32, count: i32): Doubles {
  dimension = width;
  siteCount = count;
  coordinates = newDoubles(count * width);
  names = newWords(count);
  openScope();
  given = newDoubles(count * width);
  return given;
}

export function sortSites(): void {
  const d = dimension;
  orderForInsertion(given, d, siteCount, names);
  for (let site = 0; site < siteCount; site++) {
    for (let k = 0; k < d; k++) coordinates[site * d + k] = given[names[site] * d + k];
  }
  closeScope();
}

export function siteCoordinates(): Doubles {
  return coordinates;
}

export function siteNames(): Words {
  return names;
}

/** @inline */
export function coincide(a: i32, b: i32, d: i32): bool {
  const points = coordinates;
  return (
    points[d * a] === points[d * b] &&
    points[d * a + 1] === points[d * b + 1] &&
    points[d * a + d - 1] === points[d * b + d - 1]
  );
}

/** Lets a vertex stand for an equal site, under the lower of their names. */
export function merge(vertex: i32, site: i32): void {
  if (names[site] < names[vertex]) names[vertex] = names[site];
}

// The paper's second and third partition rules, by which a point goes to the facet that it is furthest above.
import { dimension, NONE, pointCount } from '@hull/geom/kernel';
import {
  type Doubles,
  doubleAt,
  fillWords,
  freeDoubles,
  List,
  newDoubles,
  newWords,
  noDoubles,
  noWords,
  type Words,
} from '@hull/set/kernel';
import { cone } from './cone';
import { type Facet, heightOf, LIVE, planeOf, setState, stateOf, VISITED } from './facet';
import { beyondRidge, horizon } from './horizon';
import { above, emptySet, fillSet, heights, pending, repeatsCorner } from './outside-sets';

/** A d × d matrix that takes a plane's normal to one whose length is in true units, but for a common factor. */
let metric: Doubles = noDoubles();

const targets = new List();
/** The points bound for each target form a chain: its first position in `pending`, and then the next of each. */
const firsts = new List();
let nexts: Words = noWords();
let bestHeights: Doubles = noDoubles();

/** Room for the metric, for the caller to fill. It must do so before any slope is asked for. */
export function newMetric(): Doubles {
  metric = newDoubles(dimension * dimension);
  return metric;
}

export function resetFurthestRules(): void {
  targets.reset();
  firsts.reset();
  nexts = newWords(pointCount);
  bestHeights = newDoubles(pointCount);
}

/** Heights above a facet, divided by this, compare roughly with those above any other. */
export function slopeOf(facet: Facet): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < dimension; i++) {
    let along: f64 = 0;
    for (let k = 0; k < dimension; k++) along += metric[i * dimension + k] * doubleAt(planeOf(facet), k);
    sum += along * along;
  }
  return Math.sqrt(sum);
}

function furthestTarget(facets: List, slopes: Doubles, position: i32): i32 {
  const point = pending.items[position];
  let best = NONE;
  let furthest: f64 = -1;
  for (let target = 0; target < facets.length; target++) {
    const height = heightOf(facets.items[target], point);
    if (height === 0 && repeatsCorner(facets.items[target], point)) return NONE;
    if (height <= 0 || height / slopes[target] <= furthest) continue;
    best = target;
    furthest = height / slopes[target];
    bestHeights[position] = height;
  }
  return best;
}

export function assignToFurthest(facets: List): void {
  if (pending.length === 0) return;
  const slopes = newDoubles(facets.length);
  for (let target = 0; target < facets.length; target++) {
    const slope = slopeOf(facets.items[target]);
    slopes[target] = slope > 0 ? slope : 1;
  }
  const chains = firsts.reserve(facets.length);
  fillWords(chains, NONE, facets.length);
  for (let i = pending.length - 1; i >= 0; i--) {
    const target = furthestTarget(facets, slopes, i);
    if (target === NONE) continue;
    nexts[i] = chains[target];
    chains[target] = i;
  }
  freeDoubles(slopes);
  for (let target = 0; target < facets.length; target++) {
    let count = 0;
    for (let i = chains[target]; i !== NONE; i = nexts[i]) {
      above[count] = pending.items[i];
      heights[count++] = bestHeights[i];
    }
    if (count > 0) fillSet(facets.items[target], count);
  }
}

/** The cone and the facets beyond the horizon, which give up their points to compete for all of them. */
export function coneWithNeighbors(apex: i32): List {
  targets.length = 0;
  for (let i = 0; i < cone.length; i++) targets.push(cone.items[i]);
  for (let ridge = 0; 2 * ridge < horizon.length; ridge++) {
    const beyond = beyondRidge(ridge);
    if (stateOf(beyond) === VISITED) continue;
    setState(beyond, VISITED);
    emptySet(beyond, apex);
    targets.push(beyond);
  }
  for (let i = cone.length; i < targets.length; i++) setState(targets.items[i], LIVE);
  return targets;
}

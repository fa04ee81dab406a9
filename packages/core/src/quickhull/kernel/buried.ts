// On degenerate input, a vertex can stop being extreme and yet stay a corner, inside an edge or a face. It is then buried.
import { dimension, pointCount } from '@hull/geom/kernel';
import { fillWords, List, newWords, noWords, type Words } from '@hull/set/kernel';
import { COPLANAR, cornerOf, type Facet, heightOf, neighborOf, setState, stateOf, VISIBLE, VISITED } from './facet';
import { beyondRidge, coplanar, horizon } from './horizon';

const BURIED = -1;

/** For a vertex, `BURIED`, or 1 more than the last apex that was found not to bury it. Allocated on first need. */
let verdicts: Words = noWords();
let hasVerdicts: bool = false;
const around = new List();

export function resetBuried(): void {
  hasVerdicts = false;
  around.reset();
}

export function isBuried(vertex: i32): bool {
  return hasVerdicts && verdicts[vertex] === BURIED;
}

function visit(facet: Facet): void {
  setState(facet, stateOf(facet) + VISITED);
  around.push(facet);
}

/** Whether a corner of a facet that stays lies on one of that facet's horizon ridges. */
function isOnHorizon(facet: Facet, slot: i32): bool {
  for (let k = 0; k < dimension; k++)
    if (k !== slot && stateOf(neighborOf(facet, k, dimension)) === VISIBLE) return true;
  return false;
}

/** Walks over the facets around a vertex, from one of them. */
function isBelowSomeFacetAt(vertex: i32, start: Facet, apex: i32): bool {
  const d = dimension;
  let isBelow = false;
  around.length = 0;
  visit(start);
  for (let i = 0; i < around.length && !isBelow; i++) {
    const facet = around.items[i];
    for (let k = 0; k < d && !isBelow; k++) {
      const neighbor = neighborOf(facet, k, d);
      const state = stateOf(neighbor);
      if (cornerOf(facet, k, d) === vertex || state >= VISITED) continue;
      isBelow = state !== VISIBLE && state !== COPLANAR && heightOf(neighbor, apex) < 0;
      visit(neighbor);
    }
  }
  for (let i = 0; i < around.length; i++) setState(around.items[i], stateOf(around.items[i]) - VISITED);
  return isBelow;
}

/**
 * A vertex is buried exactly when the apex is below none of the facets around it. On the horizon, that takes a coplanar
 * facet. Call this between finding the horizon and building the cone.
 */
export function noteBuried(apex: i32): void {
  const d = dimension;
  if (!hasVerdicts) {
    verdicts = newWords(pointCount);
    fillWords(verdicts, 0, pointCount);
    hasVerdicts = true;
  }
  for (let ridge = 0; 2 * ridge < horizon.length; ridge++) {
    const beyond = beyondRidge(ridge);
    if (stateOf(beyond) === COPLANAR) continue;
    for (let k = 0; k < d; k++) {
      const vertex = cornerOf(beyond, k, d);
      if (verdicts[vertex] !== BURIED) verdicts[vertex] = apex + 1;
    }
  }
  for (let i = 0; i < coplanar.length; i++) {
    const facet = coplanar.items[i];
    for (let k = 0; k < d; k++) {
      const vertex = cornerOf(facet, k, d);
      if (verdicts[vertex] === BURIED || verdicts[vertex] === apex + 1) continue;
      if (!isOnHorizon(facet, k)) continue;
      verdicts[vertex] = isBelowSomeFacetAt(vertex, facet, apex) ? apex + 1 : BURIED;
    }
  }
}

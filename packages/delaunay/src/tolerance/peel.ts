import { type Connectivity, type Mesh, NONE } from '../mesh';
import type { Thickness } from './thickness';

/** What may be peeled. */
export interface PeelRule {
  readonly thickness: Thickness;
  /** A thin simplex must also be this many times thinner than its shortest edge. That spares a dense cluster. */
  readonly flatness: number;
  /** Whether every vertex must stay one. */
  readonly keepsVertices: boolean;
  /** Per position in `neighbors`, 1 for a facet that must stay. */
  readonly fixed?: Uint8Array;
}

const KEPT = 0;
const THIN = 1;
/** Kept, and connected to the body of the mesh. */
const JOINED = 2;

/** For each simplex, 1 if it is peeled off the rim; undefined if none is. What remains is connected. */
export function thinRimOf(mesh: Mesh, rule: PeelRule): Uint8Array | undefined {
  if (mesh.rank < 2) return undefined;
  const states = floodFromRim(mesh, (slot, flooded) => isPeelable(mesh, rule, slot, flooded));
  if (!states.includes(THIN) || !joinWhatIsNeeded(mesh, rule, states)) return undefined;
  const peeled = floodFromRim(mesh, (slot) => states[Math.floor(slot / (mesh.rank + 1))] !== JOINED);
  return peeled.includes(THIN) ? peeled : undefined;
}

/** Marks the simplices that can be reached from outside, through the facets that `mayEnter` allows. */
function floodFromRim(mesh: Mesh, mayEnter: (slot: number, flooded: Uint8Array) => boolean): Uint8Array {
  const { neighbors, rank, simplexCount } = mesh;
  const width = rank + 1;
  const flooded = new Uint8Array(simplexCount);
  const exposed: number[] = [];
  for (let slot = neighbors.indexOf(NONE); slot >= 0; slot = neighbors.indexOf(NONE, slot + 1)) exposed.push(slot);
  for (const slot of exposed) {
    const simplex = Math.floor(slot / width);
    if (flooded[simplex] || !mayEnter(slot, flooded)) continue;
    flooded[simplex] = THIN;
    for (let at = simplex * width; at < (simplex + 1) * width; at++) {
      if (neighbors[at] !== NONE) exposed.push(neighbors.indexOf(simplex, neighbors[at] * width));
    }
  }
  return flooded;
}

/**
 * Whether the simplex behind an exposed facet is thin and lies along the rim. Above 3-d, thin simplices also run through
 * the inside of a grid. They meet the rim edge-on, in facets that are thin themselves, and must stay.
 */
function isPeelable({ neighbors, rank }: Mesh, rule: PeelRule, slot: number, flooded: Uint8Array): boolean {
  const { thickness, flatness, fixed } = rule;
  const simplex = Math.floor(slot / (rank + 1));
  const start = simplex * (rank + 1);
  const width = thickness.of(simplex);
  if (!(width <= 1 && width * flatness <= thickness.shortestEdge(simplex))) return false;
  let exposedCount = 0;
  for (let at = start; at <= start + rank; at++) {
    if (neighbors[at] !== NONE && !flooded[neighbors[at]]) continue;
    if (fixed?.[at]) return false;
    exposedCount++;
  }
  if (thickness.of(simplex, slot - start) > Math.max(1, 2 * width)) return true;
  // One that is thin in two directions has no facet to lie along, and goes once it is mostly exposed.
  for (let k = 0; k <= rank; k++) if (thickness.of(simplex, k) > 1) return false;
  return 2 * exposedCount > rank;
}

/**
 * Marks the body of the mesh as joined. Then it joins each thick simplex and each vertex that peeling would cut off, by
 * a shortest path. False if the mesh has no thick simplex.
 */
function joinWhatIsNeeded(mesh: Mesh, { thickness, keepsVertices, fixed }: PeelRule, states: Uint8Array): boolean {
  const { simplices, neighbors, rank, simplexCount, pointCount } = mesh;
  const width = rank + 1;
  const isCovered = new Uint8Array(pointCount);
  const parents = new Int32Array(simplexCount).fill(NONE);
  const frontier: number[] = [];
  const visitNeighbors = (simplex: number, pending?: number[]): void => {
    for (let at = simplex * width; at < (simplex + 1) * width; at++) {
      const next = neighbors[at];
      if (next === NONE || states[next] === JOINED) continue;
      if (pending && states[next] === KEPT) {
        states[next] = JOINED;
        pending.push(next);
      } else if (parents[next] === NONE) {
        parents[next] = simplex;
        frontier.push(next);
      }
    }
  };
  const join = (first: number): void => {
    const pending: number[] = [];
    for (let simplex = first; simplex !== NONE && states[simplex] !== JOINED; simplex = parents[simplex]) {
      states[simplex] = JOINED;
      pending.push(simplex);
    }
    for (let simplex = pending.pop(); simplex !== undefined; simplex = pending.pop()) {
      for (let at = simplex * width; at < (simplex + 1) * width; at++) isCovered[simplices[at]] = 1;
      visitNeighbors(simplex, pending);
    }
  };
  const isNeeded = (simplex: number): boolean => {
    for (let at = simplex * width; at < (simplex + 1) * width; at++) {
      if (keepsVertices && !isCovered[simplices[at]]) return true;
      if (fixed?.[at] && states[neighbors[at]] !== JOINED) return true;
    }
    return states[simplex] === KEPT && thickness.of(simplex) > 1;
  };

  const body = states.findIndex((state, simplex) => state === KEPT && thickness.of(simplex) > 1);
  if (body < 0) return false;
  join(body);
  for (const simplex of frontier) {
    if (states[simplex] === JOINED) continue;
    if (isNeeded(simplex)) join(simplex);
    else visitNeighbors(simplex);
  }
  // A mesh of several polygons has pieces that the search never came to.
  for (let simplex = 0; simplex < simplexCount; simplex++) {
    if (states[simplex] === KEPT && parents[simplex] === NONE && thickness.of(simplex) > 1) join(simplex);
  }
  return true;
}

/** The simplices that are not peeled, in the same order. */
export function withoutPeeled({ simplices, neighbors, rank, simplexCount }: Mesh, peeled: Uint8Array): Connectivity {
  const width = rank + 1;
  const numbers = new Int32Array(simplexCount);
  let count = 0;
  for (let simplex = 0; simplex < simplexCount; simplex++) numbers[simplex] = peeled[simplex] ? NONE : count++;
  const rest = { simplices: new Uint32Array(count * width), neighbors: new Int32Array(count * width) };
  for (let simplex = 0, to = 0; simplex < simplexCount; simplex++) {
    if (peeled[simplex]) continue;
    for (let from = simplex * width; from < (simplex + 1) * width; from++, to++) {
      rest.simplices[to] = simplices[from];
      rest.neighbors[to] = neighbors[from] === NONE ? NONE : numbers[neighbors[from]];
    }
  }
  return rest;
}

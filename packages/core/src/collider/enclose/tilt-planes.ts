import { reachOf } from '../corners';
import type { Plane } from './plane';
import { coneVolume, type Side, sideOf } from './side';

/** A convex body round the origin, by its vertices and by the planes of its facets. */
export interface Body {
  readonly points: Float64Array;
  readonly facets: readonly Plane[];
}

/** How far toward its goal a plane is tilted, in the order tried. */
const SHARES = [1, 0.3, 0.08];
/** Two planes whose normals agree to this cosine could both claim the same side. */
const PARALLEL = 1 - 1e-10;
/** A sweep takes time in the square of the planes, so this many pairs are shared out among the sweeps. */
const PAIRS = 12_000;
const MOST_SWEEPS = 12;

/** The plane that touches the points and faces along (x, y, z). */
export function touchingPlane(points: Float64Array, x: number, y: number, z: number): Plane {
  const length = Math.sqrt(x * x + y * y + z * z);
  return { x: x / length, y: y / length, z: z / length, height: reachOf(points, [x, y, z]) / length };
}

/** The facet through which a ray from the origin leaves. */
function facetUnder(facets: readonly Plane[], point: readonly number[]): Plane {
  let best = facets[0];
  let most = -Infinity;
  for (const facet of facets) {
    const ratio = (facet.x * point[0] + facet.y * point[1] + facet.z * point[2]) / facet.height;
    if (ratio > most) {
      most = ratio;
      best = facet;
    }
  }
  return best;
}

/** Puts `next` in the place of `planes[index]` if that makes the polytope smaller, and says whether it did. */
function tryPlane(planes: Plane[], sides: Side[], index: number, next: Plane): boolean {
  if (planes.some(({ x, y, z }) => x * next.x + y * next.y + z * next.z > PARALLEL)) return false;
  const trial = planes.with(index, next);
  const own = sideOf(next, trial);
  const changed = new Map([[index, own]]);
  for (let other = 0; other < planes.length; other++) {
    const touches = own.neighbors.includes(planes[other]) || sides[other].neighbors.includes(planes[index]);
    if (touches) changed.set(other, sideOf(planes[other], trial));
  }
  let gain = 0;
  for (const [at, side] of changed) gain += coneVolume(planes[at], sides[at]) - coneVolume(trial[at], side);
  if (!(gain > 1e-9)) return false;
  planes[index] = next;
  for (const [at, side] of changed) sides[at] = side;
  return true;
}

/**
 * Shrinks a closed polytope round a body by tilting its planes. In the least one, each side touches the body at its own
 * centroid (Lindelöf), so each plane is tilted toward the facet that lies under its centroid.
 */
export function tiltPlanes(start: readonly Plane[], { points, facets }: Body): Plane[] {
  const planes = start.slice();
  const sweeps = Math.min(MOST_SWEEPS, Math.floor(PAIRS / planes.length ** 2));
  const sides = sweeps > 0 ? planes.map((plane) => sideOf(plane, planes)) : [];
  for (let sweep = 0, hasMoved = true; sweep < sweeps && hasMoved; sweep++) {
    hasMoved = false;
    for (let index = 0; index < planes.length; index++) {
      const { x, y, z } = planes[index];
      const goal = facetUnder(facets, sides[index].centroid);
      const tilted = (share: number): Plane =>
        touchingPlane(points, x + share * (goal.x - x), y + share * (goal.y - y), z + share * (goal.z - z));
      if (SHARES.some((share) => tryPlane(planes, sides, index, tilted(share)))) hasMoved = true;
    }
  }
  return planes;
}

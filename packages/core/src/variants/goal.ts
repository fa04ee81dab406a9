import type { Engine } from '../quickhull/driver';
import { type FacetStore, NONE } from '../quickhull/facet-store';
import type { IntList } from '../quickhull/int-list';
import type { Schedule } from '../quickhull/schedule';
import type { Ruler } from './ruler';

/** Whether a point that is above a facet has to be added. */
export type Goal = (facet: number, point: number) => boolean;

export const beyondDistance =
  (ruler: Ruler, bound: number): Goal =>
  (facet, point) =>
    ruler.exceeds(facet, point, bound);

/**
 * The facets that the eye sees must be final, and so must their neighbors: otherwise a point beyond the rim could
 * still widen the section.
 */
export const inViewOf =
  (facets: FacetStore, eye: number): Goal =>
  (facet) =>
    facets.height(facet, eye) > 0 || facets.neighborsOf(facet).some((neighbor) => facets.height(neighbor, eye) > 0);

/** Every facet that an outside point is above. */
function facetsBelow({ cone }: Engine, owner: number, point: number): number[] {
  cone.findHorizon(owner, point);
  cone.unmark(cone.visible);
  cone.unmark(cone.coplanar);
  return cone.visible.toArray();
}

/** The furthest that any point is above any facet. */
export function measureOutside(engine: Engine, ruler: Ruler): number {
  let furthest = 0;
  engine.outside.trackOwners().forEach((owner, point) => {
    if (owner === NONE) return;
    for (const facet of facetsBelow(engine, owner, point)) {
      if (ruler.exceeds(facet, point, furthest)) furthest = ruler.distance(facet, point);
    }
  });
  return furthest;
}

/**
 * Follows another schedule, but adds only the points that a goal needs. An outside set knows one facet for each point
 * and a point may be much further above another, which is how the paper's own approximate hull missed its bound. So
 * at the end every point left is held against every facet that it is above, until a whole round finds none to add.
 */
export class UntilGoal implements Schedule {
  facet = NONE;
  readonly #engine: Engine;
  readonly #inner: Schedule;
  readonly #goal: Goal;
  readonly #owners: Int32Array;
  #audited = 0;

  constructor(engine: Engine, inner: Schedule, goal: Goal) {
    this.#engine = engine;
    this.#inner = inner;
    this.#goal = goal;
    this.#owners = engine.outside.trackOwners();
  }

  offer(facets: IntList): void {
    this.#inner.offer(facets);
  }

  next(): number {
    for (let point = this.#inner.next(); point !== NONE; point = this.#inner.next()) {
      this.facet = this.#inner.facet;
      if (this.#goal(this.facet, point)) return point;
    }
    for (let left = this.#owners.length; left > 0; left--) {
      const point = this.#audited++ % this.#owners.length;
      this.facet = this.#owners[point];
      if (this.facet === NONE) continue;
      if (facetsBelow(this.#engine, this.facet, point).some((facet) => this.#goal(facet, point))) return point;
    }
    return NONE;
  }
}

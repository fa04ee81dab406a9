import { exactDot } from '@hull/geom/internal';
import { NO_FACET, NO_POINT } from '../engine/engine';
import type { Scaled } from '../engine/scaled';
import type { Foot } from '../task';
import { cornersOf, facetsBelow, neighborsOf } from './facets';
import type { Ruler } from './ruler';
import type { Schedule } from './schedule';

/** Whether a point that is above a facet has to be added. */
export type Goal = (facet: number, point: number) => boolean;

export function beyondDistance(ruler: Ruler, bound: number): Goal {
  return (facet, point) => ruler.exceeds(facet, point, bound);
}

/**
 * The facets that the eye sees must be final, and so must their neighbors: otherwise a point beyond the rim could
 * still widen the section.
 */
export function inViewOf(run: Scaled, eye: number | Foot): Goal {
  const isSeen = (facet: number): boolean => {
    if (typeof eye === 'number') return run.kernel.heightOf(facet, eye) > 0;
    const { normal, offset } = run.planeThrough(cornersOf(run, facet));
    return exactDot(normal, eye.numerators) + offset * eye.denominator > 0n;
  };
  return (facet) => isSeen(facet) || neighborsOf(run, facet).some(isSeen);
}

/** The furthest that any point is above any facet. The kernel must have tracked the points' owners. */
export function measureOutside(run: Scaled, ruler: Ruler): number {
  const { kernel } = run;
  let furthest = 0;
  for (let point = kernel.scaledCount() - 1; point >= 0; point--) {
    const owner = kernel.ownerOf(point);
    if (owner === NO_FACET) continue;
    for (const facet of facetsBelow(run, owner, point)) {
      if (ruler.exceeds(facet, point, furthest)) furthest = ruler.distance(facet, point);
    }
  }
  return furthest;
}

/**
 * Follows another schedule, but adds only the points that a goal needs. An outside set knows one facet for each point
 * and a point may be much further above another, which is how the paper's own approximate hull missed its bound. So
 * at the end every point left is held against every facet that it is above, until a whole round finds none to add.
 */
export class UntilGoal implements Schedule {
  facet = NO_FACET;
  readonly #run: Scaled;
  readonly #inner: Schedule;
  readonly #goal: Goal;
  #audited = 0;

  constructor(run: Scaled, inner: Schedule, goal: Goal) {
    this.#run = run;
    this.#inner = inner;
    this.#goal = goal;
  }

  update(): void {
    this.#inner.update();
  }

  next(): number {
    for (let point = this.#inner.next(); point !== NO_POINT; point = this.#inner.next()) {
      this.facet = this.#inner.facet;
      if (this.#goal(this.facet, point)) return point;
    }
    const { kernel } = this.#run;
    const count = kernel.scaledCount();
    for (let left = count; left > 0; left--) {
      const point = this.#audited++ % count;
      this.facet = kernel.ownerOf(point);
      if (this.facet === NO_FACET) continue;
      if (facetsBelow(this.#run, this.facet, point).some((facet) => this.#goal(facet, point))) return point;
    }
    return NO_POINT;
  }
}

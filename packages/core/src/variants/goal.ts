import { exactDot } from '@hull/geom/internal';
import type { Scaled } from '../engine/scaled';
import type { Foot } from '../task';
import { cornersOf, facetsBelow, neighborsOf } from './facets';
import type { Ruler } from './ruler';
import type { Schedule } from './schedule';

/** Whether a point that is above a facet has to be added. */
export type Goal = (facet: number, point: number) => boolean;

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

/** The furthest that any point is above any facet. */
export function measureOutside(run: Scaled, distanceOf: Ruler): number {
  let furthest = 0;
  for (let point = run.kernel.scaledCount() - 1; point >= 0; point--) {
    for (const facet of facetsBelow(run, point)) furthest = Math.max(furthest, distanceOf(facet, point, furthest));
  }
  return furthest;
}

/**
 * Follows another schedule, but adds only the points that a goal needs. An outside set knows one facet for each point
 * and a point may be much further above another, which is how the paper's own approximate hull missed its bound. So
 * at the end every point left is held against every facet that it is above, until a whole round finds none to add.
 */
export function untilGoal(run: Scaled, inner: Schedule, isNeeded: Goal): Schedule {
  const count = run.kernel.scaledCount();
  let audited = 0;
  return {
    update: inner.update,
    next() {
      for (let choice = inner.next(); choice; choice = inner.next()) {
        if (isNeeded(choice.facet, choice.point)) return choice;
      }
      for (let left = count; left > 0; left--) {
        const point = audited++ % count;
        for (const facet of facetsBelow(run, point)) {
          if (isNeeded(facet, point)) return { facet: run.kernel.ownerOf(point), point };
        }
      }
      return undefined;
    },
  };
}

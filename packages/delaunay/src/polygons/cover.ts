import type { Overlay } from '../constraints/overlay';
import { triangleOf } from '../constraints/sides';
import { NONE } from '../mesh';

/** Adds a member to a set, or takes it out if it is there. */
export function toggle(set: Set<number>, member: number): void {
  if (!set.delete(member)) set.add(member);
}

/**
 * Labels each triangle by the polygons that cover it, where the first edges of the overlay are rings and `owners` has
 * the polygon of each. A place is in a polygon when a path from outside crosses its rings an odd number of times.
 */
export function labelByCover(
  { mesh, bundles }: Overlay,
  owners: readonly number[],
  labelOf: (cover: ReadonlySet<number>) => number,
): Uint32Array {
  const labels = new Uint32Array(mesh.triangleCount);
  const isReached = new Uint8Array(mesh.triangleCount);
  const cover = new Set<number>();
  const cross = (side: number): void => {
    if (mesh.bundles[side] === NONE) return;
    for (const edge of bundles.edgesOf(mesh.bundles[side])) if (edge < owners.length) toggle(cover, owners[edge]);
  };

  /** Labels all that can be reached without crossing a ring, and gives the sides that lead further, from beyond. */
  const flood = (first: number): number[] => {
    const label = labelOf(cover);
    const exits: number[] = [];
    const pending = [first];
    isReached[first] = 1;
    for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
      labels[triangle] = label;
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const beyond = mesh.neighbors[side];
        if (beyond === NONE || isReached[beyond]) continue;
        if (mesh.bundles[side] === NONE) {
          isReached[beyond] = 1;
          pending.push(beyond);
        } else {
          exits.push(mesh.opposite(side));
        }
      }
    }
    return exits;
  };

  // A search in depth, which crosses each entrance again on its way back, so that one set serves all the triangles.
  const path: { entrance: number; exits: number[] }[] = [];
  const enter = (entrance: number): void => {
    cross(entrance);
    path.push({ entrance, exits: flood(triangleOf(entrance)) });
  };
  enter(mesh.neighbors.indexOf(NONE));
  while (path.length > 0) {
    const { entrance, exits } = path[path.length - 1];
    const exit = exits.pop();
    if (exit === undefined) {
      cross(entrance);
      path.pop();
    } else if (!isReached[triangleOf(exit)]) {
      enter(exit);
    }
  }
  return labels;
}

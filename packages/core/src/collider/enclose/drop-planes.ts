import TinyQueue from 'tinyqueue';
import { convexHull } from '../../convex-hull';
import type { Hull } from '../../result/hull';
import type { Plane } from './plane';
import { coneVolume, type Side, sideOf } from './side';

/**
 * The hull of the planes' poles. For planes round the origin, its vertices are the planes that bound the polytope, and
 * its facets are the polytope's corners.
 */
export function polarHull(planes: readonly Plane[], maxVertices?: number): Hull {
  const poles = planes.flatMap(({ x, y, z, height }) => [x / height, y / height, z / height]);
  return convexHull(poles, maxVertices ? { dimension: 3, maxVertices, approximate: 1e-6 } : { dimension: 3 });
}

/** The sides of the polytope that the `count` most telling planes bound. */
function firstSides(planes: readonly Plane[], count: number): Map<Plane, Side> {
  const { facets, vertices } = polarHull(planes, count);
  const around = new Map(Array.from(vertices, (index): [Plane, Plane[]] => [planes[index], []]));
  for (let slot = 0; slot < facets.length; slot++) {
    around.get(planes[facets[slot]])?.push(planes[facets[slot % 3 === 2 ? slot - 2 : slot + 1]]);
  }
  return new Map([...around].map(([plane, neighbors]) => [plane, sideOf(plane, neighbors)]));
}

/** The sides that change if a plane goes, and the volume that this adds. Only its neighbors grow. */
function planDrop(sides: Map<Plane, Side>, plane: Plane): { grown: [Plane, Side][]; cost: number } {
  const own = sides.get(plane) as Side;
  const ring = own.neighbors.filter((neighbor) => sides.has(neighbor));
  let cost = -coneVolume(plane, own);
  const grown = ring.map((neighbor): [Plane, Side] => {
    const before = sides.get(neighbor) as Side;
    const after = sideOf(neighbor, new Set([...before.neighbors.filter((other) => sides.has(other)), ...ring]), plane);
    cost += coneVolume(neighbor, after) - coneVolume(neighbor, before);
    return [neighbor, after];
  });
  return { grown, cost: Number.isFinite(cost) ? cost : Infinity };
}

/**
 * Chooses among the planes of a polytope: from a generous few, the one that cuts off the least is dropped until
 * `budget` are left. More are left if the polytope would open, as a box would with five.
 */
export function dropPlanes(planes: readonly Plane[], budget: number): Plane[] {
  const sides = firstSides(planes, 2 * budget + 40);
  if (sides.size <= budget) return [...sides.keys()];
  const offers = [...sides.keys()].map((plane) => ({ plane, cost: planDrop(sides, plane).cost }));
  const queue = new TinyQueue(offers, (first, second) => Math.sign(first.cost - second.cost) || 0);
  while (sides.size > budget && queue.length > 0) {
    const { plane, cost } = queue.pop() as (typeof offers)[number];
    const plan = planDrop(sides, plane);
    if (plan.cost === Infinity) continue;
    if (plan.cost > cost) {
      queue.push({ plane, cost: plan.cost });
    } else {
      sides.delete(plane);
      for (const [neighbor, side] of plan.grown) sides.set(neighbor, side);
    }
  }
  return [...sides.keys()];
}

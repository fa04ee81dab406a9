import TinyQueue from 'tinyqueue';
import type { Hull } from '../../result/hull';
import { lowestPoint } from './lowest-point';
import { cornerAfter, Shell, type Triangle, type Vertex } from './shell';

/** An edge, and the volume that its collapse would have added when it was last looked at, or a guess at that. */
interface Offer {
  readonly a: Vertex;
  readonly b: Vertex;
  readonly cost: number;
}

interface Collapse {
  readonly point: readonly number[];
  readonly triangles: readonly Triangle[];
  readonly cost: number;
}

/** A new edge is guessed to cost this many times the collapse that made it. Many are gone before their turn comes. */
const NEW_EDGE_FACTOR = 2;

/** The point that covers both ends of an edge and adds the least volume over their triangles. */
function planCollapse(shell: Shell, a: Vertex, b: Vertex): Collapse | undefined {
  const triangles = shell.around(a, b);
  let x = 0;
  let y = 0;
  let z = 0;
  for (const triangle of triangles) {
    x += triangle.area * triangle.x;
    y += triangle.area * triangle.y;
    z += triangle.area * triangle.z;
  }
  const point = lowestPoint(triangles, x, y, z);
  return point && { point, triangles, cost: shell.spread(triangles, point) };
}

/** Collapses the cheapest edge again and again. Costs mostly rise, so an offer is checked only when it comes first. */
function collapseEdges(shell: Shell, budget: number): void {
  const queue = new TinyQueue<Offer>([], (first, second) => first.cost - second.cost);
  const done = new Set<Vertex>();
  for (const a of shell.vertices) {
    for (const triangle of a.triangles) {
      const b = cornerAfter(triangle, a);
      const plan = done.has(b) ? undefined : planCollapse(shell, a, b);
      if (plan) queue.push({ a, b, cost: plan.cost });
    }
    done.add(a);
  }
  while (shell.vertices.size > budget && queue.length > 0) {
    const { a, b, cost } = queue.pop() as Offer;
    const plan = a.triangles.some((triangle) => cornerAfter(triangle, a) === b) && planCollapse(shell, a, b);
    if (!plan) continue;
    if (plan.cost > cost) {
      queue.push({ a, b, cost: plan.cost });
    } else {
      const apex = shell.cover(plan.triangles, plan.point);
      if (!apex) continue;
      const guess = NEW_EDGE_FACTOR * plan.cost;
      for (const triangle of apex.triangles) queue.push({ a: apex, b: cornerAfter(triangle, apex), cost: guess });
    }
  }
}

/**
 * At most `budget` points whose hull holds a 3-d hull in the `Workspace`, but for round-off. These are the progressive
 * hulls of Sander, Gu, Gortler, Hoppe and Snyder (2000). Undefined if they get stuck, as on a cube, where no edge can
 * collapse.
 */
export function cornersByCollapse(hull: Hull, budget: number): Float64Array | undefined {
  const shell = new Shell(hull);
  // An edge that was refused may be possible later, so the edges are offered anew for as long as that helps.
  for (let before = Infinity; shell.vertices.size > budget; ) {
    if (shell.vertices.size === before) return undefined;
    before = shell.vertices.size;
    collapseEdges(shell, budget);
  }
  return Float64Array.from([...shell.vertices].flatMap(({ point }) => point));
}

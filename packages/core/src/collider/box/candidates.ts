import { cross, difference, dot, lengthOf, normalize, rowAt } from '@hull/geom/internal';
import { type Axes, axesFrom } from '../frame';
import { Outliner } from './outline';
import { turnAboutFirst, turnToShadow } from './rectangle';
import type { Surface } from './surface';

/** Radians between the directions tried along an edge. The polishing afterward covers the gaps. */
const ARC_STEP = 0.12;

function normalsOf({ points, corners }: Surface): Float64Array {
  const normals = new Float64Array(corners.length);
  for (let slot = 0; slot < corners.length; slot += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => rowAt(points, 3, corners[slot + k]));
    const normal = cross(difference(b, a), difference(c, a));
    if (lengthOf(normal) > 0) normals.set(normalize(normal), slot);
  }
  return normals;
}

/**
 * Normals of planes that rest on a facet or an edge. The least box has such a side (O'Rourke, 1985), so the search
 * follows the arcs between the normals of neighboring facets, and need not cover the sphere.
 */
function* restingNormals({ points, corners, neighbors }: Surface, normals: Float64Array): Generator<Float64Array> {
  for (let facet = 0; facet < corners.length / 3; facet++) {
    const normal = rowAt(normals, 3, facet);
    if (dot(normal, normal) === 0) continue;
    yield normal;
    for (let k = 0; k < 3; k++) {
      if (neighbors[3 * facet + k] < facet) continue;
      const angle = Math.acos(Math.max(-1, Math.min(1, dot(normal, rowAt(normals, 3, neighbors[3 * facet + k])))));
      const steps = Math.ceil(angle / ARC_STEP);
      if (steps < 2) continue;
      const [start, end] = [1, 2].map((ahead) => rowAt(points, 3, corners[3 * facet + ((k + ahead) % 3)]));
      const outward = normalize(cross(difference(end, start), normal));
      for (let step = 1; step < steps; step++) {
        const turn = (angle * step) / steps;
        yield normal.map((x, axis) => Math.cos(turn) * x + Math.sin(turn) * outward[axis]);
      }
    }
  }
}

/** For each side that the surface can rest on, the axes of the least box with that side. */
export function candidatesOf(surface: Surface, isThin: boolean): Axes[] {
  const normals = normalsOf(surface);
  const outliner = new Outliner(surface, normals);
  return Array.from(restingNormals(surface, normals), (normal) => {
    const axes = axesFrom(normal);
    // The normals of a very thin shape are too alike, or too noisy, to show its outline.
    const shadow = isThin ? undefined : outliner.shadow(axes);
    return shadow ? turnToShadow(shadow, axes) : turnAboutFirst(surface.points, axes);
  });
}

import { cross, difference, dot, lengthOf, normalize, rowAt } from '@hull/geom/internal';
import { rangeOf } from '../corners';
import { type Axes, axesFrom } from '../frame';
import { turnAboutFirst } from './rectangle';

/** The axes of a box, and its volume round the points. */
export interface Candidate {
  readonly axes: Axes;
  readonly volume: number;
}

/** A closed surface, as in `Hull`, whose corners are rows of `points`. */
export interface Surface {
  readonly points: Float64Array;
  readonly corners: Uint32Array;
  readonly neighbors: Int32Array;
}

/** Radians between the directions tried along an edge. The polishing afterward covers the gaps. */
const ARC_STEP = 0.12;
/** A facet this near to edge-on faces both ways. */
const EDGE_ON = 1e-9;
const FRONT = 1;
const BACK = 2;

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

/** The points on the outline seen along a direction, written to the start of `outline`. `facing` is scratch space. */
function outlineOf(
  { points, corners }: Surface,
  normals: Float64Array,
  direction: Float64Array,
  facing: Uint8Array,
  outline: Float64Array,
): Float64Array {
  facing.fill(0);
  for (let slot = 0; slot < corners.length; slot += 3) {
    const lean = direction[0] * normals[slot] + direction[1] * normals[slot + 1] + direction[2] * normals[slot + 2];
    const side = lean > EDGE_ON ? FRONT : lean < -EDGE_ON ? BACK : FRONT | BACK;
    for (let k = 0; k < 3; k++) facing[corners[slot + k]] |= side;
  }
  let length = 0;
  for (let vertex = 0; vertex < facing.length; vertex++) {
    if (facing[vertex] !== (FRONT | BACK)) continue;
    for (let axis = 0; axis < 3; axis++) outline[length++] = points[3 * vertex + axis];
  }
  return outline.subarray(0, length);
}

/** For each side that the surface can rest on, the least box with that side; the smallest first. */
export function candidatesOf(surface: Surface): Candidate[] {
  const { points } = surface;
  const normals = normalsOf(surface);
  const facing = new Uint8Array(points.length / 3);
  const outline = new Float64Array(points.length);
  const candidates: Candidate[] = [];
  for (const normal of restingNormals(surface, normals)) {
    const { axes, area } = turnAboutFirst(outlineOf(surface, normals, normal, facing, outline), axesFrom(normal));
    const [low, high] = rangeOf(points, normal);
    candidates.push({ axes, volume: area * (high - low) });
  }
  return candidates.sort((a, b) => a.volume - b.volume);
}

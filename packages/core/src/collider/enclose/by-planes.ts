import type { Hull } from '../../result/hull';
import { splitPoints } from '../corners';
import { axesFrom } from '../frame';
import { dropPlanes, polarHull } from './drop-planes';
import { moveToCorner } from './lowest-point';
import type { Plane } from './plane';
import { volumeInside } from './side';
import { type Body, tiltPlanes, touchingPlane } from './tilt-planes';

/** The normals of closed shapes with few sides, for the budgets at which dropping planes may get stuck or go astray. */
// biome-ignore format: a shape a line
const SMALL_SHAPES = [
  [[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]],
  [[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, -1, -1]],
  [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, 0, 1], [0, -1, -1]],
  [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]],
];
/** Up to this budget, the small shapes are tried too. */
const SMALL_BUDGET = 6;

const normalOf = ({ x, y, z }: Plane): Float64Array => Float64Array.of(x, y, z);

/** The small shapes that fit the budget, each turned to lie on several of the given planes. */
function smallStarts(planes: readonly Plane[], budget: number, { points }: Body): Plane[][] {
  const shapes = SMALL_SHAPES.filter(({ length }) => length <= budget).slice(-2);
  return planes.slice(0, SMALL_BUDGET).flatMap((plane, index) => {
    const [u, v, w] = axesFrom(normalOf(plane), normalOf(planes[(index + 1) % planes.length]));
    const place = ([a, b, c]: number[]): Plane => {
      const [x, y, z] = u.map((_, axis) => a * u[axis] + b * v[axis] + c * w[axis]);
      return touchingPlane(points, x, y, z);
    };
    return shapes.map((shape) => shape.map(place));
  });
}

function cornersOf(planes: readonly Plane[]): Float64Array {
  const { facets } = polarHull(planes);
  const corners = new Float64Array(facets.length);
  for (let slot = 0; slot < facets.length; slot += 3) {
    const meeting = [planes[facets[slot]], planes[facets[slot + 1]], planes[facets[slot + 2]]];
    const corner = [0, 0, 0];
    for (let pass = 0; pass < 3; pass++) moveToCorner(meeting, corner);
    corners.set(corner, slot);
  }
  return corners;
}

/**
 * The corners of a polytope of at most `budget` faces that holds the points, but for round-off. `sample` is the hull of
 * some of them. Both are in the `Workspace`.
 */
export function cornersByPlanes(points: Float64Array, sample: Hull, budget: number): Float64Array {
  const facets = splitPoints(sample.equations, 4).map((row) => ({ x: row[0], y: row[1], z: row[2], height: -row[3] }));
  const body = { points: sample.points, facets };
  const kept = dropPlanes(facets, budget);
  const starts = kept.length <= budget ? [kept] : [];
  if (budget <= SMALL_BUDGET || starts.length === 0) starts.push(...smallStarts(kept, budget, body));
  const results = starts.map((planes) => tiltPlanes(planes, body));
  const best = results.reduce((least, planes) => (volumeInside(planes) < volumeInside(least) ? planes : least));
  return cornersOf(best.map(({ x, y, z }) => touchingPlane(points, x, y, z)));
}

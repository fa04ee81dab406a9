import { heightOver, ON_PLANE, type Plane } from './plane';

/** The shapes are about 1 across, and no useful corner lies this far out. */
const FAR = 16;
const MOST_PIVOTS = 40;

/** The sides of a large box, facing inward: the lower and then the upper one on each axis. */
const FENCES: readonly Plane[] = [
  { x: 1, y: 0, z: 0, height: -FAR },
  { x: -1, y: 0, z: 0, height: -FAR },
  { x: 0, y: 1, z: 0, height: -FAR },
  { x: 0, y: -1, z: 0, height: -FAR },
  { x: 0, y: 0, z: 1, height: -FAR },
  { x: 0, y: 0, z: -1, height: -FAR },
];

/** For the three planes of the last corner: row k is the step that rises 1 over plane k, and 0 over the other two. */
const steps = /* @__PURE__ */ new Float64Array(9);

function writeCrossProduct(a: Plane, b: Plane, at: number): void {
  steps[at] = a.y * b.z - a.z * b.y;
  steps[at + 1] = a.z * b.x - a.x * b.z;
  steps[at + 2] = a.x * b.y - a.y * b.x;
}

/** Moves a point, in place, to where three planes meet. A second call removes most of the first one's round-off. */
export function moveToCorner(planes: readonly Plane[], point: number[]): void {
  const first = planes[0];
  writeCrossProduct(planes[1], planes[2], 0);
  writeCrossProduct(planes[2], first, 3);
  writeCrossProduct(first, planes[1], 6);
  const scale = 1 / (first.x * steps[0] + first.y * steps[1] + first.z * steps[2]);
  for (let at = 0; at < steps.length; at++) steps[at] *= scale;
  const a = heightOver(first, point);
  const b = heightOver(planes[1], point);
  const c = heightOver(planes[2], point);
  for (let axis = 0; axis < 3; axis++) point[axis] -= a * steps[axis] + b * steps[3 + axis] + c * steps[6 + axis];
}

/**
 * The point on or above all the planes that is lowest along (x, y, z), if there is one nearby. This is the dual simplex
 * method: it starts at the lowest corner of a large box, and swaps in the plane that the corner is furthest below.
 */
export function lowestPoint(planes: readonly Plane[], x: number, y: number, z: number): number[] | undefined {
  const basis = [FENCES[x < 0 ? 1 : 0], FENCES[y < 0 ? 3 : 2], FENCES[z < 0 ? 5 : 4]];
  const point = [0.5, 0.5, 0.5];
  for (let pivot = 0; pivot < MOST_PIVOTS; pivot++) {
    moveToCorner(basis, point);
    let entering: Plane | undefined;
    let lowest = -ON_PLANE;
    for (let i = 0; i < planes.length; i++) {
      const height = heightOver(planes[i], point);
      if (height < lowest) {
        lowest = height;
        entering = planes[i];
      }
    }
    if (!entering) return Math.abs(point[0]) + Math.abs(point[1]) + Math.abs(point[2]) < FAR ? point : undefined;
    let leaving = -1;
    let leastPrice = Infinity;
    for (let k = 0; k < 3; k++) {
      const gain = entering.x * steps[3 * k] + entering.y * steps[3 * k + 1] + entering.z * steps[3 * k + 2];
      const price = (x * steps[3 * k] + y * steps[3 * k + 1] + z * steps[3 * k + 2]) / gain;
      if (gain > 1e-9 && price < leastPrice) {
        leastPrice = price;
        leaving = k;
      }
    }
    if (leaving < 0) return undefined;
    basis[leaving] = entering;
  }
  return undefined;
}

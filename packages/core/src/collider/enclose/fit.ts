import { HullError } from '@hull/geom';
import { allFinite } from '@hull/geom/internal';
import { convexHull } from '../../convex-hull';
import type { Hull } from '../../result/hull';
import { compactHull, inSpace, reachOf, splitPoints } from '../corners';
import type { Workspace } from './workspace';

/** Float32 rounds this many times more coarsely than doubles do. */
const FLOAT32_COARSENESS = 2 ** 29;
/** The result also keeps its hold when it is rounded to float32, if that takes no more growth than this. */
const FLOAT32_ALLOWANCE = 1e-3;
/** The workspace's margin is for the worst case, so an attempt is first made with this share of it. */
const FIRST_SHARE = 1 / 64;
/** Each attempt doubles the margin. */
const ATTEMPTS = 16;

/** The least factor by which the hull of the corners must grow about the origin to hold all the workspace's points. */
function factorFor(corners: Float64Array, { points, rank }: Workspace): number {
  let factor = 0;
  for (const equation of splitPoints(convexHull(corners, { dimension: rank }).equations, rank + 1)) {
    factor = Math.max(factor, reachOf(points, inSpace(equation.subarray(0, rank), rank)) / -equation[rank]);
  }
  return factor;
}

/** The hull of the corners, if it holds every vertex of `inner`. This is decided exactly. */
function hullAround(corners: Float64Array, inner: Hull): Hull | undefined {
  const { dimension, points } = inner;
  if (!allFinite({ coordinates: corners, dimension, count: corners.length / dimension })) {
    throw new HullError('INVALID_INPUT', 'A simpler hull would reach past the largest number. Scale the points down.');
  }
  const both = new Float64Array(corners.length + points.length);
  both.set(corners);
  both.set(points, corners.length);
  const holds = convexHull(both, { dimension }).vertices.every((vertex) => vertex < corners.length / dimension);
  return holds ? compactHull(corners, dimension) : undefined;
}

/**
 * Turns corners in the workspace, `rank` coordinates each, into a hull that holds `inner` exactly. Undefined if they
 * are a polygon that cannot lie exactly in the plane of `inner`.
 */
export function fitCorners(corners: Float64Array, workspace: Workspace, inner: Hull): Hull | undefined {
  const factor = factorFor(corners, workspace);
  const spatial = inSpace(corners, workspace.rank);
  const generous = FLOAT32_COARSENESS * workspace.margin;
  let margin = generous < FLOAT32_ALLOWANCE ? generous : FIRST_SHARE * workspace.margin;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++, margin *= 2) {
    const hull = hullAround(workspace.restore(spatial, factor * (1 + margin)), inner);
    // No margin brings a polygon into the right plane.
    if (hull || (workspace.rank < inner.dimension && margin >= workspace.margin)) return hull;
  }
  return undefined;
}

/**
 * The same for a polygon in a tilted plane, on which rounded corners cannot lie: they go just below the plane, and one
 * more goes above it. The apex is far higher than the base is deep, so the pyramid is hardly narrower at the plane.
 */
export function fitPyramid(corners: Float64Array, workspace: Workspace, inner: Hull): Hull | undefined {
  const factor = factorFor(corners, workspace);
  const pyramid = new Float64Array((3 * corners.length) / 2 + 3);
  pyramid.set(inSpace(corners, 2));
  const thickness = Math.max(reachOf(workspace.points, [0, 0, 1]), reachOf(workspace.points, [0, 0, -1]));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const depth = 2 ** attempt * (thickness + workspace.roundOff[2]);
    const margin = 2 ** attempt * (workspace.margin + 1e-5);
    for (let i = 2; i < pyramid.length; i += 3) pyramid[i] = -depth / factor;
    pyramid[pyramid.length - 1] = (depth / factor) * (2 + 4 / margin);
    const hull = hullAround(workspace.restore(pyramid, factor * (1 + 2 * margin)), inner);
    if (hull) return hull;
  }
  return undefined;
}

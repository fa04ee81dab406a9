import { addMultiple, difference, dot, lengthOf, orthonormalize } from '@hull/geom/internal';
import type { Hull } from '../result/hull';
import { checkHull } from './arguments';
import { splitPoints } from './corners';
import { centerPoints } from './frame';

/** The result of {@link enclosingBall}. */
export interface Ball {
  /** One coordinate for each dimension. */
  readonly center: Float64Array;
  /** The distance from the center to the furthest vertex. */
  readonly radius: number;
}

/** At unit size, a point this near the flat of the others is in it, and one this near the sphere is on it. */
const NEGLIGIBLE = 1e-12;

/** Affinely independent points on the sphere, whose weighted mean is the center. */
interface Support {
  readonly points: Float64Array[];
  readonly weights: number[];
}

/**
 * The change of weights that leads to the center of the sphere through all the points, and the `limit` on how many
 * times it may be added, which is 1. If the last point lies in the flat of the others, there is no such center. The
 * change then shifts weight to that point without moving the weighted mean, and has no limit.
 */
function stepOf({ points, weights }: Support): { change: number[]; limit: number } {
  const edges = points.slice(1).map((point) => difference(point, points[0]));
  const basis: Float64Array[] = [];
  // The place to reach, in that basis.
  let target: number[] = [];
  for (const edge of edges) {
    const direction = edge.slice();
    const along = basis.map((earlier) => dot(edge, earlier));
    const height = orthonormalize(direction, basis);
    if (height < NEGLIGIBLE) {
      target = along;
      break;
    }
    target.push((dot(edge, edge) / 2 - dot(along, target)) / height);
    basis.push(direction);
  }
  // The edges are a triangular matrix in their own basis.
  const shares = target.slice();
  for (let k = basis.length - 1; k >= 0; k--) {
    for (let later = k + 1; later < basis.length; later++) shares[k] -= shares[later] * dot(edges[later], basis[k]);
    shares[k] /= dot(edges[k], basis[k]);
  }
  shares.unshift(shares.reduce((rest, share) => rest - share, 1));
  if (basis.length < edges.length) return { change: [...shares.map((share) => -share), 1], limit: Infinity };
  return { change: shares.map((share, k) => share - weights[k]), limit: 1 };
}

/** Moves the center until it is equally far from all of the support, and drops each point whose weight runs out. */
function settle(support: Support): void {
  const { points, weights } = support;
  for (;;) {
    const { change, limit } = stepOf(support);
    const room = change.map((rate, k) => (rate < 0 ? weights[k] / -rate : Infinity));
    const step = Math.min(limit, ...room);
    for (let k = 0; k < change.length; k++) weights[k] = Math.max(0, weights[k] + step * change[k]);
    if (step === limit) return;
    points.splice(room.indexOf(step), 1);
    weights.splice(room.indexOf(step), 1);
  }
}

function furthestOf(points: Float64Array, center: Float64Array): Float64Array {
  let furthest = 0;
  let most = -1;
  for (let start = 0; start < points.length; start += center.length) {
    let square = 0;
    for (let axis = 0; axis < center.length; axis++) square += (points[start + axis] - center[axis]) ** 2;
    if (square > most) {
      most = square;
      furthest = start;
    }
  }
  return points.subarray(furthest, furthest + center.length);
}

/** The active-set method on the dual problem: the furthest point joins the support until none is outside. */
function centerOf(points: Float64Array, dimension: number): Float64Array {
  const center = points.slice(0, dimension);
  const support: Support = { points: [center.slice()], weights: [1] };
  // Each round grows the ball, so the limit only guards against a cycle among ties that round-off has blurred.
  for (let round = 0; round < 100 * (dimension + 1); round++) {
    const furthest = furthestOf(points, center);
    const radius = lengthOf(difference(support.points[0], center));
    if (lengthOf(difference(furthest, center)) <= radius + NEGLIGIBLE) break;
    support.points.push(furthest);
    support.weights.push(0);
    settle(support);
    center.fill(0);
    for (const [k, point] of support.points.entries()) addMultiple(center, point, support.weights[k]);
  }
  return center;
}

/** The smallest ball that holds the hull, in any dimension. The hull of no points gives radius 0 at the origin. */
export function enclosingBall(hull: Hull): Ball {
  checkHull(hull, 'enclosingBall');
  const { points, dimension } = hull;
  if (hull.rank < 0) return { center: new Float64Array(dimension), radius: 0 };
  const { local, center, unit } = centerPoints(points, dimension);
  addMultiple(center, centerOf(local, dimension), unit);
  // The radius is measured from the center as it was rounded.
  let radius = 0;
  for (const point of splitPoints(points, dimension)) radius = Math.max(radius, lengthOf(difference(point, center)));
  return { center, radius };
}

import { addMultiple, difference, dot, EPSILON, lengthOf, normalize } from '@hull/geom/internal';

/** The point of a convex set that is nearest to a target. */
export interface Nearest {
  readonly point: Float64Array;
  readonly distance: number;
}

/** Takes the parts along an orthonormal basis out of `vector`, and returns them. The second pass removes round-off. */
function removeParts(vector: Float64Array, basis: readonly Float64Array[]): number[] {
  const parts = basis.map(() => 0);
  for (let pass = 0; pass < 2; pass++) {
    basis.forEach((unit, i) => {
      const part = dot(vector, unit);
      addMultiple(vector, unit, -part);
      parts[i] += part;
    });
  }
  return parts;
}

/** The target's projection onto the flat of the corners, as weights of them, and the way from there to the target. */
function project(corners: readonly Float64Array[], target: Float64Array): { weights: number[]; gap: Float64Array } {
  const basis: Float64Array[] = [];
  const edges = corners.slice(1).map((corner) => {
    const edge = difference(corner, corners[0]);
    const parts = removeParts(edge, basis);
    const length = lengthOf(edge);
    basis.push(edge.map((x) => x / length));
    return [...parts, length];
  });
  const gap = difference(target, corners[0]);
  // Only ratios of lengths are multiplied: a sliver's large weight times a length could overflow.
  const weights = removeParts(gap, basis).map((part, i) => part / edges[i][i]);
  for (let i = edges.length - 1; i > 0; i--) {
    for (let j = 0; j < i; j++) weights[j] -= weights[i] * (edges[i][j] / edges[j][j]);
  }
  return { weights: [weights.reduce((rest, weight) => rest - weight, 1), ...weights], gap };
}

/** Moves `weights` toward the target's projection, dropping corners whose weight runs out. Returns the new gap. */
function descend(corners: Float64Array[], weights: number[], target: Float64Array): Float64Array | undefined {
  for (;;) {
    const goal = project(corners, target);
    if (!goal.weights.every(Number.isFinite)) return undefined;
    let step = 1;
    let spent = -1;
    goal.weights.forEach((weight, i) => {
      const reach = weights[i] / (weights[i] - weight);
      if (weight < 0 && reach <= step) [step, spent] = [reach, i];
    });
    for (let i = 0; i < weights.length; i++) weights[i] = Math.max(0, weights[i] * (1 - step) + step * goal.weights[i]);
    if (spent < 0) return goal.gap;
    corners.splice(spent, 1);
    weights.splice(spent, 1);
  }
}

/**
 * Wolfe's algorithm (Finding the nearest point in a polytope, 1976), on the hull of the points that `support` returns
 * for unit directions. `start` is one of them.
 */
export function nearestPoint(
  target: Float64Array,
  start: Float64Array,
  support: (direction: Float64Array) => Float64Array,
): Nearest {
  let corners = [start];
  let weights = [1];
  let gap = difference(target, start);
  let least = lengthOf(gap);
  // In exact arithmetic each step comes closer. Round-off can hide a gain, or lead in a circle, so patience is limited.
  for (let idle = 0; least > 0 && corners.length <= target.length && idle < 8 + 2 * target.length; idle++) {
    const direction = normalize(gap);
    const next = support(direction);
    const step = difference(next, corners[0]);
    const noise = step.reduce((sum, x, k) => sum + Math.abs(x * direction[k]), 0) * 4 * EPSILON;
    if (!(dot(step, direction) > noise) || corners.some((corner) => corner.every((x, k) => x === next[k]))) break;
    const moreCorners = [...corners, next];
    const moreWeights = [...weights, 0];
    const closer = descend(moreCorners, moreWeights, target);
    if (!closer || lengthOf(closer) > least * (1 + 1e-9)) break;
    [corners, weights, gap] = [moreCorners, moreWeights, closer];
    if (lengthOf(gap) < least) [least, idle] = [lengthOf(gap), 0];
  }
  const point = corners[0].slice();
  for (let i = 1; i < corners.length; i++) addMultiple(point, difference(corners[i], corners[0]), weights[i]);
  return { point, distance: lengthOf(gap) };
}

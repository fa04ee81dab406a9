import { type FlatPoints, flattenPoints, HullError, type PointOptions, type Points } from '@hull/geom';
import { checkOptions, POINT_RULES } from '@hull/geom/internal';

/** The points of a query on a hull. One of dimension 0 has no points, and welcomes any. */
export function readTargets(points: Points, options: PointOptions = {}, dimension = 0): FlatPoints {
  checkOptions(options, POINT_RULES);
  const targets = flattenPoints(points, { ...options, dimension: options.dimension ?? (dimension || undefined) });
  if (dimension === 0 || targets.dimension === dimension) return targets;
  const counts = `${targets.dimension} coordinates, but the hull has ${dimension}`;
  throw new HullError('INVALID_OPTION', `Option 'dimension' gives the points ${counts}. Leave it out.`);
}

/** Fills `answers` by asking about each point in turn. The question must not keep the array that it is given. */
export function answerEach<Answers extends Uint8Array | Float64Array>(
  { coordinates, dimension, count }: FlatPoints,
  answers: Answers,
  ask: (point: Float64Array) => number,
): Answers {
  const point = new Float64Array(dimension);
  for (let i = 0, at = 0; i < count; i++) {
    for (let k = 0; k < dimension; k++) point[k] = coordinates[at++];
    answers[i] = ask(point);
  }
  return answers;
}

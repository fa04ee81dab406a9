import type { WriteOptions } from '../options';
import type { TriangulationLike } from '../results';
import { pointAt } from '../shape/lists';
import { axisNames, indexColumns, rowsOf, type Subject, toleranceFacts } from './subject';
import { triangulationSubject } from './triangulation';

/** What the writers read of the result of `lowerHull`. */
interface LowerHullLike extends TriangulationLike {
  readonly heights: Float64Array;
  interpolateEach(values: Float64Array, points: Float64Array, options: { outside: 'nearest' }): Float64Array;
}

export const isLowerHull = (result: TriangulationLike): result is LowerHullLike =>
  'heights' in result && result.heights !== undefined;

/** A triangulation whose table has a row for each point, with its height above the envelope. */
export function lowerHullSubject(hull: LowerHullLike, options: WriteOptions): Subject {
  const { dimension, points, pointCount, heights, omitted } = hull;
  // Over a plane, the envelope is a surface that the mesh formats can hold.
  const surface = { ...options, ...(dimension === 2 && { heights }) };
  const envelopeAtPoints = (): Float64Array => hull.interpolateEach(heights, points, { outside: 'nearest' });
  // No point is below the envelope, but for rounding.
  const above = (envelope: Float64Array, point: number): number => Math.max(0, heights[point] - envelope[point]);
  return {
    ...triangulationSubject(hull, surface),
    name: 'lower hull',
    facts() {
      const envelope = envelopeAtPoints();
      return [
        ['vertices', pointCount - omitted.length],
        ['simplices', hull.simplexCount],
        ['other points', omitted.length],
        ['most above it', omitted.reduce((most, point) => Math.max(most, above(envelope, point)), 0)],
        ...toleranceFacts(hull),
      ];
    },
    table() {
      const envelope = envelopeAtPoints();
      const isOmitted = new Set(omitted);
      const { header, of } = indexColumns(options);
      return {
        header: [...header, ...axisNames(dimension, options), 'height', 'envelope', 'above', 'vertex'],
        rows: rowsOf(pointCount, (point) => [
          ...of(point),
          ...pointAt(points, dimension, point),
          heights[point],
          envelope[point],
          above(envelope, point),
          isOmitted.has(point) ? 0 : 1,
        ]),
      };
    },
  };
}

import type { Points } from '@hull/geom';
import { checkOptions, type OptionRule } from '@hull/geom/internal';
import { delaunay } from '../delaunay';
import { DELAUNAY_RULES, type DelaunayOptions, isList } from '../options';
import { Voronoi } from './diagram';
import { budgetBeside } from './dual/budget';
import { Region, type VoronoiBounds } from './region';

/** The options of `voronoi`. */
export interface VoronoiOptions extends DelaunayOptions {
  /** Clips the cells to a box. */
  readonly bounds?: VoronoiBounds;
  /** Clips the cells to a convex region, which may be open: rows `[...a, b]` for `a·x + b ≤ 0`, or all in one array. */
  readonly clip?: ArrayLike<ArrayLike<number>> | ArrayLike<number>;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const rules = (): Record<keyof VoronoiOptions, OptionRule> => ({
  ...DELAUNAY_RULES,
  bounds: {
    expected: 'a box such as { min: [0, 0], max: [1, 1] }',
    accepts: (box) => isObject(box) && isObject(box.min) && isObject(box.max),
  },
  clip: { expected: 'an array of rows [...a, b], each meaning a·x + b ≤ 0', accepts: isList },
});

/**
 * The Voronoi diagram of points in any dimension; with `weights`, their power diagram.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function voronoi(points: Points, options: VoronoiOptions = {}): Voronoi {
  checkOptions(options, rules());
  const { bounds, clip, ...rest } = options;
  const triangulation = delaunay(points, rest);
  const region = new Region(triangulation.dimension, bounds, clip);
  return new Voronoi(triangulation, region, budgetBeside(triangulation, options.memoryLimit));
}

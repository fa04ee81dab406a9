import type { Points } from '@hull/geom';
import { checkOptions } from '@hull/geom/internal';
import { copyPoints } from '../arguments';
import { budgetBeside } from '../budget';
import { build } from '../build';
import { Voronoi } from './diagram';
import { type VoronoiOptions, voronoiRules } from './options';
import { Region } from './region';

/**
 * The Voronoi diagram of points in any dimension; with `weights`, their power diagram.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function voronoi(points: Points, options: VoronoiOptions = {}): Voronoi {
  checkOptions(options, voronoiRules());
  const { triangulation, tolerant } = build(copyPoints(points, options), options);
  const region = new Region(triangulation.dimension, options.bounds, options.clip);
  return new Voronoi(triangulation, region, budgetBeside(triangulation, options.memoryLimit), tolerant);
}

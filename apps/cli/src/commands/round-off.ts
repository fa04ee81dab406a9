import { type AlphaShape, hasThinParts, type Triangulation, type Voronoi } from '@hull/delaunay';
import type { FlatPoints } from '@hull/geom';
import { roundOffOf } from '@hull/geom/internal';
import { THIN_PARTS_ADVICE } from './tolerance';

/** For a summary, a line on `--tolerance` if the result is exact and the round-off of its points shows in it. */
export function roundOffAdvice(result: Triangulation | Voronoi | AlphaShape, points: FlatPoints): string[] {
  const triangulation = 'triangulation' in result ? result.triangulation : result;
  if (triangulation.tolerance > 0) return [];
  const roundOff = roundOffOf({ ...points, coordinates: triangulation.points });
  if (!hasThinParts('cell' in result ? result : triangulation, roundOff)) return [];
  return [THIN_PARTS_ADVICE];
}

import { delaunay, type Triangulation, valuesAtPoints } from '@hull/delaunay';
import { HullError } from '@hull/geom';
import type { Position } from '@hull/io/internal';
import type { Cloud } from '../../input/read-all';
import { grouped, note } from '../../system/terminal';
import { indexByPosition, keyOf, type Terrain } from './terrain';

/**
 * A height for every point of a terrain. A position of a line or polygon has that of the site at the same place, or
 * else its own third coordinate, or else that of the surface through the sites alone.
 */
export function heightsOf({ mesh, before, after }: Terrain, sites: Cloud, heights: Float64Array): Float64Array {
  const indexes = before.length > 0 ? indexByPosition(sites) : undefined;
  let surface: Triangulation | undefined;
  let estimated = 0;
  const heightAt = ([x, y, z]: Position): number => {
    const site = indexes?.get(keyOf(x, y));
    if (site !== undefined) return heights[site];
    if (Number.isFinite(z)) return z;
    if (sites.count === 0) {
      throw new HullError(
        'INVALID_INPUT',
        `The position ${x}, ${y} has no height, and no point is there to take one from.`,
      );
    }
    estimated++;
    surface ??= delaunay(sites.coordinates, { dimension: 2 });
    return surface.interpolate(heights, [x, y], { outside: 'nearest' });
  };
  const known = [...before.map(heightAt), ...heights, ...after.map(heightAt)];
  if (estimated > 0)
    note(`Positions of lines or polygons without a height took it from the points: ${grouped(estimated)}.`);
  return valuesAtPoints(mesh, known);
}

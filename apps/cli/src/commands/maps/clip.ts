import { voronoi } from '@hull/delaunay';
import { type FlatPoints, HullError } from '@hull/geom';
import type { Cloud } from '../../input/read-all';
import { note } from '../../system/terminal';
import type { ClippedDiagram } from './clip-to-polygons';
import { checkStandardInput, polygonsIn, readSideFile } from './side-file';

/** Reads the file of --clip, and gives the function that computes a diagram within it. */
export async function readClip(path: string, pointPaths: readonly string[]): Promise<ClippedDiagram> {
  checkStandardInput({ '--clip': path }, pointPaths);
  const file = await readSideFile(path);
  if (!('polygons' in file)) {
    if (isClosedRing(file))
      note('Took the rows of --clip for halfspaces. If they are a ring, give it as GeoJSON or WKT.');
    return (sites, options) => ({
      result: voronoi(sites.coordinates, { ...options, clip: halfspacesOf(file, sites) }),
    });
  }
  return (await import('./clip-to-polygons')).clipToPolygons(polygonsIn(file, '--clip', path));
}

function isClosedRing({ coordinates, dimension, count }: FlatPoints): boolean {
  return count > 3 && dimension === 3 && coordinates.subarray(-3).every((value, axis) => value === coordinates[axis]);
}

function halfspacesOf(clip: FlatPoints, { dimension }: Cloud): Float64Array {
  if (clip.count === 0 || clip.dimension === dimension + 1) return clip.coordinates;
  const needed = `a halfspace in ${dimension}-d has ${dimension + 1}: a and then b, for a.x + b <= 0`;
  const advice = dimension === 2 ? ' Give a polygon as GeoJSON or WKT.' : '';
  throw new HullError('INVALID_INPUT', `The rows of --clip have ${clip.dimension} numbers, but ${needed}.${advice}`);
}

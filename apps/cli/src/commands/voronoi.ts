import { voronoi } from '@hull/delaunay';
import { HullError } from '@hull/geom';
import { defineCommand } from '../arguments/command';
import { usageError } from '../arguments/flag';
import { numbers, text } from '../arguments/kinds';
import { type Cloud, readAll } from '../input/read-all';
import { COMMON_FLAGS, runOnSites, SITE_FLAGS } from './sites';

function boxOf(bounds: number[], { dimension }: Cloud): { min: number[]; max: number[] } {
  if (bounds.length !== 2 * dimension) {
    const needed = `${dimension} least coordinates and then ${dimension} greatest`;
    throw usageError(`--bounds has ${bounds.length} numbers, but points in ${dimension}-d need ${needed}.`);
  }
  return { min: bounds.slice(0, dimension), max: bounds.slice(dimension) };
}

function halfspacesOf(clip: Cloud, { dimension }: Cloud): Float64Array {
  if (clip.count === 0 || clip.dimension === dimension + 1) return clip.coordinates;
  throw new HullError(
    'INVALID_INPUT',
    `The rows of --clip have ${clip.dimension} numbers, but a halfspace in ${dimension}-d has ${dimension + 1}: a and then b, for a.x + b <= 0.`,
  );
}

export const command = defineCommand({
  usage: 'hull voronoi [FLAGS] [FILE...]',
  description: [
    'The Voronoi diagram of the points, or with --weights their power diagram. ' +
      'Outer cells are open unless --bounds or --clip closes them, which geojson and the mesh formats need.',
  ],
  flags: {
    bounds: numbers('MIN...,MAX...', 'Clip the cells to a box: its least corner and then its greatest'),
    clip: text('FILE', 'Clip the cells to the halfspaces in a file, written as for hull halfspace'),
    ...SITE_FLAGS,
    ...COMMON_FLAGS,
  },
  examples: [
    'hull voronoi places.csv --bounds -180,-90,180,90 -o cells.geojson',
    'hull voronoi atoms.csv --weights w --clip walls.txt --format csv',
  ],
  async run(flags, paths) {
    const { bounds, clip } = flags;
    if (clip === '-' && (paths.length === 0 || paths.includes('-'))) {
      throw usageError('The points and --clip cannot both come from standard input.');
    }
    const rows = clip && (await readAll({ paths: [clip], flags: { columns: 'all' }, wantsLabels: false }));
    await runOnSites(flags, paths, (sites, options) => {
      // An empty file has no dimension to hold a region to, and no cell to clip.
      const region = sites.dimension > 0 && {
        bounds: bounds && boxOf(bounds, sites),
        clip: rows ? halfspacesOf(rows, sites) : undefined,
      };
      return voronoi(sites.coordinates, { ...options, ...region });
    });
  },
});

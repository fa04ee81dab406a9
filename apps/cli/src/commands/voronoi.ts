import { voronoi } from '@hull/delaunay';
import { defineCommand } from '../arguments/command';
import { usageError } from '../arguments/flag';
import { numbers, text } from '../arguments/kinds';
import type { Cloud } from '../input/read-all';
import { COMMON_FLAGS } from './common-flags';
import { runOnSites, SITE_FLAGS } from './sites';
import { LATTICE_FLAGS } from './spaces/flags';

function boxOf(bounds: number[], { dimension }: Cloud): { min: number[]; max: number[] } {
  if (bounds.length !== 2 * dimension) {
    const needed = `${dimension} least coordinates and then ${dimension} greatest`;
    throw usageError(`--bounds has ${bounds.length} numbers, but points in ${dimension}-d need ${needed}.`);
  }
  return { min: bounds.slice(0, dimension), max: bounds.slice(dimension) };
}

export const command = defineCommand({
  usage: 'hull voronoi [FLAGS] [FILE...]',
  description: [
    'The Voronoi diagram of the points, or with --weights their power diagram. ' +
      'Outer cells are open unless --bounds or --clip closes them, which geojson and the mesh formats need.',
  ],
  flags: {
    bounds: numbers(
      'MIN...,MAX...',
      'Clip the cells to a box, which svg shows: its least corner and then its greatest',
    ),
    clip: text(
      'FILE',
      'Clip the cells to the polygons in GeoJSON, TopoJSON, WKT, KML or a Shapefile, or to halfspaces written as for hull halfspace',
    ),
    ...SITE_FLAGS,
    ...LATTICE_FLAGS,
    ...COMMON_FLAGS,
  },
  examples: [
    'hull voronoi places.csv --bounds -180,-90,180,90 -o cells.geojson',
    'hull voronoi stations.csv --clip country.geojson -o cells.svg',
    'hull voronoi atoms.csv --weights w --clip walls.txt --format csv',
  ],
  async run(flags, paths) {
    if (flags.sphere) return (await import('./spaces/sphere')).runOnSphere(flags, paths, 'cells');
    if (flags.lattice) return (await import('./spaces/lattice')).runOnLattice(flags, paths, flags.lattice);
    const clippedDiagram = flags.clip ? await (await import('./maps/clip')).readClip(flags.clip, paths) : undefined;
    await runOnSites(flags, paths, (sites, given, { format }) => {
      // An empty file has no dimension to hold a region to, and no cell to clip.
      if (sites.dimension === 0) return { result: voronoi(sites.coordinates, given) };
      const bounds = flags.bounds && boxOf(flags.bounds, sites);
      const options = { ...given, bounds };
      const computed = clippedDiagram
        ? clippedDiagram(sites, options, format)
        : { result: voronoi(sites.coordinates, options) };
      return format === 'svg' && sites.dimension === 2 && bounds ? { ...computed, bounds } : computed;
    });
  },
});

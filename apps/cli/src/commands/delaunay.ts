import { delaunay } from '@hull/delaunay';
import { defineCommand } from '../arguments/command';
import { text } from '../arguments/kinds';
import { COMMON_FLAGS } from './common-flags';
import { runOnSites, SITE_FLAGS } from './sites';

const TERRAIN_FLAGS = {
  edges: text(
    'FILE',
    'Lines that must be edges of the 2-d mesh, in GeoJSON, TopoJSON, WKT, KML or a Shapefile, or as rows of two point indexes from 0',
  ),
  polygon: text('FILE', 'Triangulate only the inside of the polygons in a file. Any FILE operands add inner points'),
  height: text('COLUMN', 'The column of heights, by name or position. They become the z of a 2-d mesh'),
};

export const command = defineCommand({
  usage: 'hull delaunay [FLAGS] [FILE...]',
  description: [
    'The Delaunay triangulation of the points, or with --weights their regular triangulation. ' +
      'The format facets lists the simplices.',
  ],
  flags: { ...TERRAIN_FLAGS, ...SITE_FLAGS, ...COMMON_FLAGS },
  examples: [
    'hull delaunay survey.csv --columns x,y -o mesh.svg',
    'hull delaunay survey.csv --columns x,y --height z --edges breaklines.geojson -o tin.obj',
    'hull delaunay --polygon lake.geojson -o lake.ply',
    'hull delaunay atoms.csv --weights w --format facets',
  ],
  async run(flags, paths) {
    if (flags.sphere) return (await import('./spaces/sphere')).runOnSphere(flags, paths, 'triangles');
    if (flags.edges || flags.polygon || flags.height)
      return (await import('./maps/run-terrain')).runTerrain(flags, paths);
    return runOnSites(flags, paths, ({ coordinates }, options) => ({ result: delaunay(coordinates, options) }));
  },
});

import { delaunay } from '@hull/delaunay';
import { defineCommand } from '../arguments/command';
import { COMMON_FLAGS, runOnSites, SITE_FLAGS } from './sites';

export const command = defineCommand({
  usage: 'hull delaunay [FLAGS] [FILE...]',
  description: [
    'The Delaunay triangulation of the points, or with --weights their regular triangulation. ' +
      'The format facets lists the simplices.',
  ],
  flags: { ...SITE_FLAGS, ...COMMON_FLAGS },
  examples: [
    'hull delaunay survey.csv --columns x,y -o mesh.svg',
    'hull delaunay atoms.csv --weights w --format facets',
  ],
  run: (flags, paths) => runOnSites(flags, paths, ({ coordinates }, options) => delaunay(coordinates, options)),
});

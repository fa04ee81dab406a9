import { alphaShape } from '@hull/delaunay';
import { defineCommand } from '../arguments/command';
import { type Flag, usageError } from '../arguments/flag';
import { distance } from '../arguments/kinds';
import { COMMON_FLAGS, runOnSites } from './sites';

const finite = distance('DISTANCE', "The largest circumradius to keep, in the points' units, or infinity. Required");
const radiusFlag: Flag<number> = {
  ...finite,
  short: 'r',
  parse: (given) => (/^inf(inity)?$/i.test(given) ? Infinity : finite.parse(given)),
};

export const command = defineCommand({
  usage: 'hull alpha --radius DISTANCE [FLAGS] [FILE...]',
  description: [
    'The concave outline of the points: their Delaunay simplices up to a circumradius. ' +
      'It is polygons with holes in 2-d and an oriented surface in 3-d.',
  ],
  flags: { radius: radiusFlag, ...COMMON_FLAGS },
  examples: ['hull alpha places.csv --radius 20 -o outline.geojson', 'hull alpha scan.ply --radius 0.5 -o surface.stl'],
  run(flags, paths) {
    const { radius } = flags;
    if (radius === undefined) throw usageError('--radius is missing. Try twice the spacing of the points.');
    return runOnSites(flags, paths, ({ coordinates }, options) => ({
      result: alphaShape(coordinates, { ...options, radius }),
    }));
  },
});

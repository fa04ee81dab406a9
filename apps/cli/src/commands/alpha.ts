import { alphaShape, type DelaunayOptions } from '@hull/delaunay';
import { defineCommand } from '../arguments/command';
import type { Flag } from '../arguments/flag';
import { distance } from '../arguments/kinds';
import type { Cloud } from '../input/read-all';
import { note } from '../system/terminal';
import { COMMON_FLAGS } from './common-flags';
import { type Computed, runOnSites } from './sites';

const finite = distance(
  'DISTANCE',
  "The largest circumradius to keep, in the points' units, or infinity. " +
    'The default, auto, is the least that gives one piece with every point',
);
const radiusFlag: Flag<number | 'auto'> = {
  ...finite,
  short: 'r',
  expected: `${finite.expected}, infinity or auto`,
  parse(given) {
    if (/^auto$/i.test(given)) return 'auto';
    return /^inf(inity)?$/i.test(given) ? Infinity : finite.parse(given);
  },
};

export const command = defineCommand({
  usage: 'hull alpha [FLAGS] [FILE...]',
  description: [
    'The concave outline of the points: their Delaunay simplices up to a circumradius. ' +
      'It is polygons with holes in 2-d and an oriented surface in 3-d.',
  ],
  flags: { radius: radiusFlag, ...COMMON_FLAGS },
  examples: ['hull alpha places.csv -o outline.geojson', 'hull alpha scan.ply --radius 0.5 -o surface.stl'],
  run(flags, paths) {
    const { radius = 'auto' } = flags;
    const compute = ({ coordinates }: Cloud, options: DelaunayOptions): Computed => {
      const result = alphaShape(coordinates, { ...options, radius });
      // With every digit, since any smaller radius gives another shape.
      if (radius === 'auto') note(`Chose --radius ${result.radius}, the least that gives one piece with every point.`);
      return { result };
    };
    return runOnSites(flags, paths, compute, { hasSphere: false });
  },
});

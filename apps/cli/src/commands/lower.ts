import { lowerHull } from '@hull/delaunay';
import { HullError } from '@hull/geom';
import { defineCommand } from '../arguments/command';
import { text } from '../arguments/kinds';
import { type Cloud, dimensionOf, readAll, splitWeights } from '../input/read-all';
import { openOutput } from '../output/result';
import { onProgress } from '../system/terminal';
import { COMMON_FLAGS } from './common-flags';
import { writeComputed } from './sites';
import { toleranceOf } from './tolerance';

/** Takes the last coordinate of each point for its height. */
function splitLastColumn(cloud: Cloud): Cloud {
  if (cloud.count === 0) return cloud;
  if (cloud.dimension > 1) return splitWeights(cloud);
  throw new HullError('INVALID_INPUT', 'The input has one column. Give coordinates, and then a column of heights.');
}

export const command = defineCommand({
  usage: 'hull lower [FLAGS] [FILE...]',
  description: [
    'The lower hull, or convex envelope, of heights over points. For compositions and their energies, its vertices ' +
      'are the stable phases. The format csv lists each point with the envelope there, its height above that, and ' +
      'whether it is a vertex. The format facets lists the simplices. Here --tolerance is auto unless it is given.',
  ],
  flags: {
    height: text('COLUMN', 'The column of heights, by name or position; the last coordinate by default'),
    ...COMMON_FLAGS,
  },
  examples: [
    'hull lower phases.csv --columns Li,Fe --height energy --labels formula --format csv',
    'hull lower samples.txt -o envelope.obj',
  ],
  async run(flags, paths) {
    const { height, memoryLimit, tolerance = 'auto' } = flags;
    const output = openOutput(flags);
    const request = { paths, flags, wantsLabels: output.wantsLabels, weights: height, weightsName: 'heights' };
    const cloud = await readAll(request);
    const { weights: heights = [], ...sites } = height === undefined ? splitLastColumn(cloud) : cloud;
    const options = { dimension: dimensionOf(sites), tolerance: toleranceOf({ tolerance }, sites) };
    const result = lowerHull(sites.coordinates, heights, { ...options, memoryLimit, onProgress });
    await writeComputed(output, sites, { result });
  },
});

import type { OutputFormat } from '@hull/io';
import { defineCommand } from '../arguments/command';
import { type Flag, section } from '../arguments/flag';
import { distance } from '../arguments/kinds';
import { INPUT_FLAGS } from '../input/flags';
import { OUTPUT_FLAGS, openOutput } from '../output/result';
import { COLLIDER_FLAGS, wantsColliders } from './collider/flags';
import { buildAtOnce, buildStreaming } from './convex/build';
import { VARIANT_FLAGS, variantOf } from './convex/variants';
import { writeHull } from './convex/write';
import { LIMIT_FLAGS } from './limits';
import { SPHERE_FLAGS } from './spaces/flags';
import { TOLERANCE_FLAGS } from './tolerance';

const faces: Flag<number | true> = {
  ...distance(
    'TOLERANCE',
    "Merge facets into faces. The default is --tolerance, or else the coordinates' round-off; 0 merges only exactly coplanar facets",
  ),
  alone: true,
};

export const command = defineCommand({
  usage: 'hull [convex] [FLAGS] [FILE...]',
  description: [
    'The convex hull of the points in all the files together. No file, or -, is standard input. ' +
      'Indexes count points from 0 and run on from file to file.',
  ],
  flags: {
    ...SPHERE_FLAGS,
    ...INPUT_FLAGS,
    ...TOLERANCE_FLAGS,
    ...OUTPUT_FLAGS,
    ...section('Output', { faces }),
    ...COLLIDER_FLAGS,
    ...VARIANT_FLAGS,
    ...LIMIT_FLAGS,
  },
  examples: [
    'hull scan.ply',
    'hull part.stl --tolerance auto --faces',
    'hull model.glb --enclose 64 -o collider.glb',
    'hull places.csv --columns longitude,latitude -o outline.geojson',
    'hull generate lattice | hull --faces --format facets',
  ],
  async run(flags, paths) {
    if (wantsColliders(flags)) return (await import('./collider/run')).runColliders(flags, paths);
    const format = flags.format as OutputFormat | undefined;
    if (flags.sphere) return (await import('./spaces/sphere')).runOnSphere({ ...flags, format }, paths, 'hull');
    const output = openOutput({ ...flags, format });
    const variant = variantOf(flags);
    const request = { paths, flags, wantsLabels: output.wantsLabels };
    const holdsAll = variant || flags.tolerance || output.format === 'svg';
    await writeHull(output, await (holdsAll ? buildAtOnce(request, variant, flags) : buildStreaming(request)), flags);
  },
});

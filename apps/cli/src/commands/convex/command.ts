import { existsSync } from 'node:fs';
import { defineCommand } from '../../arguments/command';
import { type Flag, section, usageError } from '../../arguments/flag';
import { distance } from '../../arguments/kinds';
import { INPUT_FLAGS } from '../../input/flags';
import { OUTPUT_FLAGS, openOutput } from '../../output/result';
import { isCommand } from '../catalog';
import { LIMIT_FLAGS } from '../limits';
import { TOLERANCE_FLAGS } from '../tolerance';
import { buildAtOnce, buildStreaming } from './build';
import { VARIANT_FLAGS, variantOf } from './variants';
import { writeHull } from './write';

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
    ...INPUT_FLAGS,
    ...TOLERANCE_FLAGS,
    ...OUTPUT_FLAGS,
    ...section('Output', { faces }),
    ...VARIANT_FLAGS,
    ...LIMIT_FLAGS,
  },
  examples: [
    'hull scan.ply',
    'hull part.stl --tolerance auto --faces',
    'hull scan.ply --max-vertices 32 -o collider.obj',
    'hull places.csv --columns longitude,latitude -o outline.geojson',
    'hull generate lattice | hull --faces --format facets',
  ],
  async run(flags, paths) {
    const late = paths.find((path) => isCommand(path) && !existsSync(path));
    if (late) throw usageError(`There is no file '${late}'. Put the command first: hull ${late} [FLAGS].`);
    const output = openOutput(flags);
    const variant = variantOf(flags);
    const request = { paths, flags, wantsLabels: output.wantsLabels };
    const holdsAll = variant || flags.tolerance || output.format === 'svg';
    await writeHull(output, await (holdsAll ? buildAtOnce(request, variant, flags) : buildStreaming(request)), flags);
  },
});

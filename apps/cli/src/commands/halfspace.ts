import { intersectHalfspaces, type Optimum } from '@hull/core';
import { HullError } from '@hull/geom';
import { defineCommand } from '../arguments/command';
import { usageError } from '../arguments/flag';
import { numbers } from '../arguments/kinds';
import { INPUT_FLAGS } from '../input/flags';
import { readAll } from '../input/read-all';
import { OUTPUT_FLAGS, openOutput } from '../output/result';
import { onProgress } from '../system/terminal';
import { LIMIT_FLAGS } from './limits';
import { TOLERANCE_FLAGS } from './tolerance';

// Halfspaces have no labels.
const { labels, noLabels, ...ROW_FLAGS } = INPUT_FLAGS;

function describeOptimum(direction: number[], { status, value, point, ray }: Optimum): string {
  const lines = [`Maximum along ${direction.join(', ')}`, `  status  ${status}`];
  if (point) lines.push(`  value   ${value}`, `  point   ${point.join(', ')}`);
  if (ray) lines.push(`  ray     ${ray.join(', ')}`);
  return `${lines.join('\n')}\n`;
}

function optimumJSON({ status, value, point, ray }: Optimum): object {
  return { status, value, point: point && [...point], ray: ray && [...ray] };
}

export const command = defineCommand({
  usage: 'hull halfspace [FLAGS] [FILE...]',
  description: [
    'The intersection of halfspaces. A row holds the numbers of a and then b, and means a.x + b <= 0. ' +
      'No interior point is needed, and an empty or unbounded region is an answer like any other.',
  ],
  flags: {
    maximize: numbers('X,Y,...', 'Also maximize this direction over the region, in the formats summary and json'),
    ...ROW_FLAGS,
    ...TOLERANCE_FLAGS,
    ...OUTPUT_FLAGS,
    ...LIMIT_FLAGS,
  },
  examples: ['hull halfspace walls.txt -o room.off', 'hull halfspace walls.txt --maximize 1,-2,0'],
  async run(flags, paths) {
    const { maximize, memoryLimit, tolerance, columns = 'all' } = flags;
    const output = openOutput(flags);
    if (maximize && output.format !== 'summary' && output.format !== 'json') {
      throw usageError(`The format ${output.format} has no place for --maximize. Use summary or json.`);
    }
    const rows = await readAll({
      paths,
      flags: { ...flags, columns, dimension: undefined },
      wantsLabels: false,
      wantsHalfspaces: true,
    });
    const dimension = rows.dimension > 0 ? rows.dimension - 1 : (flags.dimension ?? maximize?.length);
    if (dimension === 0 || (flags.dimension !== undefined && dimension !== flags.dimension)) {
      const needed = flags.dimension === undefined ? 'at least 2' : flags.dimension + 1;
      throw new HullError('INVALID_INPUT', `A row needs ${needed} numbers, a and then b, but has ${rows.dimension}.`);
    }
    if (maximize && maximize.length !== dimension) {
      throw usageError(`--maximize has ${maximize.length} numbers for halfspaces in ${dimension}-d.`);
    }
    // The type of the array tells the library how finely the file's numbers were rounded. Of several files, only
    // some may be float32, and the numbers of the others must not be rounded.
    const isSingle = rows.precision === 'float32' && rows.coordinates.every((value) => Math.fround(value) === value);
    const entries = isSingle ? Float32Array.from(rows.coordinates) : rows.coordinates;
    const region = intersectHalfspaces(entries, { dimension, tolerance, memoryLimit, onProgress });
    const options = { inputCount: rows.count, halfspaces: rows.coordinates };
    if (!maximize) return output.write(output.render(region, options));
    const optimum = region.maximize(maximize);
    await output.write(
      output.format === 'json'
        ? `${JSON.stringify({ ...region.toJSON(), optimum: optimumJSON(optimum) })}\n`
        : [...output.render(region, options), describeOptimum(maximize, optimum)],
    );
  },
});

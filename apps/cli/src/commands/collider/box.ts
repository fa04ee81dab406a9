import { enclosingBall, type Hull, inertia, orientedBox } from '@hull/core';
import { toRows } from '@hull/geom/internal';
import { counted, extensionOf, measureName } from '@hull/io/internal';
import { defineCommand } from '../../arguments/command';
import { section, usageError } from '../../arguments/flag';
import { choice } from '../../arguments/kinds';
import { INPUT_FLAGS } from '../../input/flags';
import { openDestination } from '../../output/destination';
import { OUTPUT_FLAGS } from '../../output/result';
import { note } from '../../system/terminal';
import { LIMIT_FLAGS } from '../limits';
import { TOLERANCE_FLAGS } from '../tolerance';
import { COLLIDER_FLAGS } from './flags';
import { oneLine, type Part, partsOf } from './parts';

const SHOWN_DIGITS = 10;
const NAME_WIDTH = 10;
/** Reaches the column where the numbers of a fact start: past its name, and two blanks on each side of that. */
const INDENT = ' '.repeat(NAME_WIDTH + 4);

/** The measures as plain data. Above 3 dimensions there is no box and no inertia. */
function measure(hull: Hull) {
  const { dimension, rank, volume, centroid } = hull;
  const { center, radius } = enclosingBall(hull);
  const box = dimension <= 3 ? orientedBox(hull) : undefined;
  return {
    dimension,
    rank,
    volume,
    centroid: [...centroid],
    box: box && { ...box, center: [...box.center], axes: toRows(box.axes, dimension), halfSizes: [...box.halfSizes] },
    ball: { center: [...center], radius },
    inertia: box && toRows(inertia(hull), 3),
  };
}

/** Rows of numbers for a person. What is only round-off beside the largest of them is shown as 0. */
function rowsText(rows: readonly (readonly number[])[]): string {
  const noise = 1e-14 * Math.max(...rows.flat().map(Math.abs));
  const shown = (value: number): number => (Math.abs(value) < noise ? 0 : Number(value.toPrecision(SHOWN_DIGITS)));
  return rows.map((row) => row.map(shown).join(' ')).join(`\n${INDENT}`);
}

function summaryOf({ hull, inputCount }: Part): string {
  const heading = `Hull of ${counted(inputCount, 'point')}`;
  if (hull.rank < 0) return `${heading}\n`;
  const { dimension, volume, centroid, box, ball, inertia: tensor } = measure(hull);
  const content = measureName(dimension);
  const fact = (name: string, ...rows: number[][]): string => `  ${name.padEnd(NAME_WIDTH)}  ${rowsText(rows)}`;
  const lines = [`${heading} in ${dimension}-d`, fact(content, [volume]), fact('centroid', centroid)];
  if (box) {
    lines.push('Oriented box', fact('center', box.center), fact('half sizes', box.halfSizes));
    lines.push(fact('axes', ...box.axes), fact(content, [box.volume]));
  }
  lines.push('Enclosing ball', fact('center', ball.center), fact('radius', [ball.radius]));
  if (tensor) lines.push('Inertia about the centroid, at density 1', fact('tensor', ...tensor));
  return `${lines.join('\n')}\n`;
}

export const command = defineCommand({
  usage: 'hull box [FLAGS] [FILE...]',
  description: [
    'The smallest box in any orientation around the points, their smallest ball, and the inertia of their hull. ' +
      'In 3-d the box is within 1% of the least.',
  ],
  flags: {
    ...INPUT_FLAGS,
    ...TOLERANCE_FLAGS,
    ...section('Output', {
      output: OUTPUT_FLAGS.output,
      format: { ...choice(['summary', 'json'], 'The format, summary by default'), short: 'f' },
      each: { ...COLLIDER_FLAGS.each, help: 'Measure each mesh of a glTF scene, and each other file, by itself' },
    }),
    ...LIMIT_FLAGS,
  },
  examples: ['hull box model.glb', 'hull box level.glb --each --format json'],
  async run(flags, paths) {
    const { output = '-', each } = flags;
    const extension = extensionOf(output);
    if (!flags.format && !['', 'txt', 'json'].includes(extension)) {
      throw usageError(`The extension of ${output} names no format of hull box. Add --format with summary or json.`);
    }
    const destination = openDestination(output);
    const parts = await partsOf({ paths, flags, wantsLabels: false }, flags);
    if (parts.some(({ hull }) => hull.dimension > 3)) note('The box and the inertia are left out above 3 dimensions.');
    if ((flags.format ?? extension) === 'json') {
      const data = each ? parts.map(({ name, hull }) => ({ name, ...measure(hull) })) : measure(parts[0].hull);
      return destination.write(`${JSON.stringify(data)}\n`);
    }
    return destination.write(
      parts.map((part) => (each ? `${oneLine(part.name)}: ${summaryOf(part)}` : summaryOf(part))).join('\n'),
    );
  },
});

import { HullError } from '@hull/geom';
import { DISTRIBUTIONS, type Distribution, drawPoints, MAX_DIMENSION } from '@hull/geom/internal';
import { extensionOf } from '@hull/io/internal';
import { defineCommand } from '../../arguments/command';
import { usageError } from '../../arguments/flag';
import { definitions } from '../../arguments/help';
import { choice, text, wholeNumber } from '../../arguments/kinds';
import { openDestination, refuseTerminal } from '../../output/destination';
import { SAMPLE_WRITERS, type SampleFormat } from './formats';

const MEANINGS: Readonly<Record<Distribution, string>> = {
  cube: 'Uniform in [-1, 1]^d; the default',
  'cube-surface': 'Uniform on the faces of that cube',
  sphere: 'Uniform on the unit sphere',
  ball: 'Uniform in the unit ball',
  gaussian: 'Standard normal on each axis',
  lattice: 'The first points of the smallest cubic integer grid that has enough',
  cospherical: 'From the Quickhull paper: uniform in the cube, then projected to the unit sphere',
  inscribed: 'From the paper: cospherical points, and then the 2^d corners of a cube that they barely pierce',
  spiral: "The paper's bad case for partitioning: half a turn, with steps that halve",
};

const FORMATS = Object.keys(SAMPLE_WRITERS) as SampleFormat[];
const EXTENSIONS = new Map<string, SampleFormat>([
  ['', 'qhull'],
  ['txt', 'qhull'],
  ['xyz', 'points'],
]);
/** Indexes have 32 bits, so no more could be read again. */
const MOST_POINTS = 2 ** 32 - 1;

function distributionOf([name = 'cube', ...others]: readonly string[]): Distribution {
  const distribution = DISTRIBUTIONS.find((each) => each === name);
  if (!distribution) throw usageError(`There is no distribution '${name}'. Use one of ${DISTRIBUTIONS.join(', ')}.`);
  if (others.length > 0)
    throw usageError(`'${others[0]}' is one argument too many. Give numbers with --count and --dimension.`);
  return distribution;
}

function formatOf(path: string): SampleFormat {
  const extension = extensionOf(path);
  const format = EXTENSIONS.get(extension) ?? FORMATS.find((each) => each === extension);
  if (format) return format;
  throw usageError(`The extension of ${path} names no format. Add --format with one of ${FORMATS.join(', ')}.`);
}

export const command = defineCommand({
  usage: 'hull generate [DISTRIBUTION] [FLAGS]',
  description: [
    'Writes seeded points, any number of them in constant memory. Qhull reads the default format too.',
    `Distributions:\n${definitions(Object.entries(MEANINGS), 12)}`,
  ],
  flags: {
    count: { ...wholeNumber(0, MOST_POINTS, 'How many points, such as 1e6; 1000 by default'), short: 'n' },
    dimension: { ...wholeNumber(1, MAX_DIMENSION, 'Coordinates for each point; 3 by default'), short: 'd' },
    seed: wholeNumber(0, Infinity, 'The same seed gives the same points; 1 by default'),
    output: { ...text('FILE', 'Write to a file. Its extension picks the format; add .gz to compress'), short: 'o' },
    format: { ...choice(FORMATS, 'The format, qhull by default'), short: 'f' },
  },
  examples: ['hull generate sphere -n 300 -d 5 | hull', 'hull generate ball -n 1e4 --seed 7 -o ball.npy'],
  run({ count = 1000, dimension = 3, seed = 1, output = '-', format = formatOf(output) }, operands) {
    const name = distributionOf(operands);
    const total = count + (name === 'inscribed' ? 2 ** dimension : 0);
    if (total > MOST_POINTS) {
      throw new HullError(
        'LIMIT_EXCEEDED',
        `With the cube's corners there are over ${MOST_POINTS} points. Lower --dimension.`,
      );
    }
    if (format === 'npy') refuseTerminal(output, format);
    const origin = `hull generate ${name} --count ${count} --dimension ${dimension} --seed ${seed}`;
    const points = drawPoints(name, count, dimension, seed);
    return openDestination(output).write(SAMPLE_WRITERS[format]({ points, count: total, dimension, origin }));
  },
});

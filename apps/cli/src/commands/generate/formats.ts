import { endianness } from 'node:os';
import { axisNames } from '@hull/io/internal';

/** Points that are drawn as they are written. */
export interface Sample {
  readonly points: Iterable<Float64Array>;
  readonly count: number;
  readonly dimension: number;
  /** The command that repeats the sample. */
  readonly origin: string;
}

const POINTS_A_BLOCK = 2 ** 13;

function* rows(header: string, { points }: Sample, separator: string): Generator<string> {
  yield header;
  for (const point of points) yield `${point.join(separator)}\n`;
}

/** Version 1.0 of NumPy's format: a magic string, the header's length, and a header padded to 64 bytes. */
function npyHeader({ count, dimension }: Sample): Uint8Array {
  const order = endianness() === 'LE' ? '<' : '>';
  const fields = `{'descr': '${order}f8', 'fortran_order': False, 'shape': (${count}, ${dimension}), }`;
  const start = `\x93NUMPY\x01\x00..${fields}`;
  const header = Buffer.from(`${start.padEnd(64 * Math.ceil((start.length + 1) / 64) - 1)}\n`, 'latin1');
  header.writeUInt16LE(header.length - 10, 8);
  return header;
}

/** Each block overwrites the one before. */
function* npy(sample: Sample): Generator<Uint8Array> {
  yield npyHeader(sample);
  const block = new Float64Array(POINTS_A_BLOCK * sample.dimension);
  let length = 0;
  for (const point of sample.points) {
    for (let axis = 0; axis < point.length; axis++) block[length++] = point[axis];
    if (length < block.length) continue;
    yield new Uint8Array(block.buffer);
    length = 0;
  }
  yield new Uint8Array(block.buffer, 0, 8 * length);
}

export const SAMPLE_WRITERS = {
  qhull: (sample) => rows(`${sample.dimension} ${sample.origin}\n${sample.count}\n`, sample, ' '),
  points: (sample) => rows('', sample, ' '),
  csv: (sample) => rows(`${axisNames(sample.dimension).join(',')}\n`, sample, ','),
  npy,
} satisfies Record<string, (sample: Sample) => Iterable<string | Uint8Array>>;

export type SampleFormat = keyof typeof SAMPLE_WRITERS;

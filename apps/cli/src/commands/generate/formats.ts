import { axisNames, npyHeader } from '@hull/io/internal';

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

/** Each block overwrites the one before. */
function* npy({ points, count, dimension }: Sample): Generator<Uint8Array> {
  yield npyHeader(count, dimension);
  const block = new DataView(new ArrayBuffer(8 * POINTS_A_BLOCK * dimension));
  let length = 0;
  for (const point of points) {
    for (let axis = 0; axis < dimension; axis++, length += 8) block.setFloat64(length, point[axis], true);
    if (length < block.byteLength) continue;
    yield new Uint8Array(block.buffer);
    length = 0;
  }
  yield new Uint8Array(block.buffer, 0, length);
}

export const SAMPLE_WRITERS = {
  qhull: (sample) => rows(`${sample.dimension} ${sample.origin}\n${sample.count}\n`, sample, ' '),
  points: (sample) => rows('', sample, ' '),
  csv: (sample) => rows(`${axisNames(sample.dimension).join(',')}\n`, sample, ','),
  npy,
} satisfies Record<string, (sample: Sample) => Iterable<string | Uint8Array>>;

export type SampleFormat = keyof typeof SAMPLE_WRITERS;

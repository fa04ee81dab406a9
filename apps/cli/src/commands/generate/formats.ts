import { axisNames, npyChunks } from '@hull/io/internal';

/** Points that are drawn as they are written. */
export interface Sample {
  readonly points: Iterable<Float64Array>;
  readonly count: number;
  readonly dimension: number;
  /** The command that repeats the sample. */
  readonly origin: string;
}

function* rows(header: string, { points }: Sample, separator: string): Generator<string> {
  yield header;
  for (const point of points) yield `${point.join(separator)}\n`;
}

export const SAMPLE_WRITERS = {
  qhull: (sample) => rows(`${sample.dimension} ${sample.origin}\n${sample.count}\n`, sample, ' '),
  points: (sample) => rows('', sample, ' '),
  csv: (sample) => rows(`${axisNames(sample.dimension).join(',')}\n`, sample, ','),
  npy: ({ points, count, dimension }) => npyChunks(points, count, dimension),
} satisfies Record<string, (sample: Sample) => Iterable<string | Uint8Array>>;

export type SampleFormat = keyof typeof SAMPLE_WRITERS;

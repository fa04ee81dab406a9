import { appendPoint, newPointList, type PointList } from '@hull/geom/kernel';
import { freeWords, newWords, truncate, type Words, wrappingProduct } from '@hull/set/kernel';

/** 2^32 divided by the golden ratio, as a word. */
const GOLDEN = -0x61c8864f;
const PER_HALF_WORD: f64 = 2 ** -31;

/** The positions of a run of points from each of `runs` equal stretches, so that sorted input is sampled evenly. */
export function samplePositions(count: i32, runs: i32, run: i32): Words {
  const total: f64 = count;
  const room = Math.floor(total / runs) - run;
  const positions = newWords(runs * run);
  for (let i = 0; i < runs; i++) {
    // Steps of the golden ratio, slowly drifting, keep in time with no period of the input.
    const share = (wrappingProduct(i, (i + GOLDEN) | 0) >>> 1) * PER_HALF_WORD;
    const first = truncate((i * total) / runs + share * room);
    for (let k = 0; k < run; k++) positions[i * run + k] = first + k;
  }
  return positions;
}

export function sampleList(list: PointList, runs: i32, run: i32): PointList {
  const sample = newPointList(list.dimension, runs * run);
  const positions = samplePositions(list.count, runs, run);
  for (let i = 0; i < runs * run; i++) {
    appendPoint(sample, list.coordinates, positions[i] * list.dimension, list.indexes[positions[i]]);
  }
  freeWords(positions);
  return sample;
}

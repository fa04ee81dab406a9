import { gather, type PointSource } from '@hull/geom/internal';
import type { Engine, PointList } from './engine';

/** Numbers copied in at a time: 32 kB, which stay in the first-level cache until the kernel has read them. */
const CHUNK = 4096;

/** Shows the kernel all points of a source, a chunk at a time. So float32 or interleaved input is never copied whole. */
export function forEachChunk(
  engine: Engine,
  { data, offset, stride, count, dimension }: PointSource,
  visit: (chunk: Float64Array, count: number, first: number) => void,
): void {
  const chunk = engine.kernel.newDoubles(CHUNK);
  const perChunk = Math.max(1, Math.floor(CHUNK / stride));
  let view = engine.doubles(chunk, CHUNK);
  for (let first = 0; first < count; first += perChunk) {
    const taken = Math.min(perChunk, count - first);
    const start = offset + first * stride;
    // A view is emptied when the memory grows.
    if (view.length === 0) view = engine.doubles(chunk, CHUNK);
    view.set(data.subarray(start, start + (taken - 1) * stride + dimension));
    visit(chunk, taken, first);
  }
  engine.kernel.freeDoubles(chunk);
}

/** All points of a source. */
export function loadPoints(engine: Engine, source: PointSource): PointList {
  const { kernel } = engine;
  const { data, offset, stride, count, dimension } = source;
  const list = kernel.newPointList(dimension, count);
  if (stride === dimension) {
    const length = count * dimension;
    engine
      .doubles(kernel.coordinatesOf(list), length)
      .set(length === data.length ? data : data.subarray(offset, offset + length));
    kernel.numberPoints(list, count);
  } else {
    forEachChunk(engine, source, (chunk, taken, first) => kernel.appendPoints(list, chunk, stride, taken, first));
  }
  return list;
}

/** A run of points from each of `runs` equal stretches of a source. */
export function loadSample(engine: Engine, source: PointSource, runs: number, run: number): PointList {
  const { kernel } = engine;
  const count = runs * run;
  const list = kernel.newPointList(source.dimension, count);
  const positions = kernel.samplePositions(source.count, runs, run);
  kernel.numberPoints(list, count);
  const indexes = engine.indexes(kernel.indexesOf(list), count);
  indexes.set(engine.indexes(positions, count));
  gather(source, indexes, engine.doubles(kernel.coordinatesOf(list), count * source.dimension));
  kernel.freeWords(positions);
  return list;
}

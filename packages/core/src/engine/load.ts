import { type ExactPoints, gather, type PointSource, packedSource } from '@hull/geom/internal';
import type { Cloud, Engine, PointList } from './engine';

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

/** All of some points, with the truth behind them. */
export function loadCloud(engine: Engine, points: ExactPoints): Cloud {
  const { coordinates, dimension } = points;
  return { list: loadPoints(engine, packedSource(coordinates, dimension)), dimension, rows: points };
}

/** One point from each of `count` equal stretches of a source. */
export function loadSample(engine: Engine, source: PointSource, count: number): PointList {
  const { kernel } = engine;
  const list = kernel.newPointList(source.dimension, count);
  const positions = kernel.samplePositions(source.count, count, 1);
  kernel.numberPoints(list, count);
  const indexes = engine.indexes(kernel.indexesOf(list), count);
  indexes.set(engine.indexes(positions, count));
  gather(source, indexes, engine.doubles(kernel.coordinatesOf(list), count * source.dimension));
  kernel.freeWords(positions);
  return list;
}

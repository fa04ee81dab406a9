import { parentPort } from 'node:worker_threads';
import { type Sieve, sift } from '@hull/core/internal';
import { packedSource } from '@hull/geom/internal';
import { parseRun, type Run } from '@hull/io/internal';
import { type Batch, countOf } from '../batch';
import type { Job } from './pool';

let latestSieve: Sieve | undefined;

/** The run without the points inside the sieve. */
function cull(run: Run, sieve: Sieve): Run & Batch {
  const { coordinates, dimension, labels } = run;
  if (dimension !== sieve.dimension) return run;
  const { points, indexes: offsets } = sift(sieve, packedSource(coordinates, dimension));
  return {
    ...run,
    coordinates: points.coordinates,
    labels: labels && Array.from(offsets, (offset) => labels[offset]),
    culled: { offsets, count: countOf(run) },
  };
}

parentPort?.on('message', ({ bytes, room, layout, sieve }: Job) => {
  latestSieve = sieve ?? latestSieve;
  const run = parseRun(bytes, layout, room);
  // Nothing is transferred: once a thread has detached a buffer, V8 checks for that on each access to an array.
  parentPort?.postMessage(run && latestSieve ? cull(run, latestSieve) : run);
});

import { parentPort } from 'node:worker_threads';
import { pickPoints, type Sieve, sift } from '@hull/geom/internal';
import { parseRun, type Run } from '@hull/io/internal';
import { type Batch, countOf } from '../batch';
import type { Job } from './pool';

let latestSieve: Sieve | undefined;
let scratch = new Uint32Array(0);

/** The run without the points inside the sieve. */
function cull(run: Run, sieve: Sieve): Run & Batch {
  const { coordinates, dimension, labels } = run;
  if (dimension !== sieve.origin.length) return run;
  const points = { coordinates, dimension, count: countOf(run) };
  if (scratch.length < points.count) scratch = new Uint32Array(2 * points.count);
  const offsets = sift(sieve, points, scratch).slice();
  return {
    ...run,
    coordinates: pickPoints(points, offsets).coordinates,
    labels: labels && Array.from(offsets, (offset) => labels[offset]),
    culled: { offsets, count: points.count },
  };
}

parentPort?.on('message', ({ bytes, room, layout, sieve }: Job) => {
  latestSieve = sieve ?? latestSieve;
  const run = parseRun(bytes, layout, room);
  // Nothing is transferred: once a thread has detached a buffer, V8 checks for that on each access to an array.
  parentPort?.postMessage(run && latestSieve ? cull(run, latestSieve) : run);
});

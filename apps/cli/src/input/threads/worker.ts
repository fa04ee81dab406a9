import { parentPort } from 'node:worker_threads';
import { parseRun } from '@hull/io/internal';
import { Culler } from '../cull';
import type { Job } from './pool';
import { sweep } from './sweep';

const culler = new Culler();

parentPort?.on('message', ({ bytes, layout, culls }: Job) => {
  const run = parseRun(bytes, layout);
  // Copied, not transferred: once a thread has detached a buffer, V8 checks for that on each access to an array.
  parentPort?.postMessage(run && culls ? culler.cull(run) : run);
  sweep();
});

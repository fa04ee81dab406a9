import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Seldom enough that few queued pieces live through two collections, which would move them to the old space. */
const PIECES_A_SWEEP = 4;
/** How far the buffers that outlive quick collections may grow before they are worth a full one. */
const SLACK_BYTES = 8 * 2 ** 20;

type Collect = (options?: { type: 'minor' }) => void;

let pieces = 0;
let leastHeld = Infinity;
let collect: Collect | undefined;

function exposeCollector(): Collect {
  setFlagsFromString('--expose-gc');
  return runInNewContext('globalThis.gc') ?? (() => {});
}

/**
 * Frees the buffers of past pieces; call it once for each. Parsing puts so little on the JavaScript heap that V8
 * would let 64 MB of dead buffers gather on every thread.
 */
export function sweep(): void {
  if (++pieces < PIECES_A_SWEEP) return;
  collect ??= exposeCollector();
  if (pieces % PIECES_A_SWEEP === 0) collect({ type: 'minor' });
  // Buffers are freed in the background, so what is left shows a piece later.
  if (pieces % PIECES_A_SWEEP !== 1) return;
  const { external_memory: held, used_heap_size: heap } = getHeapStatistics();
  leastHeld = Math.min(leastHeld, held);
  // A full collection takes time in proportion to the heap, which labels can make large.
  if (held - leastHeld < Math.max(SLACK_BYTES, heap / 2)) return;
  collect();
  leastHeld = Infinity;
}

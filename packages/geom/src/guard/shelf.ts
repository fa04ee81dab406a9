// Writing to fresh memory costs a page fault every 4 kB, which on a virtual machine can take longer than the geometry.
// So working buffers wait here for the next computation. They are held weakly: the collector may take them at any time.

const MOST_BUFFERS = 32;
const MOST_BYTES = 2 ** 28;

/** Room for all the working memory of a hull of a few hundred points. */
export const BLOCK_BYTES = 2 ** 17;

let shelf: WeakRef<ArrayBuffer[]> | undefined;
/** These few are held for good, since a weak reference costs a small hull too much time. */
const blocks: ArrayBuffer[] = [];

/** A buffer of `BLOCK_BYTES` to cut small arrays from. It holds leftovers. */
export const takeBlock = (): ArrayBuffer => blocks.pop() ?? new ArrayBuffer(BLOCK_BYTES);

export function returnBlock(block: ArrayBuffer): void {
  blocks.push(block);
}

/**
 * The smallest idle buffer with this many bytes, if there is one. It holds leftovers. Those of more than `most` stay,
 * since a larger request that follows would have to use fresh memory.
 */
export function takeFromShelf(bytes: number, most: number = 2 * bytes): ArrayBuffer | undefined {
  const idle = shelf?.deref() ?? [];
  let best = -1;
  for (let i = 0; i < idle.length; i++) {
    const size = idle[i].byteLength;
    if (size >= bytes && size <= most && (best < 0 || size < idle[best].byteLength)) best = i;
  }
  return best < 0 ? undefined : idle.splice(best, 1)[0];
}

/** A copy to keep for good. An idle buffer of just its size spares fresh memory. */
export function copyOf(doubles: Float64Array): Float64Array {
  const idle = takeFromShelf(doubles.byteLength, doubles.byteLength);
  const copy = idle ? new Float64Array(idle) : new Float64Array(doubles.length);
  copy.set(doubles);
  return copy;
}

/** Keeps buffers that nothing refers to any more, and drops the oldest when there are too many. */
export function putOnShelf(buffers: readonly ArrayBuffer[]): void {
  let idle = shelf?.deref();
  if (!idle) {
    idle = [];
    shelf = new WeakRef(idle);
  }
  idle.push(...buffers.filter((buffer) => buffer.byteLength <= MOST_BYTES));
  let bytes = idle.reduce((sum, buffer) => sum + buffer.byteLength, 0);
  while (bytes > MOST_BYTES || idle.length > MOST_BUFFERS) bytes -= (idle.shift() as ArrayBuffer).byteLength;
}

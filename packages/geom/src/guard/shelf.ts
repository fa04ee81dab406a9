// Writing to fresh memory costs a page fault every 4 kB, which on a virtual machine can take longer than the geometry.
// So working buffers wait here for the next computation. They are held weakly: the collector may take them at any time.

const MOST_BUFFERS = 32;
const MOST_BYTES = 2 ** 28;

let shelf: WeakRef<ArrayBuffer[]> | undefined;

/** The smallest idle buffer with this many bytes, if there is one. It holds leftovers. */
export function takeFromShelf(bytes: number): ArrayBuffer | undefined {
  const idle = shelf?.deref() ?? [];
  let best = -1;
  for (let i = 0; i < idle.length; i++) {
    const size = idle[i].byteLength;
    if (size >= bytes && (best < 0 || size < idle[best].byteLength)) best = i;
  }
  return best < 0 ? undefined : idle.splice(best, 1)[0];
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

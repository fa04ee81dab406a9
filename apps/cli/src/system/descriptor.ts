import { readSync, writeSync } from 'node:fs';

export const STANDARD_INPUT = 0;

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Another process may have left an inherited pipe or terminal non-blocking; then we wait and try again. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(neverSignalled, 0, 0, 1);
    }
  }
}

/** Fills the buffer, short of the end of the input, and returns the number of bytes read. */
export function readFully(descriptor: number, buffer: Uint8Array): number {
  let filled = 0;
  while (filled < buffer.length) {
    const count = whenReady(() => readSync(descriptor, buffer, filled, buffer.length - filled, null));
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

/** All that is left. Pages that are never written cost nothing, so the buffer is generous and seldom copied. */
export function readToEnd(descriptor: number): Uint8Array {
  let buffer = new Uint8Array(2 ** 27);
  let filled = readFully(descriptor, buffer);
  while (filled === buffer.length) {
    const full = buffer;
    buffer = new Uint8Array(2 * filled);
    buffer.set(full);
    filled += readFully(descriptor, buffer.subarray(filled));
  }
  return buffer.subarray(0, filled);
}

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}

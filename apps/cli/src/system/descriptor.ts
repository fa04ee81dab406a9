import { readSync, writeSync } from 'node:fs';

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;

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

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}

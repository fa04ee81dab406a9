import { closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { usageError } from '../arguments/flag';
import { errorCode, STANDARD_OUTPUT, writeFully } from '../system/descriptor';
import { fileError } from '../system/file-error';
import { clearProgress, grouped, isTerminal, showProgress } from '../system/terminal';
import { Replacement } from './replacement';
import { targetOf } from './target';

/** What a writer gives: all of the output, or its pieces in order. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

interface Destination {
  write(content: Content): Promise<void>;
}

interface Sink {
  write(bytes: Uint8Array): void;
  close(): void | Promise<void>;
}

const BLOCK_CHARACTERS = 2 ** 16;

/** The content as bytes, with short pieces of text joined to save system calls. */
function* blocksOf(content: Content): Generator<Uint8Array> {
  let text = '';
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  for (const piece of isWhole ? [content] : content) {
    if (typeof piece === 'string') {
      text += piece;
      if (text.length < BLOCK_CHARACTERS) continue;
    }
    if (text !== '') yield Buffer.from(text);
    text = '';
    if (typeof piece !== 'string') yield piece;
  }
  yield Buffer.from(text);
}

function openSink(path: string): Sink {
  const target = path === '-' || path === '/dev/stdout' ? STANDARD_OUTPUT : targetOf(path);
  if (typeof target === 'number') {
    // Fails now, and not after the work, if the descriptor is closed.
    fstatSync(target);
    return { write: (bytes) => writeFully(target, bytes), close() {} };
  }
  const previous = statSync(path, { throwIfNoEntry: false });
  if (!previous || previous.isFile()) return new Replacement(target, previous);
  // Devices and named pipes cannot be replaced, only written to.
  const descriptor = openSync(path, 'w');
  return { write: (bytes) => writeFully(descriptor, bytes), close: () => closeSync(descriptor) };
}

/** Throws if binary output would go to a terminal. `what` is the flag or format that makes it binary. */
export function refuseTerminal(path: string, what: string): void {
  if (path === '-' && isTerminal(STANDARD_OUTPUT)) throw usageError(`${what} needs a file or a pipe. Add -o FILE.`);
}

/** Opens a file, or standard output for `-`. Call it before the work, so that a wrong path is reported at once. */
export function openDestination(path = '-'): Destination {
  const failure = (error: unknown): unknown => fileError(error, 'write', path === '-' ? 'standard output' : path);
  let sink: Sink;
  try {
    sink = openSink(path);
  } catch (error) {
    throw failure(error);
  }
  return {
    async write(content) {
      // A gzip file may be a series of members (RFC 1952), so each block is compressed alone.
      const compress = /\.gz$/i.test(path) ? (await import('node:zlib')).gzipSync : undefined;
      try {
        let bytes = 0;
        for (const block of blocksOf(content)) {
          bytes += block.length;
          // Anything but a file may end up on the terminal, among the progress.
          if (sink instanceof Replacement) showProgress(`Wrote ${grouped(bytes)} bytes`);
          else clearProgress();
          sink.write(compress ? compress(block) : block);
        }
        await sink.close();
      } catch (error) {
        // The reader has all that it wants, as under `| head`.
        if (errorCode(error) !== 'EPIPE') throw failure(error);
      }
    },
  };
}

import { createReadStream } from 'node:fs';
import { isatty } from 'node:tty';
import { openDestination } from '../output/destination';
import { fileError } from '../system/file-error';
import type { Program } from './options/command';
import { runProgram, type Streams } from './run';
import type { Lines } from './write/numbers';

async function read(file?: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of file === undefined ? process.stdin : createReadStream(file)) chunks.push(chunk);
  } catch (error) {
    throw fileError(error, 'read', file ?? 'standard input');
  }
  return Buffer.concat(chunks);
}

function* terminated(lines: Lines): Lines {
  for (const line of lines) yield `${line}\n`;
}

/** Runs one of Qhull's programs on the process's streams and returns its exit status. */
export function runQhull(program: Program | 'rbox', args: string[]): Promise<number> {
  const streams: Streams = {
    interactive: isatty(0),
    read,
    open(file) {
      const destination = openDestination(file);
      return (lines) => destination.write(terminated(lines));
    },
    log: (line) => console.error(line),
  };
  return runProgram(program, args, streams);
}

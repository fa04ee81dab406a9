import { readFileSync } from 'node:fs';
import { openDestination } from '../output/destination';
import { readToEnd, STANDARD_INPUT } from '../system/descriptor';
import { fileError } from '../system/file-error';
import { isTerminal } from '../system/terminal';
import type { Program } from './options/command';
import { runProgram, type Streams } from './run';
import type { Lines } from './write/numbers';

async function read(file?: string): Promise<Uint8Array> {
  try {
    return file === undefined ? readToEnd(STANDARD_INPUT) : readFileSync(file);
  } catch (error) {
    throw fileError(error, 'read', file ?? 'standard input');
  }
}

function* terminated(lines: Lines): Lines {
  for (const line of lines) yield `${line}\n`;
}

/** Runs one of Qhull's programs on the process's streams and returns its exit status. */
export function runQhull(program: Program | 'rbox', args: string[]): Promise<number> {
  const streams: Streams = {
    interactive: isTerminal(STANDARD_INPUT),
    read,
    open(file) {
      const destination = openDestination(file);
      return (lines) => destination.write(terminated(lines));
    },
    log: (line) => console.error(line),
  };
  return runProgram(program, args, streams);
}

import { openSync } from 'node:fs';
import { type Host, type Lines, type Program, runProgram, type Source } from '@hull/qhull/internal';
import { openDestination } from '../output/destination';
import { readFully, STANDARD_INPUT } from '../system/descriptor';
import { fileError } from '../system/file-error';
import { isTerminal } from '../system/terminal';

/** The file stays open until the process ends, which it does after one run. */
function read(file?: string): Source {
  let descriptor = file === undefined ? STANDARD_INPUT : undefined;
  return (buffer) => {
    try {
      descriptor ??= openSync(file ?? '', 'r');
      return readFully(descriptor, buffer);
    } catch (error) {
      throw fileError(error, 'read', file ?? 'standard input');
    }
  };
}

function* terminated(lines: Lines): Lines {
  for (const line of lines) yield `${line}\n`;
}

const PROCESS: Host<Promise<void>> = {
  read,
  open(file) {
    const destination = openDestination(file);
    return (lines) => destination.write(terminated(lines));
  },
  log: (line) => console.error(line),
};

/** Runs one of Qhull's programs on the process's streams and returns its exit status. */
export function runQhull(program: Program | 'rbox', args: string[]): Promise<number> {
  const wantsHelp = args.join('').trim() === '' && isTerminal(STANDARD_INPUT);
  return runProgram(program, wantsHelp ? ['--help'] : args, PROCESS);
}

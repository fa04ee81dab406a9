import { HullError } from '@hull/geom';
import { version } from '../../package.json';
import { rbox } from '../rbox/rbox';
import { Fault, STATUS } from './fault';
import type { Program } from './options/command';
import { helpFor } from './options/help';
import { wordsOf } from './options/parse';
import type { Lines } from './write/numbers';

/** All that a program touches outside itself. Without a file, the standard stream is meant. */
export interface Streams {
  /** Whether standard input is a terminal. */
  readonly interactive: boolean;
  read(file?: string): Promise<Uint8Array>;
  /** Opens the output at once, so that a wrong path is reported before the work. */
  open(file?: string): (lines: Lines) => Promise<void>;
  /** Writes a line to standard error. */
  log(line: string): void;
}

const HELP_WORDS = ['-', '.', '-?', '--help'];

/** Runs one of Qhull's programs and returns its exit status. */
export async function runProgram(
  program: Program | 'rbox',
  args: readonly string[],
  streams: Streams,
): Promise<number> {
  try {
    const words = wordsOf(args);
    if (words[0] === '-V' || words[0] === '--version') {
      await streams.open()([`${program} of Hull ${version}, after Qhull 2020.2`]);
    } else if (program === 'rbox') {
      await streams.open()(rbox(args));
    } else if (words.length === 0 ? streams.interactive : HELP_WORDS.includes(words[0])) {
      await streams.open()(helpFor(program));
    } else {
      // Loaded only here, so that rbox and the help start without the engine.
      const { compute } = await import('./compute');
      await compute(program, words, streams);
    }
    return STATUS.done;
  } catch (error) {
    if (!(error instanceof Fault || error instanceof HullError)) throw error;
    streams.log(`${program}: ${error.message}`);
    if (error instanceof Fault) return error.status;
    return error.code === 'LIMIT_EXCEEDED' ? STATUS.memory : STATUS.input;
  }
}

import { HullError } from '@hull/geom';
import { version } from '../../package.json';
import { rbox } from '../rbox/rbox';
import { Fault, STATUS } from './fault';
import { buildModel } from './model/build';
import { Report } from './model/report';
import { Command, type Program } from './options/command';
import { helpFor } from './options/help';
import { wordsOf } from './options/parse';
import { readInput } from './read/input';
import { formatsOf, writeFormats } from './write/formats';
import type { Lines } from './write/numbers';
import { summary } from './write/summary';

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

function verify({ polytope }: Report): string {
  const faults = polytope.verify();
  if (faults.length > 0) throw new Fault(`The result fails its check. ${faults.join(' ')}`, STATUS.internal);
  return 'Verified in exact arithmetic.';
}

async function compute(program: Program, command: Command, streams: Streams): Promise<void> {
  const formats = formatsOf(command);
  const write = streams.open(command.all('TO').at(-1)?.file);
  const bytes = await streams.read(command.all('TI').at(-1)?.file);
  const logged: string[] = [];
  const log = (line: string): unknown => (command.has('Tz') ? logged.push(line) : streams.log(line));
  const warn = (message: string): unknown => log(`${program}: warning: ${message}`);

  const input = readInput(bytes, command, warn);
  const report = new Report(command, `${input.title} | ${command.text}`, buildModel(input, command, warn));
  const output = writeFormats(formats, report);
  if (report.shown.length === 0) warn('No facet is selected.');
  const unconverted = formats.find((key) => ['o', 'Ft', 'FC', 'Fp'].includes(key));
  if (unconverted && command.has('FD')) warn(`Option 'FD' does not apply to '${unconverted}'.`);
  if (command.has('s')) for (const line of summary(report)) log(line);
  if (command.has('Tv')) log(verify(report));
  await write(
    (function* () {
      yield* logged;
      yield* formats.length > 0 || command.has('s') ? output : summary(report);
    })(),
  );
}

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
      await compute(program, new Command(program, words), streams);
    }
    return STATUS.done;
  } catch (error) {
    if (!(error instanceof Fault || error instanceof HullError)) throw error;
    streams.log(`${program}: ${error.message}`);
    if (error instanceof Fault) return error.status;
    return error.code === 'LIMIT_EXCEEDED' ? STATUS.memory : STATUS.input;
  }
}

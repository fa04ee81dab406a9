import { inputError, STATUS } from './error';
import type { Host } from './host';
import { buildModel } from './model/build';
import { Report } from './model/report';
import { Command, type Program } from './options/command';
import { readInput } from './read/input';
import { formatsOf, writeFormats } from './write/formats';
import type { Lines } from './write/numbers';
import { summary } from './write/summary';

function verify({ polytope }: Report): string {
  const faults = polytope.verify();
  if (faults.length > 0) throw inputError(`The result fails its check. ${faults.join(' ')}`, STATUS.internal);
  return 'Verified in exact arithmetic.';
}

function* joined(first: Lines, second: Lines): Lines {
  yield* first;
  yield* second;
}

/** Reads the input, computes what the options ask for, and writes it. */
export function compute<Written>(program: Program, words: readonly string[], host: Host<Written>): Written {
  const command = new Command(program, words);
  const formats = formatsOf(command);
  const write = host.open(command.all('TO').at(-1)?.file);
  const source = host.read(command.all('TI').at(-1)?.file);
  // Under `Tz`, messages wait here and then lead the output.
  const logged: string[] = [];
  const log = (line: string): unknown => (command.has('Tz') ? logged.push(line) : host.log(line));
  const warn = (message: string): unknown => log(`${program}: warning: ${message}`);

  for (const mistake of command.mistakes) warn(mistake);
  const input = readInput(source, command, warn);
  const report = new Report(command, `${input.title} | ${command.text}`, buildModel(input, command, warn));
  const output = writeFormats(formats, report);
  if (report.shown.length === 0) warn('No facet is selected.');
  const unconverted = formats.find((key) => ['o', 'Ft', 'FC', 'Fp'].includes(key));
  if (unconverted && command.has('FD')) warn(`Option 'FD' does not apply to '${unconverted}'.`);
  if (command.has('s')) for (const line of summary(report)) log(line);
  if (command.has('Tv')) log(verify(report));
  const printsSummaryOnly = formats.length === 0 && !command.has('s');
  return write(joined(logged, printsSummaryOnly ? summary(report) : output));
}

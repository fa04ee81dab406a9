import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { version } from '../package.json';
import { usageError } from './arguments/flag';
import { suggest } from './arguments/suggest';
import { COMMANDS, isCommand, QHULL_PROGRAMS } from './commands/catalog';
import { reportFailure } from './failure';
import { clearProgress, isTerminal, print } from './system/terminal';

const qhullProgram = (word: string | undefined) => QHULL_PROGRAMS.find((program) => program === word);

async function printOverview(): Promise<void> {
  const [{ overview }, { command }] = await Promise.all([import('./commands/overview'), COMMANDS.convex.load()]);
  print(`${overview()}\n\n${command.help()}`);
}

/** A first word that is no command is a file, unless there is none such and it nearly spells a command. */
function checkSpelling(word: string): void {
  if (!/^[a-z]+$/i.test(word) || existsSync(word)) return;
  const guess = suggest(word, [...Object.keys(COMMANDS), ...QHULL_PROGRAMS]);
  if (guess) throw usageError(`There is no command or file '${word}'.${guess}`);
}

/** A command's name among the files is a command given too late, unless there is such a file. */
function checkOrder(operands: readonly string[]): void {
  const late = operands.find((operand) => isCommand(operand) && !existsSync(operand));
  if (late) throw usageError(`There is no file '${late}'. Put the command first: hull ${late} [FLAGS].`);
}

async function run(args: string[]): Promise<void> {
  const [first = '', ...rest] = args;
  if (first === 'convex') return (await COMMANDS.convex.load()).command.run(rest, checkOrder);
  if (isCommand(first)) return (await COMMANDS[first].load()).command.run(rest);
  if (first === '--version' || first === '-V') return print(version);
  if (first === 'help' && isCommand(rest[0])) return run([rest[0], '--help']);
  if (['help', '--help', '-h'].includes(first) || (args.length === 0 && isTerminal(0))) return printOverview();
  checkSpelling(first);
  return run(['convex', ...args]);
}

/** Runs the command that the arguments name, or the name of the link that it was started by. Gives the exit status. */
export async function dispatch(invokedAs: string, args: string[]): Promise<number> {
  const linked = qhullProgram(parse(invokedAs).name);
  const program = linked ?? qhullProgram(args[0]);
  try {
    if (program) return await (await import('./qhull/main')).runQhull(program, linked ? args : args.slice(1));
    await run(args);
    return 0;
  } catch (error) {
    return reportFailure(error, isCommand(args[0]) ? `hull ${args[0]} --help` : 'hull --help');
  } finally {
    clearProgress();
  }
}

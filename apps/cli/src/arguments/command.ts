import { beQuiet, print } from '../system/terminal';
import { type FlagTable, type FlagValues, section } from './flag';
import { describeFlags, wrap } from './help';
import { toggle } from './kinds';
import { parseArguments } from './parse';

export interface Command {
  help(): string;
  /** `checkOperands` sees the arguments that are no flags, and may refuse them before any work is done. */
  run(args: string[], checkOperands?: (operands: readonly string[]) => void): Promise<void>;
}

interface Definition<Table extends FlagTable> {
  readonly usage: string;
  /** Paragraphs. One with line breaks of its own is shown as it is. */
  readonly description: readonly string[];
  readonly flags: Table;
  readonly examples: readonly string[];
  run(flags: FlagValues<Table>, operands: readonly string[]): Promise<void>;
}

const GENERAL_FLAGS = section('General', {
  quiet: { ...toggle('Print nothing but errors on standard error'), short: 'q' },
  help: { ...toggle('Print this help'), short: 'h' },
});

/** A command whose parsing and help both come from one table of flags. */
export function defineCommand<Table extends FlagTable>(definition: Definition<Table>): Command {
  const { usage, description, examples } = definition;
  const table = { ...definition.flags, ...GENERAL_FLAGS };
  const help = (): string =>
    [
      `Usage: ${usage}`,
      ...description.map((paragraph) => (paragraph.includes('\n') ? paragraph : wrap(paragraph))),
      ...describeFlags(table),
      ['Examples:', ...examples].join('\n  '),
    ].join('\n\n');
  return {
    help,
    async run(args, checkOperands) {
      const { flags, operands } = parseArguments(args, table);
      if (flags.quiet) beQuiet();
      if (flags.help) return print(help());
      checkOperands?.(operands);
      await definition.run(flags, operands);
    },
  };
}

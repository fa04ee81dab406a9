import { MAX_DIMENSION } from '@hull/geom/internal';
import { INPUT_FORMATS, type ReadOptions } from '@hull/io';
import { type Flag, type FlagValues, section, usageError } from '../arguments/flag';
import { choice, text, toggle, wholeNumber } from '../arguments/kinds';
import { flagValueOf, LIBRARY_FORMATS } from './libraries/table';

const columns: Flag<string[] | 'all'> = {
  help: 'The coordinates, by name or by position from 1, such as lon,lat or 2,3,4; all takes every column of numbers',
  short: 'c',
  placeholder: 'LIST',
  expected: 'all, or names and positions with commas between them',
  parse(given) {
    if (given === 'all') return given;
    const names = given.split(',').map((name) => name.trim());
    return names.includes('') ? undefined : names;
  },
};

/** Reading works a piece at a time, and has this much room however low the limit on the result is. */
const LEAST_READING_BYTES = 2 ** 26;

const DELIMITER_NAMES: Readonly<Record<string, string>> = { tab: '\t', '\\t': '\t', space: ' ' };

export const INPUT_FLAGS = section('Input', {
  columns,
  labels: text('COLUMN', 'The column that labels the points; by default a column of text, if there is one'),
  noLabels: toggle('Leave labels out'),
  skipInvalid: toggle('Count and leave out rows with a missing or unreadable coordinate; indexes skip them too'),
  dimension: wholeNumber(1, MAX_DIMENSION, 'Refuse input of any other dimension'),
  inputFormat: choice([...INPUT_FORMATS, ...LIBRARY_FORMATS.map(flagValueOf)], 'The format, in place of detecting it'),
  delimiter: text('CHARACTER', 'What separates cells: one character, tab or space'),
  decimal: text('MARK', "The decimal mark, '.' or ','"),
  header: toggle("A table's first row holds names, even if they are numbers"),
  noHeader: toggle('No row of a table holds names'),
  encoding: text('NAME', 'The encoding of text, such as windows-1252'),
  threads: wholeNumber(1, 64, 'Threads that read; by default up to 4 for large files and 2 for a long pipe'),
});

export type InputFlags = FlagValues<typeof INPUT_FLAGS> & { readonly memoryLimit?: number };

/** The reader's options. Decoding labels is slow, so they are read only for an output that shows them. */
export function readOptions(flags: InputFlags, wantsLabels: boolean): ReadOptions {
  if (flags.labels && flags.noLabels) throw usageError('--labels and --no-labels contradict each other. Drop one.');
  if (flags.header && flags.noHeader) throw usageError('--header and --no-header contradict each other. Drop one.');
  const { columns, skipInvalid, delimiter, encoding } = flags;
  return {
    columns,
    skipInvalid,
    encoding,
    // The name of a format that is read through a library is taken out before a reader sees it.
    format: flags.inputFormat as ReadOptions['format'],
    memoryLimit: flags.memoryLimit && Math.max(flags.memoryLimit, LEAST_READING_BYTES),
    labels: flags.labels ?? (wantsLabels && !flags.noLabels),
    delimiter: delimiter && Object.hasOwn(DELIMITER_NAMES, delimiter) ? DELIMITER_NAMES[delimiter] : delimiter,
    decimal: flags.decimal as ReadOptions['decimal'],
    header: flags.noHeader ? false : flags.header,
  };
}

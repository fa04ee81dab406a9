import {
  OUTPUT_FORMATS,
  type OutputFormat,
  outputFormatOf,
  type WritableResult,
  type WriteOptions,
  writeResult,
} from '@hull/io';
import { extensionOf } from '@hull/io/internal';
import { type FlagValues, section, usageError } from '../arguments/flag';
import { choice, text, toggle } from '../arguments/kinds';
import { note } from '../system/terminal';
import { type Content, openDestination, refuseTerminal } from './destination';

export const OUTPUT_FLAGS = section('Output', {
  output: {
    ...text(
      'FILE',
      'Write to a file, which is replaced only on success. Its extension picks the format; add .gz to compress',
    ),
    short: 'o',
  },
  format: { ...choice(OUTPUT_FORMATS, 'The format, summary by default'), short: 'f' },
  binary: toggle('Write stl or ply as bytes'),
});

const LABELLED: readonly OutputFormat[] = ['csv', 'tsv', 'svg', 'geojson'];

export interface Output {
  readonly format: OutputFormat;
  readonly wantsLabels: boolean;
  render(result: WritableResult, options: WriteOptions): Iterable<string | Uint8Array>;
  write(content: Content): Promise<void>;
}

function formatOf({ format, output = '-' }: FlagValues<typeof OUTPUT_FLAGS>): OutputFormat {
  const chosen = format ?? (extensionOf(output) ? outputFormatOf(output) : 'summary');
  if (chosen) return chosen;
  throw usageError(
    `The extension of ${output} names no format. Add --format with one of ${OUTPUT_FORMATS.join(', ')}.`,
  );
}

/** Settles where and how a result is written, before any work is spent on it. */
export function openOutput(flags: FlagValues<typeof OUTPUT_FLAGS>): Output {
  const { binary, output = '-' } = flags;
  const format = formatOf(flags);
  if (binary && format !== 'stl' && format !== 'ply') throw usageError(`--binary is for stl and ply, not ${format}.`);
  if (binary) refuseTerminal(output, '--binary');
  if (format === 'npy') refuseTerminal(output, format);
  const destination = openDestination(output);
  return {
    format,
    wantsLabels: LABELLED.includes(format),
    render: (result, options) =>
      writeResult(result, format, { ...options, binary, seconds: process.uptime(), onWarning: note }),
    write: (content) => destination.write(content),
  };
}

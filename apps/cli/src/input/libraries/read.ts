import { HullError } from '@hull/geom';
import type { ReadOptions } from '@hull/io';
import type { Outlines } from '@hull/io/internal';
import { loadLibrary } from '../../system/load-library';
import type { Batch } from '../batch';
import type { Source } from '../source';
import { withWeights } from '../weights';
import { InputFile } from './input-file';
import type { LibraryReader } from './reader';
import type { LibraryFormat } from './table';

async function columnsUnder(read: LibraryReader, file: InputFile, options: ReadOptions): Promise<Batch['columns']> {
  for await (const { columns } of read(file, options)) if (columns.length > 0) return columns;
  return [];
}

/** A library throws errors of its own on a file that it cannot follow. */
function asDamage(error: unknown, { name }: LibraryFormat): unknown {
  if (error instanceof HullError || (error instanceof Error && 'syscall' in error)) return error;
  const reason = error instanceof Error ? ` (${error.message.replace(/\.$/, '')})` : '';
  const message = `The file cannot be read as ${name}${reason}. Get a whole copy, or name its format with --input-format.`;
  return new HullError('PARSE_ERROR', message, { cause: error });
}

/** The lines and polygons in the content of a file, if the format has a reader for them. */
export async function outlinesThroughLibrary(
  format: LibraryFormat,
  bytes: Uint8Array,
  path: string,
): Promise<Outlines | undefined> {
  if (!format.loadOutlines) return undefined;
  const { readOutlines } = await loadLibrary(format.loadOutlines);
  try {
    return readOutlines(bytes, path);
  } catch (error) {
    throw asDamage(error, format);
  }
}

/** Loads the reader of a format, and gives the points of the source, whose content is `pieces`. */
export async function* readThroughLibrary(
  format: LibraryFormat,
  source: Pick<Source, 'path' | 'isPlainFile'>,
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  given: ReadOptions & { readonly weights?: string },
): AsyncGenerator<Batch> {
  const { weights, format: _, ...options } = given;
  const { read } = await loadLibrary(format.load);
  const file = source.isPlainFile
    ? new InputFile(source.path, options.memoryLimit)
    : await InputFile.copyOf(pieces, source.path, options.memoryLimit);
  try {
    const probe = (trial: ReadOptions) => columnsUnder(read, file, trial);
    yield* read(file, weights === undefined ? options : await withWeights(probe, options, weights));
  } catch (error) {
    throw asDamage(error, format);
  } finally {
    file.close();
  }
}

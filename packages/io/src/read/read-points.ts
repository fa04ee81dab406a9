import { HullError } from '@hull/geom';
import { checkOptions, describe } from '@hull/geom/internal';
import { plainBytes } from './binary/scalars';
import { type ReadOptions, readRules } from './options';
import type { PointData } from './point-data';
import { PointReader } from './point-reader';

/** The content of a file, or a piece of it. */
export type FileContent = string | ArrayBufferLike | ArrayBufferView;

function toBytes(content: FileContent): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) return plainBytes(content);
  if (typeof content?.byteLength === 'number') return new Uint8Array(content);
  throw new HullError('INVALID_INPUT', `The content is ${describe(content)}. Give a file's bytes or its text.`);
}

function readerFor(content: FileContent | undefined, options: ReadOptions): PointReader {
  checkOptions(options, readRules());
  // A string is decoded already.
  return new PointReader(typeof content === 'string' ? { ...options, encoding: undefined } : options);
}

/** Reads the points in a file's bytes or text. The format is detected from the content. */
export function readPoints(content: FileContent, options: ReadOptions = {}): PointData {
  const reader = readerFor(content, options);
  reader.push(toBytes(content), true);
  return reader.take();
}

/**
 * Reads a file that arrives in pieces, such as a Node or web stream, and yields its points in batches: together they
 * are what {@link readPoints} returns. The last batch may be empty. A fault can be thrown after some batches.
 */
export async function* readPointBatches(
  pieces: AsyncIterable<FileContent> | Iterable<FileContent>,
  options: ReadOptions = {},
): AsyncGenerator<PointData, void, undefined> {
  if (!(Symbol.asyncIterator in Object(pieces) || Symbol.iterator in Object(pieces))) {
    throw new HullError('INVALID_INPUT', `The pieces are ${describe(pieces)}. Give a stream or an iterable of bytes.`);
  }
  let reader: PointReader | undefined;
  for await (const piece of pieces) {
    reader ??= readerFor(piece, options);
    reader.push(toBytes(piece));
    if (reader.hasPoints) yield reader.take();
  }
  reader ??= readerFor(undefined, options);
  reader.end();
  yield reader.take();
}

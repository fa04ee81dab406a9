import type { ReadOptions } from '@hull/io';
import type { Outlines } from '@hull/io/internal';
import type { Batch } from '../batch';
import type { InputFile } from './input-file';

/** Gives the points of a file in batches. A fault is a `HullError`; any other error counts as damage to the file. */
export type LibraryReader = (file: InputFile, options: ReadOptions) => AsyncIterable<Batch>;

/** Gives the lines and polygons in the content of a file. */
export type OutlineReader = (bytes: Uint8Array, path: string) => Outlines;

/** A reader that meets its points a shape at a time gives a batch once it has this many coordinates. */
export const BATCH_COORDINATES = 2 ** 16;

/** A reader of binary records takes about this many bytes of them at a time. */
export const BATCH_BYTES = 2 ** 20;

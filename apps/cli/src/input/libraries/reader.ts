import type { ReadOptions } from '@hull/io';
import type { Batch } from '../batch';
import type { InputFile } from './input-file';

/** Gives the points of a file in batches. A fault is a `HullError`; any other error counts as damage to the file. */
export type LibraryReader = (file: InputFile, options: ReadOptions) => AsyncIterable<Batch>;

/** Gives the shapes in the content of a file, as GeoJSON objects. */
export type OutlineReader = (bytes: Uint8Array, path: string) => unknown[];

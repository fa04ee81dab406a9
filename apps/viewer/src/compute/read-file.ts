import { type ReadOptions, readPoints } from '@hull/io';
import type { Dataset } from '../model';

async function bytesOf(file: File): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return new Uint8Array(await new Response(file.stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer());
  } catch (cause) {
    throw new Error('The gzip data is damaged or cut short.', { cause });
  }
}

/** Reads a file in any format that the command reads. */
export async function readFile(file: File, options: ReadOptions): Promise<Dataset> {
  const read = readPoints(await bytesOf(file), { ...options, fileName: file.name });
  const { dimension, coordinates, labels, columns, skipped, warnings } = read;
  const notes = [`Read as ${read.format}, columns ${columns.join(', ')}.`, ...warnings];
  if (skipped > 0) notes.push(`Invalid rows skipped: ${skipped}.`);
  return { name: file.name, dimension, coordinates, labels, notes };
}

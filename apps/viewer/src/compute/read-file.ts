import { type ReadOptions, readPoints } from '@hull/io';
import { extensionOf } from '@hull/io/internal';
import type { Dataset, Surface } from '../model';
import { SurfaceBuilder } from './surfaces';

async function bytesOf(file: File): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return new Uint8Array(await new Response(file.stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer());
  } catch (cause) {
    throw new Error('The gzip data is damaged or cut short.', { cause });
  }
}

async function surfaceOf(files: readonly File[]): Promise<Surface> {
  const builder = new SurfaceBuilder();
  for (const file of files) await builder.addFile(extensionOf(file.name), await bytesOf(file));
  return builder.surface();
}

/** Adds the surfaces of the files that the points came from. They are only a picture, so a failure is only a note. */
export async function addSurface(dataset: Dataset, files: readonly File[]): Promise<Dataset> {
  if (dataset.dimension !== 3) return dataset;
  try {
    const surface = await surfaceOf(files);
    return surface.index.length > 0 ? { ...dataset, surface } : dataset;
  } catch {
    return {
      ...dataset,
      notes: [...(dataset.notes ?? []), "The mesh's own surface could not be read, so it is not drawn."],
    };
  }
}

/** Reads a file of points, a mesh or a glTF model. */
export async function readFile(file: File, options: ReadOptions): Promise<Dataset> {
  const { name } = file;
  if (/^gl(?:b|tf)$/.test(extensionOf(name))) {
    const surface = await surfaceOf([file]);
    const notes = ['Read as glTF, with each mesh where its node puts it.'];
    return {
      name,
      dimension: 3,
      coordinates: surface.coordinates,
      precision: 'float32',
      surface,
      notes,
    };
  }
  const read = readPoints(await bytesOf(file), { ...options, fileName: name });
  const { dimension, coordinates, precision, labels, columns, skipped, warnings } = read;
  const notes = [`Read as ${read.format}, columns ${columns.join(', ')}.`, ...warnings];
  if (skipped > 0) notes.push(`Invalid rows skipped: ${skipped}.`);
  return addSurface({ name, dimension, coordinates, precision, labels, notes }, options.columns ? [] : [file]);
}

import { basename } from 'node:path';
import { type Hull, HullBuilder, type HullOptions } from '@hull/core';
import type { WriteOptions } from '@hull/io';
import { countOf } from '../../input/batch';
import type { MeshBatch } from '../../input/libraries/gltf/read';
import { type Request, readFiles } from '../../input/read-files';
import { sourceName } from '../../input/source';

/** A hull, and what the writers may say about its input. */
export interface Part extends WriteOptions {
  readonly name: string;
  readonly hull: Hull;
}

/** A name comes from a file, and must not break a line or steer the terminal. */
export const oneLine = (name: string): string => name.replace(/\p{Cc}/gu, ' ');

/** The hull of each mesh that has points. A file that is not glTF counts as one mesh. */
export async function hullOfEach(request: Request, options: HullOptions): Promise<Part[]> {
  const parts: Part[] = [];
  for (const path of request.paths.length > 0 ? request.paths : ['-']) {
    let builder: HullBuilder | undefined;
    const finish = (name: string): void => {
      if (builder) parts.push({ name, hull: builder.hull(), inputCount: builder.count });
      builder = undefined;
    };
    for await (const batch of readFiles({ ...request, paths: [path] })) {
      if (countOf(batch) === 0) continue;
      builder ??= new HullBuilder({ ...options, dimension: batch.dimension });
      builder.add(batch.coordinates);
      if ('mesh' in batch) finish((batch as MeshBatch).mesh);
    }
    finish(basename(sourceName(path)));
  }
  return parts;
}

import { basename } from 'node:path';
import { convexHull, type HullOptions } from '@hull/core';
import type { Tolerance } from '@hull/geom';
import { MemoryBudget } from '@hull/geom/internal';
import type { Batch } from '../../input/batch';
import type { MeshBatch } from '../../input/libraries/gltf/read';
import { type Request, readFiles } from '../../input/read-files';
import { sourceName } from '../../input/source';
import { type Built, buildAtOnce, buildStreaming } from '../convex/build';
import { toleranceOf } from '../tolerance';

/** The hull of one mesh, or of all the input. */
export interface Part extends Built {
  readonly name: string;
}

interface PartFlags {
  readonly each?: boolean;
  readonly tolerance?: Tolerance;
  readonly memoryLimit?: number;
}

/** A name comes from a file, and must not break a line or steer the terminal. */
export const oneLine = (name: string): string => name.replace(/\p{Cc}/gu, ' ');

/** The points of each mesh that has any. A file that is not glTF counts as one mesh. Each overwrites the last. */
async function* meshesOf(request: Request): AsyncGenerator<MeshBatch> {
  const budget = new MemoryBudget(request.flags.memoryLimit);
  let held = new Float64Array(0);
  for (const path of request.paths.length > 0 ? request.paths : ['-']) {
    let last: Batch | undefined;
    let length = 0;
    for await (const batch of readFiles({ ...request, paths: [path] })) {
      const { coordinates } = batch;
      if (coordinates.length === 0) continue;
      if ('mesh' in batch) {
        yield batch as MeshBatch;
        continue;
      }
      const needed = length + coordinates.length;
      if (needed > held.length) held = new Float64Array(budget.grow('the input', held.buffer, 8 * needed));
      held.set(coordinates, length);
      length = needed;
      last = batch;
    }
    if (last) yield { ...last, coordinates: held.subarray(0, length), mesh: basename(sourceName(path)) };
  }
}

/** The hull of each mesh, under its name. */
async function hullOfEach(request: Request, flags: PartFlags, variant?: HullOptions): Promise<Part[]> {
  const parts: Part[] = [];
  for await (const { mesh, coordinates, dimension, precision } of meshesOf(request)) {
    const count = coordinates.length / dimension;
    const tolerance = toleranceOf(flags, { coordinates, dimension, count, precision });
    const hull = convexHull(coordinates, { ...variant, dimension, tolerance, memoryLimit: flags.memoryLimit });
    parts.push({ name: mesh, hull, precision, inputCount: count });
  }
  return parts;
}

/** One hull of all the input, or under `--each` one for each mesh. */
export async function partsOf(request: Request, flags: PartFlags, variant?: HullOptions): Promise<Part[]> {
  if (flags.each) return hullOfEach(request, flags, variant);
  const built = variant || flags.tolerance ? buildAtOnce(request, variant, flags) : buildStreaming(request);
  return [{ ...(await built), name: 'hull' }];
}

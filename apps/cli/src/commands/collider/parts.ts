import { basename } from 'node:path';
import { convexHull, type HullOptions } from '@hull/core';
import type { FlatPoints, Precision, Tolerance } from '@hull/geom';
import { countOf } from '../../input/batch';
import { CloudBuilder } from '../../input/read-all';
import { type Request, readFiles } from '../../input/read-files';
import { inputPaths, sourceName } from '../../input/source';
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

interface Mesh extends FlatPoints {
  readonly name: string;
  readonly precision: Precision;
}

/** The points of each mesh that has any. A file that is not glTF counts as one mesh. Each may overwrite the last. */
async function* meshesOf(request: Request): AsyncGenerator<Mesh> {
  for (const path of inputPaths(request.paths)) {
    const builder = new CloudBuilder(request.flags.memoryLimit);
    for await (const batch of readFiles({ ...request, paths: [path] })) {
      if (batch.coordinates.length === 0) continue;
      if (batch.mesh === undefined) builder.add(batch);
      else yield { ...batch, count: countOf(batch), name: batch.mesh };
    }
    const file = builder.cloud();
    if (file.count > 0) yield { ...file, name: basename(sourceName(path)) };
  }
}

/** The hull of each mesh, under its name. */
async function hullOfEach(request: Request, flags: PartFlags, variant?: HullOptions): Promise<Part[]> {
  const parts: Part[] = [];
  for await (const mesh of meshesOf(request)) {
    const { name, coordinates, dimension, count, precision } = mesh;
    const tolerance = toleranceOf(flags, mesh);
    const hull = convexHull(coordinates, { ...variant, dimension, tolerance, memoryLimit: flags.memoryLimit });
    parts.push({ name, hull, precision, inputCount: count });
  }
  return parts;
}

/** One hull of all the input, or under `--each` one for each mesh. */
export async function partsOf(request: Request, flags: PartFlags, variant?: HullOptions): Promise<Part[]> {
  if (flags.each) return hullOfEach(request, flags, variant);
  const built = variant || flags.tolerance ? buildAtOnce(request, variant, flags) : buildStreaming(request);
  return [{ ...(await built), name: 'hull' }];
}

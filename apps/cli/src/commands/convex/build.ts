import { convexHull, type Hull, HullBuilder, type HullOptions } from '@hull/core';
import { sieveOf } from '@hull/core/internal';
import type { WriteOptions } from '@hull/io';
import { Culler } from '../../input/cull';
import { dimensionOf, readAll } from '../../input/read-all';
import { type Request, readFiles } from '../../input/read-files';
import { onProgress } from '../../system/terminal';

/** A hull, and what the writers may say about its input. */
export interface Built extends WriteOptions {
  readonly hull: Hull;
}

/** A picture of more inner points than this is a blot, and too large to open. */
const MOST_DRAWN = 50_000;

/** Holds only the points, and the labels, that can still matter. */
export async function buildStreaming(request: Request): Promise<Built> {
  const { memoryLimit, dimension } = request.flags;
  const culler = new Culler();
  let builder: HullBuilder | undefined;
  let columns: WriteOptions['columns'];
  let labels: Record<number, string> | undefined;
  for await (const given of readFiles({ ...request, sieve: () => builder && sieveOf(builder) })) {
    builder ??= new HullBuilder({ dimension: given.dimension, memoryLimit, onProgress });
    columns ??= given.columns;
    const { coordinates, culled, labels: names } = given.labels ? culler.cull(given) : given;
    for (const [i, name] of names?.entries() ?? []) {
      labels ??= {};
      labels[builder.count + (culled ? culled.offsets[i] : i)] = name;
    }
    if (culled) builder.addIndexed(coordinates, culled.offsets, culled.count);
    else builder.add(coordinates);
  }
  builder ??= new HullBuilder({ dimension });
  return { hull: builder.hull(), inputCount: builder.count, columns, labels };
}

/** Holds all the points, for a variant that must see them or a picture that shows them. */
export async function buildAtOnce(request: Request, variant: HullOptions | undefined): Promise<Built> {
  // Contradictory flags are refused before the input is read.
  convexHull([], variant);
  const cloud = await readAll(request);
  const { coordinates, count, columns, labels } = cloud;
  const { memoryLimit } = request.flags;
  const hull = convexHull(coordinates, { ...variant, dimension: dimensionOf(cloud), memoryLimit, onProgress });
  return { hull, inputCount: count, columns, labels, points: count <= MOST_DRAWN ? coordinates : undefined };
}

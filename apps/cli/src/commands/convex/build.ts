import { convexHull, type Hull, HullBuilder, type HullOptions } from '@hull/core';
import { sieveOf } from '@hull/core/internal';
import type { WriteOptions } from '@hull/io';
import { dimensionOf, readAll } from '../../input/read-all';
import { type Request, readFiles } from '../../input/read-files';
import { onProgress } from '../../system/terminal';
import { HeldLabels } from './labels';

/** A hull, and what the writers may say about its input. */
interface Built extends WriteOptions {
  readonly hull: Hull;
}

/** A picture of more inner points than this is a blot, and too large to open. */
const MOST_DRAWN = 50_000;

/** Holds only the points, and the labels, that can still matter. */
export async function buildStreaming(request: Request): Promise<Built> {
  const { memoryLimit, dimension } = request.flags;
  let builder: HullBuilder | undefined;
  let columns: WriteOptions['columns'];
  let labels: HeldLabels | undefined;
  for await (const batch of readFiles({ ...request, sieve: () => builder && sieveOf(builder) })) {
    const { coordinates, culled } = batch;
    builder ??= new HullBuilder({ dimension: batch.dimension, memoryLimit, onProgress });
    columns ??= batch.columns;
    if (batch.labels) labels ??= new HeldLabels();
    labels?.add(batch, builder.count);
    if (culled) builder.addIndexed(coordinates, culled.offsets, culled.count);
    else builder.add(coordinates);
    if (labels?.isCrowded) labels.keepOnly(builder.hull().vertices);
  }
  builder ??= new HullBuilder({ dimension });
  const hull = builder.hull();
  labels?.keepOnly(hull.vertices);
  return { hull, inputCount: builder.count, columns, labels: labels?.byIndex() };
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

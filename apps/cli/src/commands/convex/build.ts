import { convexHull, type Hull, HullBuilder, type HullOptions } from '@hull/core';
import { sieveOf } from '@hull/core/internal';
import type { Precision, Tolerance } from '@hull/geom';
import type { WriteOptions } from '@hull/io';
import { dimensionOf, readAll } from '../../input/read-all';
import { type Request, readFiles } from '../../input/read-files';
import { onProgress } from '../../system/terminal';
import { toleranceOf } from '../tolerance';
import { HeldLabels } from './labels';

/** A hull, and what the writers may say about its input. */
export interface Built extends WriteOptions {
  readonly hull: Hull;
  readonly inputCount: number;
  /** The number type of the files. */
  readonly precision: Precision;
}

/** Holds only the points, and the labels, that can still matter. */
export async function buildStreaming(request: Request): Promise<Built> {
  const { memoryLimit, dimension } = request.flags;
  let builder: HullBuilder | undefined;
  let columns: WriteOptions['columns'];
  let labels: HeldLabels | undefined;
  let precision: Precision = 'float64';
  for await (const batch of readFiles({ ...request, sieve: () => builder && sieveOf(builder) })) {
    const { coordinates, culled } = batch;
    builder ??= new HullBuilder({ dimension: batch.dimension, memoryLimit, onProgress });
    columns ??= batch.columns;
    if (batch.precision === 'float32') precision = 'float32';
    if (batch.labels) labels ??= new HeldLabels();
    labels?.add(batch, builder.count);
    if (culled) builder.addIndexed(coordinates, culled.offsets, culled.count);
    else builder.add(coordinates);
    if (labels?.needsPruning) labels.keepOnly(builder.hull().vertices);
  }
  builder ??= new HullBuilder({ dimension });
  const hull = builder.hull();
  labels?.keepOnly(hull.vertices);
  return { hull, precision, inputCount: builder.count, columns, labels: labels?.byIndex() };
}

/** Holds all the points, for a variant or a tolerance that must see them, or a picture that shows them. */
export async function buildAtOnce(
  request: Request,
  variant: HullOptions | undefined,
  flags: { tolerance?: Tolerance },
): Promise<Built> {
  // Contradictory flags are refused before the input is read.
  convexHull([], variant);
  const cloud = await readAll(request);
  const { coordinates, count, columns, labels, precision } = cloud;
  const tolerance = toleranceOf(flags, cloud);
  const { memoryLimit } = request.flags;
  const hull = convexHull(coordinates, {
    ...variant,
    tolerance,
    dimension: dimensionOf(cloud),
    memoryLimit,
    onProgress,
  });
  return { hull, precision, inputCount: count, columns, labels, points: coordinates };
}

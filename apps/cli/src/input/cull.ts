import { convexHull } from '@hull/core';
import { pickPoints } from '@hull/geom/internal';
import { type Batch, countOf } from './batch';

/** In more dimensions, a batch's own hull costs more than adding its points to the hull of all before. */
const MOST_DIMENSIONS = 3;
/** A batch that keeps more than this share, as on a sphere, was hulled in vain. */
const WORTHWHILE_SHARE = 1 / 4;
const BATCHES_TO_REST = 64;

/** Cuts batches down to their extreme points, the only ones that can be extreme in the whole, while that pays. */
export class Culler {
  private resting = 0;

  cull<Given extends Batch>(batch: Given): Given {
    const { coordinates, dimension, labels } = batch;
    const count = countOf(batch);
    if (batch.culled || count === 0 || dimension > MOST_DIMENSIONS || this.resting-- > 0) return batch;
    const offsets = convexHull(coordinates, { dimension }).vertices.slice().sort();
    if (offsets.length > WORTHWHILE_SHARE * count) this.resting = BATCHES_TO_REST;
    return {
      ...batch,
      coordinates: pickPoints({ coordinates, dimension, count }, offsets).coordinates,
      labels: labels && Array.from(offsets, (offset) => labels[offset]),
      culled: { offsets, count },
    };
  }
}

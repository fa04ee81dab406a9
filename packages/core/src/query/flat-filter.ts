import type { Bounds } from '@hull/geom';
import { lengthOf } from '@hull/geom/internal';
import { type Chart, vertexAt } from '../measure/chart';
import { Frame } from '../tolerance/frame';
import type { ConeWalker } from './cone-walker';

/**
 * A chart's basis is right to a few roundings, so a point is surely off the flat if its height exceeds this share of
 * its distance along the flat.
 */
const SURELY_OFF = 1e-9;

/** Settles in floating point what it can about a point and an exactly flat hull of rank 1 or more. */
export class FlatFilter {
  readonly #axes: readonly number[];
  readonly #frame: Frame;
  readonly #walker: ConeWalker;
  /** Whether the flat runs along the axes. Then all of the bounding box is in it. */
  readonly #isAxisAligned: boolean;
  readonly #foot: Float64Array;

  constructor({ boundary, rank, axes, flat }: Chart, { min, max }: Bounds, walker: ConeWalker) {
    this.#axes = axes;
    this.#frame = new Frame(vertexAt(boundary, 0), flat?.basis ?? []);
    this.#walker = walker;
    this.#isAxisAligned = min.filter((low, k) => low < max[k]).length === rank;
    this.#foot = new Float64Array(rank);
  }

  /** For a point in the bounding box: 1 if it is surely outside, 0 if it is surely on the hull, or else undefined. */
  side(point: Float64Array): number | undefined {
    const foot = this.#foot;
    if (!this.#isAxisAligned) {
      const height = this.#frame.project(point, 0, foot, 0);
      if (height > SURELY_OFF * lengthOf(foot) + 1e-300) return 1;
    }
    for (let k = 0; k < foot.length; k++) foot[k] = point[this.#axes[k]];
    const side = this.#walker.side(foot, 0, false);
    if (side > 0) return 1;
    return side < 0 && this.#isAxisAligned ? 0 : undefined;
  }
}

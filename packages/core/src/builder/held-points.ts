import type { FlatPoints } from '@hull/geom';
import { MemoryBudget } from '@hull/geom/internal';

/** Points with the indexes that they go by, which ascend. */
export interface Labeled extends FlatPoints {
  readonly labels: Uint32Array;
}

/** Copies of the points that may be vertices, with their indexes. */
export class HeldPoints {
  count = 0;
  #dimension = 0;
  #coordinates = new Float64Array(0);
  #labels = new Uint32Array(0);
  /** How many of the first points a snapshot still looks at. */
  #shared = 0;
  readonly #memoryLimit: number | undefined;

  constructor(memoryLimit: number | undefined) {
    this.#memoryLimit = memoryLimit;
  }

  /** A view of the first points, void after the next change. */
  view(count = this.count): Labeled {
    const dimension = this.#dimension;
    const coordinates = this.#coordinates.subarray(0, count * dimension);
    return { coordinates, dimension, count, labels: this.#labels.subarray(0, count) };
  }

  /** A view that no later change affects. */
  snapshot(): Labeled {
    this.#shared = this.count;
    return this.view();
  }

  /** The points' indexes are `first` plus their `offsets`, or else plus their positions. */
  append({ coordinates, dimension, count }: FlatPoints, first: number, offsets?: Uint32Array): void {
    this.#dimension = dimension;
    if (this.count + count > this.#labels.length) this.#moveTo(this.count + count, 2 * this.#labels.length);
    this.#coordinates.set(coordinates, this.count * dimension);
    const labels = this.#labels.subarray(this.count);
    this.count += count;
    for (let i = 0; i < count; i++) labels[i] = first + (offsets ? offsets[i] : i);
  }

  /** Of the points from position `start` on, lets go of all but those with these ascending indexes. */
  keep(indexes: ArrayLike<number>, start = 0): void {
    if (start + indexes.length === this.count) return;
    if (start < this.#shared) this.#moveTo(this.count, this.#labels.length);
    const { coordinates, labels, dimension } = this.view();
    for (let from = start, to = start; to < start + indexes.length; from++) {
      if (labels[from] !== indexes[to - start]) continue;
      for (let k = 0; k < dimension; k++) coordinates[to * dimension + k] = coordinates[from * dimension + k];
      labels[to++] = labels[from];
    }
    this.count = start + indexes.length;
  }

  /** Moves the points to new arrays, which leaves the old ones to any snapshot. */
  #moveTo(needed: number, wanted: number): void {
    const capacity = Math.max(needed, wanted);
    new MemoryBudget(this.#memoryLimit).reserve(needed * (8 * this.#dimension + 4), 'the points');
    const { coordinates, labels } = this.view();
    this.#coordinates = new Float64Array(capacity * this.#dimension);
    this.#labels = new Uint32Array(capacity);
    this.#coordinates.set(coordinates);
    this.#labels.set(labels);
    this.#shared = 0;
  }
}

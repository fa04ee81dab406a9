import type { FlatPoints } from '@hull/geom';
import { MemoryBudget } from '@hull/geom/internal';

/** Copies of the points that may be vertices, with their indexes, which ascend. */
export class HeldPoints {
  /** Lowering this lets go of the last points. */
  count = 0;
  private coordinates = new Float64Array(0);
  private labels = new Uint32Array(0);
  private readonly memoryLimit: number | undefined;

  constructor(memoryLimit: number | undefined) {
    this.memoryLimit = memoryLimit;
  }

  /** A view, void after the next change. */
  get indexes(): Uint32Array {
    return this.labels.subarray(0, this.count);
  }

  /** A view, void after the next change. */
  points(dimension: number): FlatPoints {
    return { coordinates: this.coordinates.subarray(0, this.count * dimension), dimension, count: this.count };
  }

  /** The points' indexes are `first` plus their `offsets`, or else plus their positions. */
  append({ coordinates, dimension, count }: FlatPoints, first: number, offsets?: Uint32Array): void {
    if (this.count + count > this.labels.length) this.#grow(this.count + count, dimension);
    this.coordinates.set(coordinates, this.count * dimension);
    const labels = this.labels.subarray(this.count);
    this.count += count;
    for (let i = 0; i < count; i++) labels[i] = first + (offsets ? offsets[i] : i);
  }

  /** Lets go of all but the points with these ascending indexes. */
  keep(indexes: Uint32Array, dimension: number): void {
    const { coordinates, labels } = this;
    for (let from = 0, to = 0; to < indexes.length; from++) {
      if (labels[from] !== indexes[to]) continue;
      for (let k = 0; k < dimension; k++) coordinates[to * dimension + k] = coordinates[from * dimension + k];
      labels[to] = indexes[to++];
    }
    this.count = indexes.length;
  }

  #grow(count: number, dimension: number): void {
    const capacity = Math.max(count, 2 * this.labels.length);
    new MemoryBudget(this.memoryLimit).reserve(count * (8 * dimension + 4), 'the points');
    const [coordinates, labels] = [new Float64Array(capacity * dimension), new Uint32Array(capacity)];
    coordinates.set(this.coordinates);
    labels.set(this.labels);
    [this.coordinates, this.labels] = [coordinates, labels];
  }
}

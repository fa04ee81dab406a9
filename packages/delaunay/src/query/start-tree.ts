import type { Mesh } from '../mesh';

/** One simplex in this many is put in the tree. */
const SAMPLING = 8;
const LEAF = -1;

/**
 * Finds a simplex near a point, for a walk to start from: a k-d tree over the centroids of a sample of simplices. It
 * depends on the mesh alone, so no answer depends on an earlier query.
 */
export class StartTree {
  /** Per node, the axis that it splits, or LEAF. */
  readonly #axes: Int8Array;
  readonly #splits: Float64Array;
  /** Per node, its lower child, which the upper one follows; for a leaf, its simplex. */
  readonly #targets: Uint32Array;

  constructor(mesh: Mesh) {
    const { dimension } = mesh;
    const count = Math.ceil(mesh.simplexCount / SAMPLING);
    const centroids = sampleCentroids(mesh, count);
    const samples = new Uint32Array(count).map((_, i) => i);
    this.#axes = new Int8Array(2 * count).fill(LEAF);
    this.#splits = new Float64Array(2 * count);
    this.#targets = new Uint32Array(2 * count);

    let nodeCount = 1;
    const pending = [{ node: 0, start: 0, end: count }];
    for (let task = pending.pop(); task; task = pending.pop()) {
      const { node, start, end } = task;
      const { axis, split } = widestAxis(centroids, dimension, samples, start, end);
      let middle = start;
      for (let i = start; i < end; i++) {
        const sample = samples[i];
        if (!(centroids[sample * dimension + axis] < split)) continue;
        samples[i] = samples[middle];
        samples[middle++] = sample;
      }
      if (middle === start || middle === end) {
        this.#targets[node] = samples[start] * SAMPLING;
        continue;
      }
      this.#axes[node] = axis;
      this.#splits[node] = split;
      this.#targets[node] = nodeCount;
      pending.push({ node: nodeCount++, start, end: middle }, { node: nodeCount++, start: middle, end });
    }
  }

  near(query: Float64Array): number {
    const axes = this.#axes;
    const splits = this.#splits;
    const targets = this.#targets;
    let node = 0;
    while (axes[node] !== LEAF) node = targets[node] + (query[axes[node]] < splits[node] ? 0 : 1);
    return targets[node];
  }
}

function sampleCentroids({ points, simplices, dimension, rank }: Mesh, count: number): Float64Array {
  const centroids = new Float64Array(count * dimension);
  const width = rank + 1;
  for (let sample = 0; sample < count; sample++) {
    for (let k = 0; k < width; k++) {
      const from = simplices[sample * SAMPLING * width + k] * dimension;
      for (let axis = 0; axis < dimension; axis++) centroids[sample * dimension + axis] += points[from + axis] / width;
    }
  }
  return centroids;
}

/** The axis on which a range of samples spreads most, and the middle of that spread. */
function widestAxis(
  centroids: Float64Array,
  dimension: number,
  samples: Uint32Array,
  start: number,
  end: number,
): { axis: number; split: number } {
  const best = { axis: 0, split: -Infinity };
  for (let axis = 0, widest = 0; axis < dimension; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      low = Math.min(low, centroids[samples[i] * dimension + axis]);
      high = Math.max(high, centroids[samples[i] * dimension + axis]);
    }
    if (!(high - low > widest)) continue;
    widest = high - low;
    best.axis = axis;
    best.split = low / 2 + high / 2;
  }
  return best;
}

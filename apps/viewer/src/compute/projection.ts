import { boundsOf } from '@hull/geom/internal';
import type { Dataset, Settings } from '../model';
import { principalAxes } from './principal-axes';

/** Takes flat coordinates in the dataset's space to three stage coordinates a point. */
export type Projection = (coordinates: ArrayLike<number>) => Float32Array;

/** The middle of the points' box, and half of each side. Halving first keeps the largest doubles from overflowing. */
export function boxOf({ coordinates, dimension }: Dataset): { center: number[]; reach: number[] } {
  const { min, max } = boundsOf({ coordinates, dimension, count: coordinates.length / dimension });
  return {
    center: min.map((least, axis) => least / 2 + max[axis] / 2),
    reach: min.map((least, axis) => max[axis] / 2 - least / 2),
  };
}

/** Centers and scales in doubles, since the single precision of the stage would blur points far from the origin. */
export function projectionOf(dataset: Dataset, { stretch }: Settings = {}): Projection {
  const { dimension } = dataset;
  const { center, reach } = boxOf(dataset);
  const longest = Math.max(...reach) || 1;
  const scales = reach.map((own) => (stretch && own > 0 ? own : longest));
  const normalize = (coordinates: ArrayLike<number>): Float64Array =>
    new Float64Array(coordinates).map((x, i) => (x - center[i % dimension]) / scales[i % dimension]);
  const axes =
    dimension > 3
      ? principalAxes(normalize(dataset.coordinates), dimension)
      : [0, 1, 2].map((axis) => center.map((_, k) => Number(k === axis)));

  return (coordinates) => {
    const normal = normalize(coordinates);
    const positions = new Float32Array((normal.length / dimension) * 3 || 0);
    for (let i = 0; i < positions.length; i++) {
      const start = Math.floor(i / 3) * dimension;
      for (let k = 0; k < dimension; k++) positions[i] += axes[i % 3][k] * normal[start + k];
    }
    return positions;
  };
}

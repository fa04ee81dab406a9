import { type FlatPoints, HullError } from '@hull/geom';
import { MemoryBudget } from '@hull/geom/internal';
import { type Batch, countOf } from './batch';
import { type Request, readFiles } from './read-files';

/** All of the input, in memory. */
export interface Cloud extends FlatPoints {
  readonly weights?: Float64Array;
  readonly labels?: readonly string[];
  /** The names or positions of the coordinates in the first file. */
  readonly columns: Batch['columns'];
  /** `'float32'` if any of the files holds its coordinates so. */
  readonly precision: Batch['precision'];
}

/** Takes the last coordinate of each point for its weight, and closes the gaps in place. */
export function splitWeights(cloud: Cloud): Cloud {
  const { coordinates, count } = cloud;
  const dimension = cloud.dimension - 1;
  if (dimension === 0) throw new HullError('INVALID_INPUT', 'No column is left for coordinates beside --weights.');
  const weights = new Float64Array(count);
  for (let point = 0, from = 0, to = 0; point < count; point++) {
    for (let axis = 0; axis < dimension; axis++) coordinates[to++] = coordinates[from++];
    weights[point] = coordinates[from++];
  }
  const columns = cloud.columns.slice(0, dimension);
  return { ...cloud, columns, coordinates: coordinates.subarray(0, count * dimension), dimension, weights };
}

/** Reads every point of every file. */
export async function readAll(request: Request): Promise<Cloud> {
  const budget = new MemoryBudget(request.flags.memoryLimit);
  let coordinates = new Float64Array(0);
  let columns: Batch['columns'] = [];
  let count = 0;
  let precision: Batch['precision'] = 'float64';
  const labels: string[] = [];
  for await (const batch of readFiles(request)) {
    const { dimension } = batch;
    if (columns.length === 0) columns = batch.columns;
    if (batch.precision === 'float32') precision = 'float32';
    const length = count * dimension + batch.coordinates.length;
    if (length > coordinates.length) {
      coordinates = new Float64Array(budget.grow('the input', coordinates.buffer, 8 * length));
    }
    coordinates.set(batch.coordinates, count * dimension);
    // Of several files, only some may have labels.
    while (batch.labels && labels.length < count) labels.push('');
    for (const label of batch.labels ?? []) labels.push(label);
    count += countOf(batch);
  }
  while (labels.length > 0 && labels.length < count) labels.push('');
  const dimension = columns.length;
  const cloud = {
    coordinates: coordinates.subarray(0, count * dimension),
    dimension: dimension || (request.flags.dimension ?? 0),
    count,
    columns,
    precision,
    labels: labels.length > 0 ? labels : undefined,
  };
  return request.weights === undefined || dimension === 0 ? cloud : splitWeights(cloud);
}

/** The option `dimension` for these points. An empty file may have none. */
export const dimensionOf = ({ dimension }: FlatPoints): number | undefined => dimension || undefined;

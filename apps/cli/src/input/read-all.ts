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

/** Takes the last coordinate of each point for its weight, and closes the gaps in place. `name` is for a message. */
export function splitWeights(cloud: Cloud, name = 'weights'): Cloud {
  const { coordinates, count } = cloud;
  const dimension = cloud.dimension - 1;
  if (dimension === 0) throw new HullError('INVALID_INPUT', `No column is left for coordinates beside the ${name}.`);
  const weights = new Float64Array(count);
  for (let point = 0, from = 0, to = 0; point < count; point++) {
    for (let axis = 0; axis < dimension; axis++) coordinates[to++] = coordinates[from++];
    weights[point] = coordinates[from++];
  }
  const columns = cloud.columns.slice(0, dimension);
  return { ...cloud, columns, coordinates: coordinates.subarray(0, count * dimension), dimension, weights };
}

/** Gathers batches of one dimension into one array, which counts against the memory limit. */
export class CloudBuilder {
  readonly #budget: MemoryBudget;
  readonly #labels: string[] = [];
  #coordinates = new Float64Array(0);
  #columns: Batch['columns'] = [];
  #precision: Batch['precision'] = 'float64';
  #count = 0;

  constructor(memoryLimit?: number) {
    this.#budget = new MemoryBudget(memoryLimit);
  }

  add(batch: Batch): void {
    if (this.#columns.length === 0) this.#columns = batch.columns;
    if (batch.precision === 'float32') this.#precision = 'float32';
    const start = this.#count * batch.dimension;
    const end = start + batch.coordinates.length;
    if (end > this.#coordinates.length) {
      this.#coordinates = new Float64Array(this.#budget.grow('the input', this.#coordinates.buffer, 8 * end));
    }
    this.#coordinates.set(batch.coordinates, start);
    if (batch.labels) this.#padLabels();
    for (const label of batch.labels ?? []) this.#labels.push(label);
    this.#count += countOf(batch);
  }

  cloud(): Cloud {
    const hasLabels = this.#labels.length > 0;
    if (hasLabels) this.#padLabels();
    const dimension = this.#columns.length;
    return {
      coordinates: this.#coordinates.subarray(0, this.#count * dimension),
      dimension,
      count: this.#count,
      columns: this.#columns,
      precision: this.#precision,
      labels: hasLabels ? this.#labels : undefined,
    };
  }

  /** Of several files, only some may have labels. The points of the others get empty ones. */
  #padLabels(): void {
    while (this.#labels.length < this.#count) this.#labels.push('');
  }
}

/** Reads every point of every file. */
export async function readAll(request: Request): Promise<Cloud> {
  const { flags, weights, weightsName } = request;
  const builder = new CloudBuilder(flags.memoryLimit);
  for await (const batch of readFiles(request)) builder.add(batch);
  const cloud = builder.cloud();
  if (cloud.dimension === 0) return { ...cloud, dimension: flags.dimension ?? 0 };
  return weights === undefined ? cloud : splitWeights(cloud, weightsName);
}

/** The option `dimension` for these points. An empty file may have none. */
export const dimensionOf = ({ dimension }: FlatPoints): number | undefined => dimension || undefined;

import { MemoryBudget } from '@hull/geom/internal';
import type { Choice } from './columns/choose';
import { counted, parseError } from './faults';
import type { InputFormat, ReadOptions } from './options';
import type { PointData } from './point-data';

/** Where the reader of a format puts its points, until they are taken as a batch. */
export class PointSink {
  format: InputFormat = 'columns';
  precision: PointData['precision'] = 'float64';
  /** Rows so far, in all batches, skipped ones included. */
  rows = 0;
  /** Coordinates that wait to be taken. */
  length = 0;
  labels: string[] | undefined;
  options: ReadOptions;
  #columns: readonly (string | number)[] = [];
  #picks = new Int32Array(0);
  #coordinates: Float64Array;
  #skipped = 0;
  #allSkipped = 0;
  #firstSkipped = '';
  #warnings: string[] = [];
  readonly #warned = new Set<string>();
  /** How many there were of each kind of thing that is no point and no fault, by its noun and the words after it. */
  readonly #leftOut = new Map<string, number>();
  readonly #budget: MemoryBudget;

  /** The coordinates go to `room`, which must be a whole buffer, until they outgrow it. */
  constructor(options: ReadOptions, room: Float64Array = new Float64Array(0)) {
    this.#coordinates = room;
    this.options = options;
    this.#budget = new MemoryBudget(options.memoryLimit);
  }

  /** Says which fields of the rows to come are coordinates. */
  select({ picks, columns, label, warnings, isSingle }: Choice): void {
    if (isSingle) this.precision = 'float32';
    this.#picks = Int32Array.from(picks);
    this.#columns = columns;
    this.labels = label < 0 ? undefined : [];
    for (const warning of warnings) this.warn(warning);
  }

  /** Adds the selected fields of a row as a point, unless one of them is not finite. */
  add(row: Float64Array): boolean {
    const { length } = this;
    const picks = this.#picks;
    if (length + picks.length > this.#coordinates.length) this.#grow(picks.length);
    const coordinates = this.#coordinates;
    for (let axis = 0; axis < picks.length; axis++) {
      const value = row[picks[axis]];
      if (!Number.isFinite(value)) return false;
      coordinates[length + axis] = value;
    }
    this.length = length + picks.length;
    this.rows++;
    return true;
  }

  /** {@link add} for many rows, one after another, whose fields are all finite. */
  addRows(rows: Float64Array, width: number): void {
    const { length } = this;
    const picks = this.#picks;
    const count = rows.length / width;
    if (length + count * picks.length > this.#coordinates.length) this.#grow(count * picks.length);
    const coordinates = this.#coordinates;
    if (picks.length === width && picks.every((pick, axis) => pick === axis)) {
      coordinates.set(rows, length);
    } else {
      for (let from = 0, to = length; from < rows.length; from += width) {
        for (let axis = 0; axis < picks.length; axis++) coordinates[to++] = rows[from + picks[axis]];
      }
    }
    this.length = length + count * picks.length;
    this.rows += count;
  }

  /** Reports a row that is no point: an error, or one more to skip. `fault` is a sentence that names the place. */
  reject(fault: string, remedy = 'Correct it'): void {
    if (!this.options.skipInvalid)
      throw parseError(`${fault} ${remedy}, or skip such rows with the option 'skipInvalid'.`);
    if (this.#allSkipped === 0) this.#firstSkipped = fault;
    this.#skipped++;
    this.count(1, 1);
  }

  /** {@link reject} for a row that {@link add} refused. */
  rejectRow(row: Float64Array, place: string): void {
    const axis = this.#picks.findIndex((pick) => !Number.isFinite(row[pick]));
    this.reject(`${place} has no finite number in column ${this.#columns[axis]}.`);
  }

  /** Counts something that the format allows and that gives no point, as in 'feature', 'without a position'. */
  leaveOut(noun: string, reason: string): void {
    const key = `${noun}\n${reason}`;
    this.#leftOut.set(key, (this.#leftOut.get(key) ?? 0) + 1);
  }

  /** From here on, points have labels. Those that wait get empty ones. */
  startLabels(): void {
    this.labels ??= Array(this.length / this.#picks.length).fill('');
  }

  /** Whether rows that were skipped elsewhere can be counted here: the first is reported with its place. */
  get hasSkipped(): boolean {
    return this.#allSkipped > 0;
  }

  /** Adds to the file's totals. */
  count(rows: number, skipped: number): void {
    this.rows += rows;
    this.#allSkipped += skipped;
  }

  warn(warning: string): void {
    if (this.#warned.has(warning)) return;
    this.#warned.add(warning);
    this.#warnings.push(warning);
  }

  /** Adds the warnings that only the end of the file can give. */
  close(): void {
    for (const [key, count] of this.#leftOut) {
      const [noun, reason] = key.split('\n');
      this.warn(`Left out ${counted(count, noun)} ${reason}.`);
    }
    if (this.rows === 0) this.warn('The file holds no points.');
    if (this.hasSkipped) this.warn(`Skipped ${counted(this.#allSkipped, 'invalid row')}. ${this.#firstSkipped}`);
  }

  /** Hands over what has come since the last call. */
  take(): PointData {
    const batch = this.lend();
    return { ...batch, coordinates: batch.coordinates.slice() };
  }

  /** {@link take} without a copy: the next points overwrite these coordinates. */
  lend(): PointData {
    const { format, precision, labels } = this;
    const columns = this.#columns;
    const skipped = this.#skipped;
    const warnings = this.#warnings;
    const coordinates = this.#coordinates.subarray(0, this.length);
    this.length = 0;
    this.#skipped = 0;
    this.#warnings = [];
    this.labels &&= [];
    return {
      coordinates,
      dimension: columns.length,
      warnings,
      format,
      precision,
      columns,
      skipped,
      ...(labels && { labels }),
    };
  }

  #grow(more: number): void {
    const needed = 8 * (this.length + more);
    this.#coordinates = new Float64Array(this.#budget.grow('the coordinates', this.#coordinates.buffer, needed));
  }
}

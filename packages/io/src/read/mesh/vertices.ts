import { type Choice, chooseColumns } from '../columns/choose';
import { numberFields } from '../columns/fields';
import { counted } from '../faults';
import type { ReadOptions } from '../options';
import type { PointSink } from '../sink';
import type { Cursor } from '../text/cursor';

/** A mesh's coordinates are x, y and z up to 3-d, and have no names above that. */
export const namesOfAxes = (dimension: number): (string | undefined)[] =>
  Array.from({ length: dimension }, (_, axis) => (dimension > 3 ? undefined : 'xyz'[axis]));

/** The choice among a mesh's coordinates. */
export function chooseAxes(dimension: number, { columns }: ReadOptions): Choice {
  return chooseColumns(numberFields(namesOfAxes(dimension)), { columns });
}

/** Adds a row, of which `count` numbers were found by `line`, as a point. */
export function addVertex(sink: PointSink, row: Float64Array, count: number, line: number): void {
  if (count < row.length) sink.reject(`Line ${line} has ${counted(count, 'number')} where a vertex has ${row.length}.`);
  else if (!sink.add(row)) sink.rejectRow(row, `Line ${line}`);
}

/** Adds the first `row.length` numbers from the cursor on as a point. Colors or normals may follow them. */
export function readVertex(text: Cursor, sink: PointSink, row: Float64Array): void {
  addVertex(sink, row, text.numbers(row, row.length), text.line);
}

import { type Choice, chooseColumns } from '../columns/choose';
import { numberFields } from '../columns/fields';
import { counted } from '../faults';
import type { ReadOptions } from '../options';
import { LineReader } from '../text/line-reader';

/** The choice among a mesh's coordinates, which are x, y and z up to 3-d. */
export function chooseAxes(dimension: number, { columns }: ReadOptions): Choice {
  const names = Array.from({ length: dimension }, (_, axis) => (dimension > 3 ? undefined : 'xyz'[axis]));
  return chooseColumns(numberFields(names), { columns });
}

/** The base of the text formats that give a vertex on a line. */
export abstract class VertexReader extends LineReader {
  /** Adds the first `row.length` numbers from the cursor on as a point. Colours or normals may follow them. */
  protected readVertex(row: Float64Array): void {
    const { text, sink } = this;
    const count = text.numbers(row, row.length);
    if (count < row.length)
      sink.reject(`Line ${text.line} has ${counted(count, 'number')} where a vertex has ${row.length}.`);
    else if (!sink.add(row)) sink.rejectRow(row, `Line ${text.line}`);
  }
}

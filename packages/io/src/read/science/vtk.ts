import { describe } from '@hull/geom/internal';
import { RecordReader } from '../binary/records';
import { type ScalarType, scalarOf } from '../binary/scalars';
import { checkCount, cutShort, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { chooseAxes } from '../mesh/vertices';
import type { PointSink } from '../sink';
import { latin1 } from '../text/ascii';
import { LineReader } from '../text/line-reader';

export const VTK_START = /^\s*#\s*vtk DataFile/i;

const TYPES = new Map<string, ScalarType>([
  ['char', 'i1'],
  ['unsigned_char', 'u1'],
  ['short', 'i2'],
  ['unsigned_short', 'u2'],
  ['int', 'i4'],
  ['unsigned_int', 'u4'],
  ['long', 'i8'],
  ['vtktypeint64', 'i8'],
  ['float', 'f4'],
  ['double', 'f8'],
]);

/** Reads `count` points with free line breaks, from after the first `start` bytes. */
class VtkReader extends LineReader {
  readonly #row = new Float64Array(3);
  readonly #count: number;
  /** The line that declares the points, and where on it they may start. */
  readonly #start: { line: number; column: number };
  #filled = 0;
  #isPastPoints = false;

  constructor(sink: PointSink, count: number, above: string) {
    super(sink);
    const lines = above.split(/\r\n?|\n/);
    this.#start = { line: lines.length, column: lines[lines.length - 1].length };
    this.#count = count;
  }

  protected readLine(): boolean {
    const { text, sink } = this;
    const row = this.#row;
    if (text.line < this.#start.line || this.#isPastPoints) return true;
    if (text.line === this.#start.line) text.position += this.#start.column;
    while (sink.rows < this.#count) {
      this.#filled = text.numbers(row, row.length, this.#filled);
      if (this.#filled < row.length) return true;
      this.#filled = 0;
      if (!sink.add(row)) sink.rejectRow(row, `Line ${text.line}`);
    }
    if (text.plainNumber(row, 0))
      throw parseError(`Line ${text.line} goes on past the ${this.#count} points declared.`);
    this.#isPastPoints = !text.isSpent();
    return true;
  }

  finish(): void {
    if (this.sink.rows < this.#count) throw cutShort(this.sink.rows, this.#count, 'points');
  }
}

/** Opens a legacy VTK file, text or binary, to read its POINTS. Its cells and data add none. */
export function openVtk(head: Uint8Array, sink: PointSink): FormatReader {
  const text = latin1(head);
  const dataset = /^\s*(ASCII|BINARY)\s+DATASET\s+(\w+)/im.exec(text);
  if (!dataset) throw parseError('The file has no header of legacy VTK, with ASCII or BINARY and then DATASET.');
  const declaration = /\sPOINTS\s+(\d+)\s+(\w+)/gi;
  declaration.lastIndex = dataset.index + dataset[0].length;
  const [, declared, typeName] = declaration.exec(text) ?? [];
  if (!declared) throw parseError(`The VTK dataset ${dataset[2]} lists no POINTS. Save it as an unstructured grid.`);
  const type = TYPES.get(typeName.toLowerCase());
  if (!type) throw parseError(`The VTK points have the type ${describe(typeName)}. Save them as float or double.`);
  const count = checkCount(Number(declared), 'points', 'The VTK header');
  const value = scalarOf(type, false);
  sink.select({ ...chooseAxes(3, sink.options), isSingle: value.isSingle });
  if (dataset[1].toUpperCase() === 'ASCII') return new VtkReader(sink, count, text.slice(0, declaration.lastIndex));
  const start = text.indexOf('\n', declaration.lastIndex) + 1 || text.length;
  const points = { name: 'points', count, properties: Array(3).fill({ value }), isPoints: true };
  return new RecordReader(sink, start, [points], { ignoresRest: true });
}

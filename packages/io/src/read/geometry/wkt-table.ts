import { describe } from '@hull/geom/internal';
import { namesAxes } from '../columns/axes';
import { findField, pickLabel } from '../columns/choose';
import { type Field, kindOf } from '../columns/fields';
import { parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import type { PointSink } from '../sink';
import { filledWidth, splitCells } from '../table/cells';
import { type SampleRow, splitRows } from '../table/rows';
import { checkLineLength } from '../text/cursor';
import { LineReader } from '../text/line-reader';
import { COMMENT, type Sample } from '../text/sample';
import { isNumber, isWord } from '../text/spelling';
import { Shapes } from './shapes';
import { WKT_START, WktParser } from './wkt';

interface WktLayout {
  readonly delimiter: string;
  readonly firstLine: number;
  /** The columns of the geometries and of the labels, which may be -1. */
  readonly column: number;
  readonly label: number;
}

/** Reads a table that has a geometry in each row, as GDAL and PostGIS write it. */
class WktTableReader extends LineReader {
  readonly #layout: WktLayout;
  readonly #shapes: Shapes;
  readonly #parser: WktParser;
  /** The lines so far of a record whose quote is open, and where it began. */
  #record = '';
  #recordLine = 0;

  constructor(sink: PointSink, layout: WktLayout) {
    super(sink);
    this.#layout = layout;
    this.#shapes = new Shapes(sink, false);
    this.#parser = new WktParser(this.#shapes);
  }

  protected readLine(): boolean {
    const { text } = this;
    const line = text.rest();
    const isOpen = this.#record !== '';
    if (text.line < this.#layout.firstLine || (!isOpen && COMMENT.test(line))) return true;
    if (!isOpen) this.#recordLine = text.line;
    this.#record += `${line}\n`;
    checkLineLength(this.#record.length, this.#recordLine);
    const cells = isOpen && !line.includes('"') ? 'open' : splitCells(this.#record, this.#layout.delimiter);
    if (cells === 'open') return true;
    if (cells === 'broken') throw parseError(`Line ${this.#recordLine} has a quote out of place. Correct it.`);
    this.#record = '';
    if (filledWidth(cells) > 0) this.#addRow(cells, this.#recordLine);
    return true;
  }

  #addRow(cells: readonly string[], line: number): void {
    const { column, label } = this.#layout;
    const { labels } = this.sink.options;
    const cell = cells[column] ?? '';
    if (label >= 0)
      this.#shapes.setProperties({ [typeof labels === 'boolean' ? 'label' : (labels ?? 'label')]: cells[label] });
    if (WKT_START.test(cell)) this.#parser.feed(cell, line);
    else if (isWord(cell)) this.sink.reject(`Line ${line} has ${describe(cell)} where a geometry in WKT belongs.`);
    else this.#shapes.addEmpty();
    if (!this.#parser.isWhole) throw parseError(`Line ${line} has WKT that is cut short. Put its cell in quotes.`);
  }

  finish(): void {
    if (this.#record !== '') throw parseError(`Line ${this.#recordLine} opens a quote that is never closed.`);
    this.#shapes.finish();
  }
}

const isGeometry = (cell: string): boolean => WKT_START.test(cell) && cell.split('(').length === cell.split(')').length;

/** The rows under the delimiter that leaves whole geometries in cells, unless each line is nothing but geometry. */
function findRows({ lines }: Sample, named?: string): { delimiter: string; rows: SampleRow[] } | undefined {
  for (const delimiter of named ? [named] : ['\t', ',', ';', '|']) {
    const rows = splitRows(lines, delimiter).filter(({ comment }) => !comment);
    const first = rows.find(({ cells }) => cells.some(isGeometry));
    if (!first || first.cells.some((cell) => /^SRID=\d+$/i.test(cell))) continue;
    const isBeside = first.cells.some((cell) => !WKT_START.test(cell));
    const isAlone = first.cells.length === 1 && /(?:\)|EMPTY)$/i.test(first.cells[0]);
    if (isBeside || (isAlone && (first.quoted || !WKT_START.test(lines.find(({ comment }) => !comment)?.text ?? ''))))
      return { delimiter, rows };
  }
  return undefined;
}

/** A reader for a table whose points are in a column of WKT; none if it has no such column, or others are meant. */
export function openWktTable(sample: Sample, sink: PointSink): FormatReader | undefined {
  const { options } = sink;
  const table = sample.lines.some(({ text }) => text.includes('(')) ? findRows(sample, options.delimiter) : undefined;
  if (!table) return undefined;
  const { delimiter, rows } = table;
  const first = rows.findIndex(({ cells }) => cells.some(isGeometry));
  const column = rows[first].cells.findIndex(isGeometry);
  const isHeader = ({ cells }: SampleRow): boolean =>
    isWord(cells[column] ?? '') && cells.length >= rows[first].cells.length && !cells.some(isNumber);
  const header = rows.slice(0, first).find(isHeader);
  const body = rows.filter(({ line }) => line > (header?.line ?? 0));
  const fields = (header ?? rows[first]).cells.map(
    (name, field): Field => ({ name: header && name, kind: kindOf(body.map(({ cells }) => cells[field] ?? '')) }),
  );
  const all = fields.flatMap((_, field) => (body.some(({ cells }) => isGeometry(cells[field] ?? '')) ? [field] : []));
  const title = (field: number): string | number => fields[field]?.name || field + 1;
  const { columns } = options;
  const asked = Array.isArray(columns) && columns.length === 1 ? findField(fields, columns[0], 'columns') : -1;
  const namesPoints = namesAxes(header?.cells ?? []);
  if (
    !all.includes(asked) &&
    (namesPoints || (Array.isArray(columns) && !columns.every((name) => /^[xyz]$/.test(`${name}`))))
  ) {
    if (!columns) sink.warn(`Left out the WKT in column ${title(column)}. Choose it with the option 'columns'.`);
    return undefined;
  }
  if (all.length > 1 && asked < 0) {
    throw parseError(`Columns ${all.map(title).join(', ')} all hold WKT. Choose one with the option 'columns'.`);
  }
  const chosen = all.includes(asked) ? asked : column;
  if (chosen === asked) sink.options = { ...options, columns: undefined };
  else if (fields.length > 1) sink.warn(`Took the points from the WKT in column ${title(chosen)}.`);
  if (header && header !== rows[0]) sink.warn(`Left out the lines above line ${header.line} as a title.`);
  sink.format = 'wkt';
  const label = pickLabel(fields, all, options.labels);
  return new WktTableReader(sink, { delimiter, firstLine: (header?.line ?? 0) + 1, column: chosen, label });
}

import type { ReadOptions } from '@hull/io';
import { chooseColumns, type Field, JsonDocument, namesAxes, PointSink } from '@hull/io/internal';
import { parquetMetadataAsync, parquetRead, parquetSchema, type SchemaTree } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { numberIn } from '../../text';
import type { LibraryReader } from '../reader';
import { checkPages } from './check-pages';

type Column = ArrayLike<unknown>;

/** Takes the rows of a table, a group at a time, from the columns that it names. */
interface RowTaker {
  readonly names: readonly string[];
  add(columns: readonly Column[], firstRow: number): void;
  finish(): void;
}

const isGeometry = ({ element }: SchemaTree): boolean => /^GEO/.test(element.logical_type?.type ?? '');

function fieldOf(column: SchemaTree): Field {
  const { name, type = '', logical_type, converted_type } = column.element;
  const meaning = logical_type?.type ?? converted_type ?? type;
  const isNumber = /^(?:U?INT_|INTEGER|INT32|INT64|FLOAT|DOUBLE|DECIMAL)/.test(meaning);
  const isText = /^(?:STRING|UTF8|ENUM|BYTE_ARRAY)$/.test(meaning);
  return { name, kind: isNumber ? 'number' : isText ? 'text' : 'empty', isSingle: meaning.startsWith('FLOAT') };
}

function numberOf(value: unknown, sink: PointSink): number {
  if (typeof value === 'string') return numberIn(value);
  if (typeof value !== 'bigint') return typeof value === 'number' ? value : Number.NaN;
  if (!Number.isSafeInteger(Number(value))) sink.warn('Integers of 2^53 or more were rounded to the nearest double.');
  return Number(value);
}

/** For a column of numbers for each coordinate. Only those columns are decoded. */
function plainTaker(fields: readonly Field[], sink: PointSink): RowTaker {
  const choice = chooseColumns(fields, sink.options);
  const { picks, label } = choice;
  sink.select(choice);
  const row = new Float64Array(fields.length);
  return {
    names: [...picks, ...(label < 0 ? [] : [label])].map((field) => fields[field].name ?? ''),
    add(columns, firstRow) {
      for (let position = 0; position < columns[0].length; position++) {
        for (let axis = 0; axis < picks.length; axis++) row[picks[axis]] = numberOf(columns[axis][position], sink);
        if (sink.add(row)) sink.labels?.push(`${columns[picks.length][position] ?? ''}`);
        else sink.rejectRow(row, `Row ${firstRow + position + 1}`);
      }
    },
    finish() {},
  };
}

/** For geometries, lists and structures, whose rows are read as the like in JSON would be. */
function nestedTaker(names: readonly string[], geometry: string | undefined, sink: PointSink): RowTaker {
  const document = new JsonDocument(sink);
  return {
    names,
    add(columns, firstRow) {
      for (let position = 0; position < columns[0].length; position++) {
        const properties = Object.fromEntries(names.map((name, field) => [name, columns[field][position]]));
        const record = geometry ? { type: 'Feature', properties, geometry: properties[geometry] ?? null } : properties;
        document.addItems({ value: [record], placeOf: () => `Row ${firstRow + position + 1}` });
      }
    },
    finish: () => document.finish(),
  };
}

/** GeoParquet's geometry holds the points, unless the user names other columns. */
function takerFor(schema: readonly SchemaTree[], options: ReadOptions): { taker: RowTaker; sink: PointSink } {
  const fields = schema.map(fieldOf);
  const names = schema.map(({ element }) => element.name);
  const asked = Array.isArray(options.columns) ? options.columns.map(String) : undefined;
  const geometries = names.filter((_, field) => isGeometry(schema[field]));
  const geometry = asked ? geometries.find((name) => name === asked.join()) : geometries[0];
  const sink = new PointSink(geometry && asked ? { ...options, columns: undefined } : options);
  if (geometry) {
    if (!asked && geometries.length > 1) sink.warn(`Took the geometry in ${geometry}. Choose another with --columns.`);
    const isWanted = (name: string): boolean =>
      name === geometry || (options.labels !== false && !geometries.includes(name));
    return { sink, taker: nestedTaker(names.filter(isWanted), geometry, sink) };
  }
  // Nested columns matter only if one is asked for by a dotted path, or if no plain columns are named like axes.
  const isFlat = asked ? asked.every((name) => names.includes(name) || !name.includes('.')) : namesAxes(names);
  const isPlain = isFlat || schema.every(({ children }) => children.length === 0);
  return { sink, taker: isPlain ? plainTaker(fields, sink) : nestedTaker(names, undefined, sink) };
}

/** Reads Parquet and GeoParquet, a row group at a time. */
export const read: LibraryReader = async function* (input, options) {
  const file = { byteLength: input.size, slice: (start: number, end?: number) => input.bytes(start, end).buffer };
  const metadata = await parquetMetadataAsync(file);
  const { taker, sink } = takerFor(parquetSchema(metadata).children, options);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    checkPages(input, group, taker.names, rowStart);
    const rowEnd = rowStart + Number(group.num_rows);
    const columns = taker.names.map(() => new Array<unknown>(rowEnd - rowStart));
    await parquetRead({
      file,
      metadata,
      compressors,
      rowStart,
      rowEnd,
      columns: [...new Set(taker.names)],
      onChunk({ columnName, columnData, rowStart: first }) {
        for (const column of columns.filter((_, field) => taker.names[field] === columnName)) {
          for (let row = 0; row < columnData.length; row++) column[first - rowStart + row] = columnData[row];
        }
      },
    });
    taker.add(columns, rowStart);
    yield { ...sink.lend(), format: 'parquet' };
    rowStart = rowEnd;
  }
  taker.finish();
  sink.close();
  yield { ...sink.lend(), format: 'parquet' };
};

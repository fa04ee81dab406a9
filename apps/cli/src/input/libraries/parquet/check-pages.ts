import { parseError, viewOf } from '@hull/io/internal';
import type { RowGroup } from 'hyparquet';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import type { InputFile } from '../input-file';

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** The bytes and the values of a page, or undefined if its header lacks a count. The fields are parquet.thrift's. */
function sizeOfPage(
  header: ReturnType<typeof deserializeTCompactProtocol>,
): { bytes: number; values: number } | undefined {
  const { field_2: unpackedBytes, field_3: bytes, field_5: data, field_7: dictionary, field_8: dataV2 } = header;
  const values = (data ?? dataV2 ?? dictionary)?.field_1;
  // The second kind of data page also counts its nulls, its rows and the bytes of its two kinds of levels.
  const more = dataV2 ? [dataV2.field_2, dataV2.field_3, dataV2.field_5, dataV2.field_6] : [];
  if (![unpackedBytes, bytes, values, ...more].every(isCount)) return undefined;
  return { bytes, values: data || dataV2 ? values : 0 };
}

/** How many values the pages of a column hold, or NaN if they do not follow one another. */
function countValues(pages: Uint8Array, declared: number): number {
  const reader = { view: viewOf(pages), offset: 0 };
  let values = 0;
  while (reader.offset < pages.length - 1 && values < declared) {
    const size = sizeOfPage(deserializeTCompactProtocol(reader));
    if (!size) return Number.NaN;
    reader.offset += size.bytes;
    values += size.values;
  }
  return values;
}

/**
 * Throws unless the pages of the named columns agree with the file's footer. hyparquet trusts their headers, and reads
 * the same page forever if one has lost its size.
 */
export function checkPages(file: InputFile, group: RowGroup, names: readonly string[], firstRow: number): void {
  for (const { meta_data: column } of group.columns) {
    if (!column || !names.includes(column.path_in_schema[0])) continue;
    const start = Number(column.dictionary_page_offset || column.data_page_offset);
    const pages = file.bytes(start, start + Number(column.total_compressed_size));
    if (countValues(pages, Number(column.num_values)) >= Number(group.num_rows)) continue;
    const place = `column ${column.path_in_schema.join('.')}, from row ${firstRow + 1} on`;
    throw parseError(`The Parquet file is damaged in ${place}. Get a whole copy.`);
  }
}

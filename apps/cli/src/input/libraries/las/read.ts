import { chooseColumns, cutShort, numberFields, PointSink, viewOf } from '@hull/io/internal';
import type { InputFile } from '../input-file';
import { BATCH_BYTES, type LibraryReader } from '../reader';
import { type LasHeader, readLasHeader } from './header';

const FIELDS = ['x', 'y', 'z', 'intensity', 'classification'];
const INTENSITY_AT = 12;
/** From this form of record on, the classification has a byte of its own. Before, it is five bits of another. */
const FIRST_WIDE_FORMAT = 6;

function* plainRecords(file: InputFile, { start, count, recordLength }: LasHeader): Generator<DataView> {
  const end = start + count * recordLength;
  if (end > file.size) throw cutShort(Math.max(Math.floor((file.size - start) / recordLength), 0), count, 'points');
  const step = recordLength * Math.floor(BATCH_BYTES / recordLength);
  for (let from = start; from < end; from += step) yield viewOf(file.bytes(from, Math.min(from + step, end)));
}

/** Streams the points of a laser scan in LAS, or in LAZ, which is the same compressed. */
export const read: LibraryReader = async function* (file, options) {
  const header = readLasHeader(file);
  const { scales, offsets, recordLength, compression } = header;
  const [classAt, classBits] = header.recordFormat >= FIRST_WIDE_FORMAT ? [16, 0xff] : [15, 0x1f];
  const sink = new PointSink(options);
  const choice = chooseColumns(numberFields(FIELDS), options);
  sink.select({ ...choice, warnings: [] });
  const row = new Float64Array(FIELDS.length);
  const batches = compression
    ? (await import('./laz')).compressedRecords(file, header, compression)
    : plainRecords(file, header);
  for await (const records of batches) {
    for (let record = 0; record < records.byteLength; record += recordLength) {
      for (let axis = 0; axis < 3; axis++)
        row[axis] = records.getInt32(record + 4 * axis, true) * scales[axis] + offsets[axis];
      row[3] = records.getUint16(record + INTENSITY_AT, true);
      row[4] = records.getUint8(record + classAt) & classBits;
      if (sink.add(row)) sink.labels?.push(`${row[choice.label]}`);
      else sink.rejectRow(row, `Point ${sink.rows}`);
    }
    yield { ...sink.lend(), format: 'las' };
  }
  sink.close();
  yield { ...sink.lend(), format: 'las' };
};

import { parseError } from '@hull/io/internal';
import { createLazPerf } from 'laz-perf';
import type { InputFile } from '../input-file';
import { BATCH_BYTES } from '../reader';
import { readChunkTable } from './chunks';
import type { LasHeader } from './header';

/** The forms of record that laz-perf decodes: those without waveforms. */
const RECORD_FORMATS = [0, 1, 2, 3, 6, 7, 8];
/** Where the record of the compression gives the version of the coding of its first item, the position. */
const VERSION_AT = 38;

/** Each instance adds listeners to the process for good, so the tiles of a scan share one. */
let loaded: ReturnType<typeof createLazPerf> | undefined;

/** The records of a LAZ file's points, many at a time. Each view overwrites the last. One chunk is held at a time. */
export async function* compressedRecords(
  file: InputFile,
  header: LasHeader,
  compression: DataView,
): AsyncGenerator<DataView> {
  const { recordFormat, recordLength } = header;
  if (header.count === 0) return;
  const isChunked = compression.getUint16(0, true) >= 2;
  if (!RECORD_FORMATS.includes(recordFormat) || !isChunked || compression.getUint16(VERSION_AT, true) < 2) {
    throw parseError('The LAZ file has waveforms, or the compression of LASzip 1. Decompress it to LAS first.');
  }
  const chunks = readChunkTable(file, header, compression);
  loaded ??= createLazPerf({ printErr: () => {} });
  const laz = await loaded;
  const batchCount = Math.floor(BATCH_BYTES / recordLength);
  const output = laz._malloc(BATCH_BYTES);
  for (const { start, end, count } of chunks) {
    const input = laz._malloc(end - start);
    laz.HEAPU8.set(file.bytes(start, end), input);
    const decoder = new laz.ChunkDecoder();
    decoder.open(recordFormat, recordLength, input);
    for (let done = 0; done < count; done += batchCount) {
      const length = Math.min(batchCount, count - done) * recordLength;
      for (let offset = 0; offset < length; offset += recordLength) decoder.getPoint(output + offset);
      yield new DataView(laz.HEAPU8.buffer, output, length);
    }
    decoder.delete();
    laz._free(input);
  }
  laz._free(output);
}

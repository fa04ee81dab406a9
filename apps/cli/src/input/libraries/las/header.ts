import { parseError, viewOf } from '@hull/io/internal';
import type { InputFile } from '../input-file';

/** What is needed of the header of the ASPRS's LAS format, versions 1.0 to 1.4. */
export interface LasHeader {
  readonly count: number;
  /** Where the points start, and the number and size of their form of record. */
  readonly start: number;
  readonly recordFormat: number;
  readonly recordLength: number;
  /** A coordinate is its stored integer times its scale, plus its offset. */
  readonly scales: readonly number[];
  readonly offsets: readonly number[];
  /** The content of the record that says how the points are compressed, if they are. */
  readonly compression: DataView | undefined;
}

/** Byte positions in the header. */
const AT = {
  minorVersion: 25,
  headerSize: 94,
  start: 96,
  recordFormat: 104,
  recordLength: 105,
  count: 107,
  scales: 131,
  offsets: 155,
  longCount: 247,
};
const LEAST_HEADER_BYTES = 227;
const LEAST_RECORD_BYTES = 20;
const COMPRESSED_BITS = 0xc0;
/** The head of a variable-length record, and the positions in it of its owner's name and of its length. */
const RECORD_HEAD = { bytes: 54, owner: 2, length: 20 };

function findCompression(file: InputFile, from: number, to: number): DataView {
  for (let position = from; position + RECORD_HEAD.bytes <= to; ) {
    const head = Buffer.from(file.bytes(position, position + RECORD_HEAD.bytes));
    const content = position + RECORD_HEAD.bytes;
    position = content + head.readUInt16LE(RECORD_HEAD.length);
    if (head.indexOf('laszip encoded') === RECORD_HEAD.owner) return viewOf(file.bytes(content, position));
  }
  throw parseError('The LAS header says that the points are compressed, but not how. Get a whole copy.');
}

export function readLasHeader(file: InputFile): LasHeader {
  const header = Buffer.from(file.bytes(0, AT.longCount + 8));
  if (header.toString('latin1', 0, 4) !== 'LASF' || header.length < LEAST_HEADER_BYTES) {
    throw parseError('The file does not start with a whole header of LAS, the format of laser scans.');
  }
  const start = header.readUInt32LE(AT.start);
  const longCount = header[AT.minorVersion] >= 4 ? Number(header.readBigUInt64LE(AT.longCount)) : 0;
  const recordLength = header.readUInt16LE(AT.recordLength);
  if (recordLength < LEAST_RECORD_BYTES) throw parseError('The LAS header is damaged: its records hold no point.');
  const threeAt = (position: number): number[] => [0, 8, 16].map((offset) => header.readDoubleLE(position + offset));
  const isCompressed = (header[AT.recordFormat] & COMPRESSED_BITS) !== 0;
  return {
    count: longCount || header.readUInt32LE(AT.count),
    start,
    recordFormat: header[AT.recordFormat] & ~COMPRESSED_BITS,
    recordLength,
    scales: threeAt(AT.scales),
    offsets: threeAt(AT.offsets),
    compression: isCompressed ? findCompression(file, header.readUInt16LE(AT.headerSize), start) : undefined,
  };
}

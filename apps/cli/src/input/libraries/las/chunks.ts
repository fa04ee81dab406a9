import { parseError, viewOf } from '@hull/io/internal';
import type { InputFile } from '../input-file';
import { ArithmeticDecoder, FlagModel, SymbolModel } from './arithmetic';
import type { LasHeader } from './header';

/** Points that are compressed together, apart from all others. */
export interface Chunk {
  readonly start: number;
  readonly end: number;
  readonly count: number;
}

const CHUNK_SIZE_AT = 12;
/** The chunk size of a file whose table gives the count of each, as COPC's does. */
const VARIABLE_SIZE = 2 ** 32 - 1;
/** So many of a difference's highest bits have a model. The others are stored as they are. */
const MODELED_BITS = 8;
/** An entry of the table takes fewer bytes than this. */
const ENTRY_BYTES = 16;

/** Gives the differences between the entries of the table: each is its length in bits, and then those bits. */
function differenceReader(decoder: ArithmeticDecoder): (lengths: SymbolModel) => number {
  const zeroOrOne = new FlagModel();
  const models = Array.from({ length: 32 }, (_, length) => new SymbolModel(2 ** Math.min(length, MODELED_BITS)));
  return (lengths) => {
    const length = decoder.symbol(lengths);
    if (length === 0) return decoder.flag(zeroOrOne);
    if (length === 32) return -(2 ** 31);
    const plain = Math.max(length - MODELED_BITS, 0);
    const code = decoder.symbol(models[length]) * 2 ** plain + (plain > 0 ? decoder.bits(plain) : 0);
    // The upper half of the codes stands for positive differences, and the lower half for negative ones.
    return code >= 2 ** (length - 1) ? code + 1 : code - (2 ** length - 1);
  };
}

/** The chunks of a LAZ file, from the table that follows them. */
export function readChunkTable(file: InputFile, header: LasHeader, compression: DataView): Chunk[] {
  const damaged = parseError("The LAZ file's table of chunks is missing or damaged. Get a whole copy.");
  const offsetAt = (position: number): number =>
    Number(viewOf(file.bytes(position, position + 8)).getBigInt64(0, true));
  // A writer that cannot seek leaves -1 before the points, and puts the table's position at the very end.
  const tableAt = offsetAt(header.start) === -1 ? offsetAt(file.size - 8) : offsetAt(header.start);
  if (tableAt <= header.start || tableAt + 8 > file.size) throw damaged;
  const chunkCount = viewOf(file.bytes(tableAt, tableAt + 8)).getUint32(4, true);
  const decoder = new ArithmeticDecoder(file.bytes(tableAt + 8, tableAt + 8 + ENTRY_BYTES * (chunkCount + 1)));
  const nextDifference = differenceReader(decoder);
  // A difference has from 0 to 32 bits.
  const countLengths = new SymbolModel(33);
  const sizeLengths = new SymbolModel(33);
  const usualCount = compression.getUint32(CHUNK_SIZE_AT, true);
  const chunks: Chunk[] = [];
  // The first chunk follows the eight bytes of the table's position.
  let start = header.start + 8;
  let size = 0;
  let count = 0;
  let left = header.count;
  while (chunks.length < chunkCount && left > 0) {
    count = usualCount === VARIABLE_SIZE ? count + nextDifference(countLengths) : Math.min(usualCount, left);
    size += nextDifference(sizeLengths);
    if (count < 0 || size <= 0 || start + size > tableAt) throw damaged;
    chunks.push({ start, end: start + size, count });
    start += size;
    left -= count;
  }
  if (left !== 0) throw damaged;
  return chunks;
}

import { FlagModel, SymbolModel } from '../../src/input/libraries/las/arithmetic';

const RECORD_BYTES = 20;
/** The first of one return. */
const RETURN_BITS = 0b001001;

/** The inverse of the decoder. The code is one long integer, so that carries take care of themselves. */
class Encoder {
  #low = 0n;
  #length = 2 ** 32 - 1;
  #bytes = 4;
  readonly #models = new Map();

  #narrow(from: number, to: number) {
    this.#low += BigInt(from);
    for (this.#length = to - from; this.#length < 2 ** 24; this.#length *= 256, this.#bytes++) this.#low <<= 8n;
  }

  #model(name: string, symbols?: number) {
    if (!this.#models.has(name)) this.#models.set(name, symbols ? new SymbolModel(symbols) : new FlagModel());
    return this.#models.get(name);
  }

  symbol(name: string, symbols: number, symbol: number) {
    const model = this.#model(name, symbols);
    const unit = this.#length >>> 15;
    this.#narrow(model.starts[symbol] * unit, symbol + 1 < symbols ? model.starts[symbol + 1] * unit : this.#length);
    model.count(symbol);
  }

  /** Writes a difference below 2^27, and returns its length in bits. */
  difference(name: string, context: number, value: number) {
    const length = 32 - Math.clz32(value <= 0 ? -value : value - 1);
    this.symbol(`${name} length ${context}`, 33, length);
    if (length === 0) {
      const model = this.#model(name);
      const split = model.zeroShare * (this.#length >>> 13);
      this.#narrow(value ? split : 0, value ? this.#length : split);
      model.count(value);
      return length;
    }
    const code = value < 0 ? value + 2 ** length - 1 : value - 1;
    const plain = Math.max(length - 8, 0);
    this.symbol(`${name} ${length}`, 2 ** (length - plain), code >> plain);
    const [unit, low] = [this.#length >>> plain, code % 2 ** plain];
    if (plain > 0) this.#narrow(low * unit, (low + 1) * unit);
    return length;
  }

  get bytes() {
    return Buffer.from(this.#low.toString(16).padStart(2 * this.#bytes, '0'), 'hex');
  }
}

function record(point: number[], length = RECORD_BYTES) {
  const bytes = Buffer.alloc(length);
  for (const [axis, value] of point.entries()) bytes.writeInt32LE(value, 4 * axis);
  bytes[14] = RETURN_BITS;
  return bytes;
}

/** Up to four points, which are too few to move LASzip's predictions of x and y off zero. */
function compressChunk(points: number[][]) {
  const encoder = new Encoder();
  const contextOf = (length: number, most: number) => 1 + Math.min(length & ~1, most);
  for (let i = 1; i < points.length; i++) {
    encoder.symbol('changes', 64, 0);
    const x = encoder.difference('x', 1, points[i][0] - points[i - 1][0]);
    const y = encoder.difference('y', contextOf(x, 20), points[i][1] - points[i - 1][1]);
    encoder.difference('z', contextOf((x + y) >> 1, 18), points[i][2] - (i > 1 ? points[i - 1][2] : 0));
  }
  return Buffer.concat([record(points[0]), encoder.bytes]);
}

/** Coordinates are the integers over 4, and x lies 1000 further. */
function header(count: number, minor: number, format: number, recordLength: number, extra = Buffer.alloc(0)) {
  const bytes = Buffer.alloc(minor === 4 ? 375 : 227);
  bytes.write('LASF');
  bytes.set([1, minor], 24);
  bytes.writeUInt16LE(bytes.length, 94);
  bytes.writeUInt32LE(bytes.length + extra.length, 96);
  bytes.writeUInt32LE(extra.length > 0 ? 1 : 0, 100);
  bytes[104] = format;
  bytes.writeUInt16LE(recordLength, 105);
  bytes.writeUInt32LE(count, minor === 4 ? 247 : 107);
  for (const [k, value] of [0.25, 0.25, 0.25, 1000].entries()) bytes.writeDoubleLE(value, 131 + 8 * k);
  return Buffer.concat([bytes, extra]);
}

export const placeOf = ([x, y, z]: number[]) => [x / 4 + 1000, y / 4, z / 4];

/** LAS 1.4, with records of the form 6 and two extra bytes. */
export const las = (points: number[][]) =>
  Buffer.concat([header(points.length, 4, 6, 32), ...points.map((point) => record(point, 32))]);

/** LAZ with these chunks. Without `chunkSize`, the table gives the count of each. */
export function laz(chunks: number[][][], chunkSize?: number) {
  const description = Buffer.alloc(54 + 40);
  description.write('laszip encoded', 2);
  const words = { 18: 22204, 20: 40, 54: 2, 86: 1, 88: 6, 90: RECORD_BYTES, 92: 2 };
  for (const [position, value] of Object.entries(words)) description.writeUInt16LE(value, Number(position));
  description.writeUInt32LE(chunkSize ?? 2 ** 32 - 1, 54 + 12);
  const top = header(chunks.flat().length, 2, 0x80, RECORD_BYTES, description);
  const compressed = chunks.map(compressChunk);
  const table = new Encoder();
  for (const [i, { length }] of compressed.entries()) {
    if (!chunkSize) table.difference('table', 0, chunks[i].length - (chunks[i - 1]?.length ?? 0));
    table.difference('table', 1, length - (compressed[i - 1]?.length ?? 0));
  }
  const body = Buffer.concat(compressed);
  const pair = (first: number, second: number) => new Uint8Array(Uint32Array.of(first, second).buffer);
  return Buffer.concat([top, pair(top.length + 8 + body.length, 0), body, pair(0, chunks.length), table.bytes]);
}

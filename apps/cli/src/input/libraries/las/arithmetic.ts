// The adaptive arithmetic code of Said's FastAC, with the constants that Isenburg's LASzip gives it. Only the table of
// chunks is decoded here, since laz-perf does not give that out, and without it a file would have to be held whole.

const SYMBOL_BITS = 15;
const FLAG_BITS = 13;
const LEAST_LENGTH = 2 ** 24;

/** How often each symbol has come. The shares that follow from that are renewed at growing intervals. */
export class SymbolModel {
  /** For each symbol, the share of all before it, in units of 2^-15. */
  starts: number[] = [];
  #counts: number[];
  #interval: number;
  #left: number;

  constructor(symbols: number) {
    this.#counts = Array(symbols).fill(1);
    this.#interval = (symbols + 6) >> 1;
    this.#left = this.#interval;
    this.#renew();
  }

  count(symbol: number): void {
    this.#counts[symbol]++;
    if (--this.#left > 0) return;
    this.#renew();
    this.#interval = Math.min((5 * this.#interval) >> 2, 8 * (this.#counts.length + 6));
    this.#left = this.#interval;
  }

  #renew(): void {
    const total = (): number => this.#counts.reduce((sum, count) => sum + count);
    if (total() > 2 ** SYMBOL_BITS) this.#counts = this.#counts.map((count) => (count + 1) >> 1);
    const scale = Math.floor(2 ** 31 / total());
    let before = 0;
    this.starts = this.#counts.map((count) => {
      const start = (scale * before) >>> (31 - SYMBOL_BITS);
      before += count;
      return start;
    });
  }
}

/** The same for a single bit. */
export class FlagModel {
  /** The share of zeros, in units of 2^-13. */
  zeroShare: number = 2 ** (FLAG_BITS - 1);
  #zeros = 1;
  #total = 2;
  #interval = 4;
  #left = 4;

  count(bit: number): void {
    this.#zeros += 1 - bit;
    this.#total++;
    if (--this.#left > 0) return;
    if (this.#total > 2 ** FLAG_BITS) {
      this.#zeros = (this.#zeros + 1) >> 1;
      this.#total = Math.max((this.#total + 1) >> 1, this.#zeros + 1);
    }
    this.zeroShare = (this.#zeros * Math.floor(2 ** 31 / this.#total)) >>> (31 - FLAG_BITS);
    this.#interval = Math.min((5 * this.#interval) >> 2, 64);
    this.#left = this.#interval;
  }
}

/** The code is a number within an interval, which each symbol narrows to its own share. */
export class ArithmeticDecoder {
  readonly #bytes: Buffer;
  #position = 4;
  #value: number;
  #length = 2 ** 32 - 1;

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes);
    this.#value = this.#bytes.readUInt32BE(0);
  }

  symbol(model: SymbolModel): number {
    const unit = this.#length >>> SYMBOL_BITS;
    const { starts } = model;
    const symbol = starts.findLastIndex((start) => start * unit <= this.#value);
    this.#narrow(starts[symbol] * unit, symbol + 1 < starts.length ? starts[symbol + 1] * unit : this.#length);
    model.count(symbol);
    return symbol;
  }

  flag(model: FlagModel): number {
    const split = model.zeroShare * (this.#length >>> FLAG_BITS);
    const bit = Number(this.#value >= split);
    if (bit === 0) this.#narrow(0, split);
    else this.#narrow(split, this.#length);
    model.count(bit);
    return bit;
  }

  /** A number of `count` bits, all of whose values are equally likely. A long one comes as its low 16 and the rest. */
  bits(count: number): number {
    if (count > 19) return this.bits(16) + 2 ** 16 * this.bits(count - 16);
    const unit = this.#length >>> count;
    const number = Math.floor(this.#value / unit);
    this.#narrow(number * unit, (number + 1) * unit);
    return number;
  }

  #narrow(from: number, to: number): void {
    this.#value -= from;
    for (this.#length = to - from; this.#length < LEAST_LENGTH; this.#length *= 256) {
      this.#value = this.#value * 256 + this.#bytes.readUInt8(this.#position++);
    }
  }
}

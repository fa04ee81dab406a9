// Every finite double is an integer times a power of two. These functions cross between the two forms.

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/** Where the leading 1 of a normal double, which is not stored, would be in its high word. */
const HIDDEN_BIT = 0x100000;
/** The exponent of the last bit of a double whose biased exponent is 0, were it normal. */
const LAST_BIT = -1075;
/** Scaling by 2 to this power overflows every double but zero, and scaling by its inverse leaves zero. */
const BEYOND_RANGE = 4000;
/** Scaling goes in steps of at most this exponent, so that each factor is a normal double. */
const LARGEST_STEP = 1000;

/** The 11 bits of the exponent, from a double's high word. */
const biasedExponent = (high: number): number => (high >>> 20) & 0x7ff;

/** 2^exponent for exponents from -1022 to 1023, built from its bits because `**` need not be exact. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** x · 2^exponent for any whole exponent; exact unless the result overflows or underflows. */
export function scaleByPowerOfTwo(x: number, exponent: number): number {
  let scaled = x;
  let rest = Math.max(-BEYOND_RANGE, Math.min(BEYOND_RANGE, exponent));
  while (Math.abs(rest) > LARGEST_STEP) {
    const step = LARGEST_STEP * Math.sign(rest);
    scaled *= powerOfTwo(step);
    rest -= step;
  }
  return scaled * powerOfTwo(rest);
}

/** The least e with |x| < 2^e; -1022 for zero and subnormal numbers. */
export function exponentAbove(x: number): number {
  bits.setFloat64(0, x);
  return biasedExponent(bits.getUint32(0)) - 1022;
}

/** `word & -word` keeps only the lowest bit that is set. */
const trailingZeros = (word: number): number => 31 - Math.clz32(word & -word);

/** The greatest e such that x is a multiple of 2^e; Infinity for zero. */
export function lowestBit(x: number): number {
  if (x === 0) return Infinity;
  bits.setFloat64(0, x);
  const high = bits.getUint32(0);
  const low = bits.getUint32(4);
  const zeros = low !== 0 ? trailingZeros(low) : 32 + trailingZeros(high | HIDDEN_BIT);
  return Math.max(biasedExponent(high), 1) + LAST_BIT + zeros;
}

/** The exponent of the coarsest power-of-two grid that holds every `step`th value from `start`; 0 if all are zero. */
export function gridExponent(values: ArrayLike<number>, start = 0, step = 1): number {
  let least = Infinity;
  for (let i = start; i < values.length; i += step) least = Math.min(least, lowestBit(values[i]));
  return least === Infinity ? 0 : least;
}

/** x / 2^exponent, for an x that is a multiple of 2^exponent. */
export function toInteger(x: number, exponent: number): bigint {
  const whole = scaleByPowerOfTwo(x, -exponent);
  if (Number.isFinite(whole)) return BigInt(whole);
  const own = lowestBit(x);
  return BigInt(scaleByPowerOfTwo(x, -own)) << BigInt(own - exponent);
}

/** Rows of doubles on one grid: each value is its integer times 2^exponent. */
export function toIntegerRows(rows: readonly ArrayLike<number>[]): { rows: bigint[][]; exponent: number } {
  const arrays = rows.map((row) => Array.from(row));
  const exponent = gridExponent(arrays.flat());
  return { rows: arrays.map((row) => row.map((x) => toInteger(x, exponent))), exponent };
}

export const signOf = (integer: bigint): number => (integer > 0n ? 1 : integer < 0n ? -1 : 0);

/** The absolute value. */
export const magnitudeOf = (integer: bigint): bigint => (integer < 0n ? -integer : integer);

/** The number of bits in |integer|, or up to three more. */
export const bitLength = (integer: bigint): number => magnitudeOf(integer).toString(16).length * 4;

/** integer · 2^exponent as a double, to within one unit in the last place. */
export function toDouble(integer: bigint, exponent = 0): number {
  const whole = Number(integer);
  if (Number.isFinite(whole)) return scaleByPowerOfTwo(whole, exponent);
  const excess = bitLength(integer) - 128;
  return scaleByPowerOfTwo(Number(integer >> BigInt(excess)), exponent + excess);
}

/** numerator / denominator · 2^exponent as a double, to within one unit in the last place. */
export function ratioToDouble(numerator: bigint, denominator: bigint, exponent = 0): number {
  const shift = 128 + bitLength(denominator) - bitLength(numerator);
  return toDouble((numerator << BigInt(shift)) / denominator, exponent - shift);
}

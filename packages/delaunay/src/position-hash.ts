// A hash of a position, for the tables that find equal or near points. It starts at 0 and takes a number at a time.

/** Odd multipliers with well-mixed bits: 2^32 over the golden ratio, and one of MurmurHash3's. */
const FIRST_MIXER = 0x9e3779b1;
const SECOND_MIXER = 0x85ebca6b;

const buffer = /* @__PURE__ */ new ArrayBuffer(8);
const double = /* @__PURE__ */ new Float64Array(buffer);
const words = /* @__PURE__ */ new Int32Array(buffer);

/** The hash with one more number in it. */
export function addToHash(hash: number, x: number): number {
  // Adding 0 turns -0 into 0, whose bits differ.
  double[0] = x + 0;
  const half = Math.imul(hash ^ (hash >>> 15) ^ words[0], FIRST_MIXER);
  return Math.imul(half ^ (half >>> 15) ^ words[1], FIRST_MIXER);
}

/** The least power of two above `count`, and at least 2. */
export const tableSizeAbove = (count: number): number => 2 ** (32 - Math.clz32(count | 1));

/** The place of a hash in a table whose size is from `tableSizeAbove`. It is the top bits, which are mixed best. */
export const slotOf = (hash: number, tableSize: number): number =>
  Math.imul(hash ^ (hash >>> 16), SECOND_MIXER) >>> Math.clz32(tableSize - 1);

// What a kernel stands on when it runs as JavaScript. The folder `assembly` has the same names for WebAssembly.
// Anything that the two languages do differently is behind one of these names.

declare global {
  /** A whole number of 32 bits. Never divide two of them, since only WebAssembly drops the fraction. */
  type i32 = number;
  /** A double. A variable that starts at a whole number needs this type written out. */
  type f64 = number;
  type bool = boolean;
}

/** 1 or 0, with no branch. */
export const bit = (condition: bool): i32 => +condition;

/** One of two whole numbers, with no branch. It suits a condition that the processor cannot predict. */
export const choose = (condition: bool, ifTrue: i32, ifFalse: i32): i32 => (condition ? ifTrue : ifFalse);

/** The smaller of two whole numbers. In WebAssembly, `Math.min` takes only doubles. */
export const smaller = (a: i32, b: i32): i32 => Math.min(a, b);

/** The whole part of a double that fits in 32 bits. */
export const truncate = (x: f64): i32 => x | 0;

/** The low 32 bits of a product. */
export const wrappingProduct = (a: i32, b: i32): i32 => Math.imul(a, b);

export const leadingZeros = (word: i32): i32 => Math.clz32(word);

const bits = new DataView(new ArrayBuffer(8));

/** The greatest power of two that is at most a positive normal double. */
export function powerOfTwoBelow(x: f64): f64 {
  bits.setFloat64(0, x);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** A word that depends on every bit of a double. */
export function foldBits(x: f64): i32 {
  bits.setFloat64(0, x);
  return bits.getInt32(0) ^ Math.imul(bits.getInt32(4), 0x2c1b3c6d);
}

// The names of src/kernel/host.ts, in AssemblyScript. Their meanings are documented there.

/** @inline */
export function bit(condition: bool): i32 {
  return <i32>condition;
}

/** @inline */
export function choose(condition: bool, ifTrue: i32, ifFalse: i32): i32 {
  return select<i32>(ifTrue, ifFalse, condition);
}

/** @inline */
export function smaller(a: i32, b: i32): i32 {
  return min<i32>(a, b);
}

/** @inline */
export function truncate(x: f64): i32 {
  // Adding 1.5 · 2^52 leaves a whole number in the low bits. A conversion would check the range, which is slower.
  return <i32>reinterpret<i64>(trunc<f64>(x) + 6755399441055744);
}

/** @inline */
export function wrappingProduct(a: i32, b: i32): i32 {
  return a * b;
}

/** @inline */
export function leadingZeros(word: i32): i32 {
  return clz<i32>(word);
}

/** @inline */
export function powerOfTwoBelow(x: f64): f64 {
  return reinterpret<f64>(reinterpret<u64>(x) & ((<u64>0x7ff) << 52));
}

/** @inline */
export function foldBits(x: f64): i32 {
  const bits = reinterpret<u64>(x);
  return <i32>(bits >> 32) ^ (<i32>bits * 0x2c1b3c6d);
}

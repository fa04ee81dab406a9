// The names of src/kernel/memory.ts, in AssemblyScript. An array is only its address: it has no length and no bounds
// check. A record's address counts bytes.
import { allocate, free } from './arena';

export { closeScope, openScope, resetMemory } from './arena';

export type Address = i32;

const CACHE_LINE: usize = 64;

export class Words {
  /** @inline @operator("[]") */
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((<usize>index) << 2));
  }

  /** @inline @operator("[]=") */
  set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + ((<usize>index) << 2), value);
  }
}

export class Doubles {
  /** @inline @operator("[]") */
  get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  /** @inline @operator("[]=") */
  set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + ((<usize>index) << 3), value);
  }
}

export function newWords(length: i32): Words {
  return changetype<Words>(allocate(4 * <u64>(<u32>length)));
}

export function newDoubles(length: i32): Doubles {
  return changetype<Doubles>(allocate(8 * <u64>(<u32>length)));
}

export function freeWords(words: Words): void {
  free(changetype<usize>(words));
}

export function freeDoubles(doubles: Doubles): void {
  free(changetype<usize>(doubles));
}

/** @inline */
export function noWords(): Words {
  return changetype<Words>(0);
}

/** @inline */
export function noDoubles(): Doubles {
  return changetype<Doubles>(0);
}

/** @inline */
export function doubleAfter(doubles: Doubles, start: i32, offset: i32): f64 {
  return load<f64>(changetype<usize>(doubles) + ((<usize>start) << 3) + ((<usize>offset) << 3));
}

/** Only 0 and -1, whose bytes are all alike, are filled in bulk. */
export function fillWords(words: Words, value: i32, length: i32): void {
  if (value === 0 || value === -1) memory.fill(changetype<usize>(words), <u8>value, (<usize>length) << 2);
  else for (let i = 0; i < length; i++) words[i] = value;
}

export function copyWords(to: Words, from: Words, start: i32, length: i32): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from) + ((<usize>start) << 2), (<usize>length) << 2);
}

export function copyDoubles(to: Doubles, from: Doubles, length: i32): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), (<usize>length) << 3);
}

export function newRecords(words: i32): Address {
  return <i32>((allocate(4 * <u64>(<u32>words) + CACHE_LINE) + CACHE_LINE - 1) & ~(CACHE_LINE - 1));
}

/** @inline */
export function advance(address: Address, words: i32): Address {
  return address + (words << 2);
}

/** @inline */
export function wordAt(address: Address, index: i32): i32 {
  return load<i32>(<usize>(address + (index << 2)));
}

/** @inline */
export function setWord(address: Address, index: i32, value: i32): void {
  store<i32>(<usize>(address + (index << 2)), value);
}

/** @inline */
export function doubleAt(address: Address, index: i32): f64 {
  return load<f64>(<usize>(address + (index << 3)));
}

/** @inline */
export function setDouble(address: Address, index: i32, value: f64): void {
  store<f64>(<usize>(address + (index << 3)), value);
}

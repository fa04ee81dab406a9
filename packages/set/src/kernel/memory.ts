// A kernel's memory when it runs as JavaScript. There are arrays, and there are records, which refer to each other by
// address. New memory holds leftovers in WebAssembly, so a kernel must write before it reads.
import { claimMemory, reportFullMemory } from './calls';

export type Words = Int32Array;
export type Doubles = Float64Array;

/** Where a record starts. It fits in a word, is never 0 or -1, and must not be compared for order. */
export type Address = i32;

/** No record starts here, so the first words can take writes that go nowhere. */
const FIRST_ADDRESS = 16;
/** An address must fit in a word. */
const MOST_RECORD_WORDS = 2 ** 31 - 16;

let recordWords = new Int32Array(1024);
let recordDoubles = new Float64Array(recordWords.buffer);
let recordsEnd = FIRST_ADDRESS;

/** The bytes that each open scope has claimed, and where its records begin. */
let scopes = [{ bytes: 0, start: FIRST_ADDRESS }];
const owners = new WeakMap<Words | Doubles, { bytes: number }>();

function claim(bytes: number): { bytes: number } {
  const scope = scopes[scopes.length - 1];
  claimMemory(bytes);
  scope.bytes += bytes;
  return scope;
}

function create<View>(Type: new (length: number) => View, length: i32): View {
  try {
    return new Type(length);
  } catch {
    return reportFullMemory() as never;
  }
}

function allocate<View extends Words | Doubles>(Type: new (length: number) => View, length: i32, size: i32): View {
  const scope = claim(length * size);
  const array = create(Type, length);
  owners.set(array, scope);
  return array;
}

function free(array: Words | Doubles): void {
  const scope = owners.get(array);
  if (!scope) return;
  claimMemory(-array.byteLength);
  scope.bytes -= array.byteLength;
}

export const newWords = (length: i32): Words => allocate(Int32Array, length, 4);
export const newDoubles = (length: i32): Doubles => allocate(Float64Array, length, 8);
export const freeWords: (words: Words) => void = free;
export const freeDoubles: (doubles: Doubles) => void = free;

/** What a variable holds until it is given an array. */
export const noWords = (): Words => new Int32Array(0);
export const noDoubles = (): Doubles => new Float64Array(0);

/** `doubles[start + offset]`. In WebAssembly, a constant offset then costs nothing. */
export const doubleAfter = (doubles: Doubles, start: i32, offset: i32): f64 => doubles[(start + offset) | 0];

export function fillWords(words: Words, value: i32, length: i32): void {
  words.fill(value, 0, length);
}

/** Copies `length` words from `start` in one array to the front of another, or of the same. */
export function copyWords(to: Words, from: Words, start: i32, length: i32): void {
  to.set(from.subarray(start, start + length));
}

export function copyDoubles(to: Doubles, from: Doubles, length: i32): void {
  to.set(from.subarray(0, length));
}

/** Pages that are never written cost nothing, so generous growth saves copies for free. Both count during the copy. */
function growRecords(): void {
  if (recordsEnd > MOST_RECORD_WORDS) reportFullMemory();
  const bytes = recordWords.byteLength;
  claimMemory(bytes);
  const larger = create(Int32Array, Math.min(4 * recordsEnd, MOST_RECORD_WORDS));
  larger.set(recordWords);
  recordWords = larger;
  recordDoubles = new Float64Array(larger.buffer);
  claimMemory(-bytes);
}

/** Room for records of this many words in all. It starts on a cache line, and lasts until its scope closes. */
export function newRecords(words: i32): Address {
  const start = recordsEnd;
  claim(4 * words);
  recordsEnd += 16 * Math.ceil(words / 16);
  if (recordsEnd > recordWords.length) growRecords();
  return start;
}

/** The address this many words further on. */
export const advance = (address: Address, words: i32): Address => (address + words) | 0;

export const wordAt = (address: Address, index: i32): i32 => recordWords[(address + index) | 0];

export function setWord(address: Address, index: i32, value: i32): void {
  recordWords[(address + index) | 0] = value;
}

/** `index` counts doubles, and the address must lie an even number of words into its records. */
export const doubleAt = (address: Address, index: i32): f64 => recordDoubles[((address >> 1) + index) | 0];

export function setDouble(address: Address, index: i32, value: f64): void {
  recordDoubles[((address >> 1) + index) | 0] = value;
}

/** All that is allocated from here on ends at the matching {@link closeScope}. */
export function openScope(): void {
  scopes.push({ bytes: 0, start: recordsEnd });
}

export function closeScope(): void {
  const { bytes, start } = scopes[scopes.length - 1];
  scopes.pop();
  claimMemory(-bytes);
  recordsEnd = start;
}

/** Forgets all memory, for a new job with a budget of its own. */
export function resetMemory(): void {
  scopes = [{ bytes: 0, start: FIRST_ADDRESS }];
  recordsEnd = FIRST_ADDRESS;
}

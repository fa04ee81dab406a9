// AssemblyScript. Reads lines of plain numbers in bulk and stops at the first line that is anything else, which the
// readers in src/read then take. It rounds by the method of src/read/text/scale.ts. A usize is a byte address.

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const LETTER_E = 101;
const LOWER_CASE = 0x20;

const SPLITTER: f64 = 134217729;
/** 2^-90. */
const DOUBT: f64 = 8.077935669463161e-28;
const EXACT_POWERS: u32 = 22;
/** Digits below these have room for eight more, and for one more, within 64 bits. */
const ROOM_FOR_EIGHT: u64 = 100000000000;
const ROOM_FOR_ONE: u64 = 1000000000000000000;

/** Where `scanRows` stopped: the start of a line. */
let stop: usize = 0;

export function stoppedAt(): usize {
  return stop;
}

function byteAt(at: usize): i32 {
  return <i32>load<u8>(at);
}

function isDigit(at: usize): bool {
  return <u32>(byteAt(at) - ZERO) <= 9;
}

/** How many of a word's bytes, from the lowest on, are digits. */
function leadingDigits(word: u64): i32 {
  const ones = <u64>-1 / 255;
  return <i32>(ctz(((word + 0x46 * ones) | (word - 0x30 * ones)) & (0x80 * ones)) >> 3);
}

/** Adds neighbors in pairs three times over: digits, then hundreds, then ten thousands. */
function valueOfEight(word: u64): u64 {
  const digits = word & ((<u64>-1 / 255) * 0x0f);
  const pairs = (digits * 10 + (digits >> 8)) & ((<u64>-1 / 0xffff) * 0xff);
  const fours = (pairs * 100 + (pairs >> 16)) & ((<u64>-1 / 0xffffffff) * 0xffff);
  return (fours * 10000 + (fours >> 32)) & 0xffffffff;
}

/** The double nearest to digits times the power of ten whose two parts lie at `power`; NaN if too near a tie. */
function scale(digits: u64, power: usize): f64 {
  // Two halves that are exact as doubles, their rounded sum, and what the rounding lost.
  const upper = <f64>(<i64>(digits >> 32)) * 4294967296;
  const lower = <f64>(<i64>(digits & 0xffffffff));
  const a = upper + lower;
  const rest = lower - (a - upper);
  const b = load<f64>(power);
  const high = a * b;
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const lost = aHigh * bHigh - high + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
  const low = lost + (a * load<f64>(power, 8) + rest * b);
  const rounded = high + (low + high * DOUBT);
  return rounded === high + (low - high * DOUBT) ? rounded : NaN;
}

/** Stores the number that starts here at `target`, and returns where it ends; or 0 to give up. */
function scanNumber(start: usize, mark: i32, one: usize, reach: i32, target: usize): usize {
  const negative = <i32>(byteAt(start) === MINUS);
  const first = start + <usize>(negative | <i32>(byteAt(start) === PLUS));
  let at = first;
  let digits: u64 = 0;
  let exponent = 0;
  for (; isDigit(at) && digits < ROOM_FOR_ONE; at++) digits = digits * 10 + <u64>(byteAt(at) - ZERO);
  if (byteAt(at) === mark) {
    const fraction = ++at;
    for (; digits < ROOM_FOR_EIGHT && leadingDigits(load<u64>(at)) === 8; at += 8) {
      digits = digits * 100000000 + valueOfEight(load<u64>(at));
    }
    // How many digits are left varies from number to number, so they are taken without a loop.
    const count = leadingDigits(load<u64>(at));
    const factor = load<f64>(one + <usize>(16 * count));
    if (<f64>(<i64>(digits >> 1)) * factor >= 5e18) return 0;
    const shift = <u64>(32 - 4 * count);
    digits = digits * <u64>(<i64>factor) + valueOfEight((load<u64>(at) << shift) << shift);
    at += <usize>count;
    exponent = <i32>(fraction - at);
    if (at === first + 1) return 0;
  }
  if (at === first) return 0;
  if ((byteAt(at) | LOWER_CASE) === LETTER_E) {
    const sign = byteAt(++at);
    if (sign === MINUS || sign === PLUS) at++;
    if (!isDigit(at)) return 0;
    let power = 0;
    for (; isDigit(at) && power < reach; at++) power = power * 10 + byteAt(at) - ZERO;
    exponent += sign === MINUS ? -power : power;
  }
  if (isDigit(at) || abs(exponent) > reach) return 0;
  // With both numbers exact as doubles, one division rounds rightly (Clinger).
  const size =
    digits >> 53 === 0 && <u32>-exponent <= EXACT_POWERS
      ? <f64>(<i64>digits) / load<f64>(one - <usize>(16 * exponent))
      : scale(digits, one + <usize>(16 * exponent));
  store<f64>(target, size * <f64>(1 - 2 * negative));
  return size >= 0 ? at : 0;
}

function skipPadding(start: usize, delimiter: i32): usize {
  let at = start;
  while (byteAt(at) === SPACE || (byteAt(at) === TAB && delimiter !== TAB)) at++;
  return at;
}

/** Stores the numbers of one line from `target` on, and returns where the next line starts; or 0 to give up. */
function scanRow(start: usize, width: i32, delimiter: i32, mark: i32, one: usize, reach: i32, target: usize): usize {
  let at = start;
  for (let column = 0; column < width; column++) {
    const end = scanNumber(skipPadding(at, delimiter), mark, one, reach, target + <usize>(8 * column));
    if (end === 0) return 0;
    at = skipPadding(end, delimiter);
    if (column < width - 1 && (delimiter === SPACE ? at === end : byteAt(at++) !== delimiter)) return 0;
  }
  if (byteAt(at) === RETURN) at++;
  return byteAt(at) === LINE_FEED ? at + 1 : 0;
}

/**
 * Reads at most `most` lines from `text`, which a zero byte ends, into rows of `width` doubles at `rows`. Returns how
 * many. `one` is the entry for 10^0 in a table that runs `reach` entries each way.
 */
export function scanRows(
  text: usize,
  most: i32,
  width: i32,
  delimiter: i32,
  mark: i32,
  one: usize,
  reach: i32,
  rows: usize,
): i32 {
  let count = 0;
  for (stop = text; count < most; count++) {
    const next = scanRow(stop, width, delimiter, mark, one, reach, rows + <usize>(8 * width * count));
    if (next === 0) break;
    stop = next;
  }
  return count;
}

import { MINUS, PLUS, ZERO } from './ascii';
import { scaleDecimal } from './scale';

/** A whole number below this stays exact with one more digit. */
const ROOM_FOR_ONE = 9e14;
const ROOM_FOR_FOUR = 9e11;
const LOWER_CASE = 0x20;
const LETTER_D = 100;
const LETTER_E = 101;
/** Far past the range of a double, whatever digits a line can hold. */
const HUGE_EXPONENT = 1e8;

/** The value of four ASCII digits in a little-endian word, or -1 if they are not all digits. */
function fourDigits(word: number): number {
  if ((((word + 0x46464646) | (word - 0x30303030)) & 0x80808080) !== 0) return -1;
  const digits = word & 0x0f0f0f0f;
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >>> 16)) & 0xffff;
}

const isDigit = (digit: number): boolean => digit >>> 0 <= 9;

function byString(bytes: Uint8Array, start: number, end: number): number {
  return Math.abs(Number(new TextDecoder().decode(bytes.subarray(start, end)).replace(',', '.').replace(/d/i, 'e')));
}

/**
 * Reads the decimal at `start` into `row[field]`, rounded exactly as `Number` rounds it, and returns where it ends,
 * or -1 if there is none. The exponent may have Fortran's D. A line end must follow somewhere in `bytes`, of which
 * `words` is a view; `mark` is the byte of the decimal mark.
 */
export function scanNumber(
  bytes: Uint8Array,
  words: DataView,
  start: number,
  mark: number,
  row: Float64Array,
  field: number,
): number {
  // The sign is random in most data, so it is taken without a branch.
  const negative = +(bytes[start] === MINUS);
  const first = start + (negative | +(bytes[start] === PLUS));
  let position = first;
  // The digits are head * tailScale + tail. Those that fit in neither are too small to matter outside a near tie.
  let head = 0;
  let tail = 0;
  let tailScale = 1;
  let exponent = 0;
  let fraction = 0;
  for (; ; position++) {
    const digit = bytes[position] - ZERO;
    if (!isDigit(digit)) {
      if (fraction === 1 || digit !== mark - ZERO) break;
      fraction = 1;
      while (head < ROOM_FOR_FOUR && position + 5 <= bytes.length) {
        const four = fourDigits(words.getInt32(position + 1, true));
        if (four < 0) break;
        head = head * 1e4 + four;
        position += 4;
        exponent -= 4;
      }
      continue;
    }
    if (head < ROOM_FOR_ONE) {
      head = head * 10 + digit;
    } else if (tailScale < ROOM_FOR_ONE) {
      tail = tail * 10 + digit;
      tailScale *= 10;
    } else {
      exponent++;
    }
    exponent -= fraction;
  }
  if (position - first === fraction) return -1;

  const letter = bytes[position] | LOWER_CASE;
  if (letter === LETTER_E || letter === LETTER_D) {
    const sign = bytes[++position];
    if (sign === MINUS || sign === PLUS) position++;
    if (!isDigit(bytes[position] - ZERO)) return -1;
    let power = 0;
    for (; isDigit(bytes[position] - ZERO); position++) {
      if (power < HUGE_EXPONENT) power = power * 10 + bytes[position] - ZERO;
    }
    exponent += sign === MINUS ? -power : power;
  }
  const size = scaleDecimal(head, tail, tailScale, exponent);
  row[field] = (Number.isNaN(size) ? byString(bytes, start, position) : size) * (1 - 2 * negative);
  return position;
}

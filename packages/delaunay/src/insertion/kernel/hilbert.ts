// Hilbert's curve through a square or a cube, as a state machine, after Hamilton, "Compact Hilbert Indices" (2006).
import { newWords, type Words } from '@hull/set/kernel';

/** The bits of a position along the curve: 15 an axis in 2-d, 10 in 3-d. */
export const KEY_BITS: i32 = 30;
/** One look-up converts this many interleaved bits: three levels of the curve in 2-d, two in 3-d. */
const STEP_BITS = 6;
const STEP_MASK = (1 << STEP_BITS) - 1;

/**
 * Moves the 15 low bits to every second place.
 * @inline
 */
function spreadByTwo(bits: i32): i32 {
  let x = (bits | (bits << 8)) & 0x00ff00ff;
  x = (x | (x << 4)) & 0x0f0f0f0f;
  x = (x | (x << 2)) & 0x33333333;
  return (x | (x << 1)) & 0x55555555;
}

/**
 * Moves the 10 low bits to every third place.
 * @inline
 */
function spreadByThree(bits: i32): i32 {
  let x = (bits | (bits << 16)) & 0x030000ff;
  x = (x | (x << 8)) & 0x0300f00f;
  x = (x | (x << 4)) & 0x030c30c3;
  return (x | (x << 2)) & 0x09249249;
}

function grayCode(n: i32): i32 {
  return n ^ (n >> 1);
}

function trailingOnes(n: i32): i32 {
  let count = 0;
  while (((n >> count) & 1) === 1) count++;
  return count;
}

/** Rotates the `width` low bits to the left. */
function rotate(bits: i32, by: i32, width: i32): i32 {
  return ((bits << by) | (bits >> (width - by))) & ((1 << width) - 1);
}

/**
 * A state is the corner at which the curve enters a cell and the axis along which it leaves. The table takes a state and
 * `STEP_BITS` of interleaved coordinates, and gives the next state and as many bits of the position.
 */
export function hilbertTable(d: i32): Words {
  const mask = (1 << d) - 1;
  const size = d << (d + STEP_BITS);
  const table = newWords(size);
  for (let input = 0; input < size; input++) {
    let entry = (input >> STEP_BITS) & mask;
    let axis = input >> (STEP_BITS + d);
    let position = 0;
    for (let shift = STEP_BITS - d; shift >= 0; shift -= d) {
      const turn = axis + 1 < d ? axis + 1 : 0;
      const corner = rotate(((input >> shift) & mask) ^ entry, d - turn, d);
      const step = corner ^ (corner >> 1) ^ (corner >> 2);
      position = (position << d) | step;
      if (step > 0) entry ^= rotate(grayCode((step - 1) & ~1), turn, d);
      axis = step > 0 ? turn + trailingOnes((step - 1) | 1) : turn;
      if (axis >= d) axis -= d;
    }
    table[input] = (((axis << d) | entry) << STEP_BITS) | position;
  }
  return table;
}

/** How many cells along each axis the curve has. */
export function cellsPerAxis(d: i32): i32 {
  return d === 2 ? 1 << 15 : 1 << 10;
}

/**
 * How many cells come before this one. In 2-d, `z` is ignored.
 * @inline
 */
export function hilbertPosition(table: Words, d: i32, x: i32, y: i32, z: i32): i32 {
  const interleaved =
    d === 2
      ? spreadByTwo(x) | (spreadByTwo(y) << 1)
      : spreadByThree(x) | (spreadByThree(y) << 1) | (spreadByThree(z) << 2);
  let position = 0;
  let output = 0;
  for (let shift = KEY_BITS - STEP_BITS; shift >= 0; shift -= STEP_BITS) {
    output = table[(output & ~STEP_MASK) | ((interleaved >> shift) & STEP_MASK)];
    position = (position << STEP_BITS) | (output & STEP_MASK);
  }
  return position;
}

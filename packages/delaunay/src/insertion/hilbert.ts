/** The bits of a position along the curve: 15 an axis in 2-d, 10 in 3-d. */
export const KEY_BITS = 30;
/** One look-up converts this many interleaved bits: three levels of the curve in 2-d, two in 3-d. */
const STEP_BITS = 6;
const STEP_MASK = (1 << STEP_BITS) - 1;

/** Moves the 15 low bits to every second place. */
function spreadByTwo(bits: number): number {
  let x = (bits | (bits << 8)) & 0x00ff00ff;
  x = (x | (x << 4)) & 0x0f0f0f0f;
  x = (x | (x << 2)) & 0x33333333;
  return (x | (x << 1)) & 0x55555555;
}

/** Moves the 10 low bits to every third place. */
function spreadByThree(bits: number): number {
  let x = (bits | (bits << 16)) & 0x030000ff;
  x = (x | (x << 8)) & 0x0300f00f;
  x = (x | (x << 4)) & 0x030c30c3;
  return (x | (x << 2)) & 0x09249249;
}

const gray = (n: number): number => n ^ (n >> 1);
const trailingOnes = (n: number): number => 31 - Math.clz32(~n & (n + 1));

/**
 * The curve as a state machine, after Hamilton, "Compact Hilbert Indices" (2006). A state is the corner at which the
 * curve enters a cell and the axis along which it leaves. The table takes a state and STEP_BITS of interleaved
 * coordinates, and gives the next state and as many bits of the position.
 */
function transitions(dimension: number): Uint16Array {
  const mask = (1 << dimension) - 1;
  const rotate = (bits: number, by: number): number => ((bits << by) | (bits >> (dimension - by))) & mask;
  return new Uint16Array(dimension << (dimension + STEP_BITS)).map((_, input) => {
    let entry = (input >> STEP_BITS) & mask;
    let axis = input >> (STEP_BITS + dimension);
    let position = 0;
    for (let shift = STEP_BITS - dimension; shift >= 0; shift -= dimension) {
      const turn = (axis + 1) % dimension;
      const corner = rotate(((input >> shift) & mask) ^ entry, dimension - turn);
      const step = corner ^ (corner >> 1) ^ (corner >> 2);
      position = (position << dimension) | step;
      if (step > 0) entry ^= rotate(gray((step - 1) & ~1), turn);
      axis = (turn + (step > 0 ? trailingOnes((step - 1) | 1) : 0)) % dimension;
    }
    return (((axis << dimension) | entry) << STEP_BITS) | position;
  });
}

const tables: Uint16Array[] = [];

/** Hilbert's curve through a square or cube of `side` cells an axis. */
export class HilbertCurve {
  readonly side: number;
  readonly #dimension: number;
  readonly #table: Uint16Array;

  constructor(dimension: number) {
    this.#dimension = dimension;
    this.side = 1 << (KEY_BITS / dimension);
    tables[dimension] ??= transitions(dimension);
    this.#table = tables[dimension];
  }

  /** How many cells come before this one. In 2-d, `z` is ignored. */
  position(x: number, y: number, z: number): number {
    const interleaved =
      this.#dimension === 2
        ? spreadByTwo(x) | (spreadByTwo(y) << 1)
        : spreadByThree(x) | (spreadByThree(y) << 1) | (spreadByThree(z) << 2);
    let position = 0;
    for (let shift = KEY_BITS - STEP_BITS, output = 0; shift >= 0; shift -= STEP_BITS) {
      output = this.#table[(output & ~STEP_MASK) | ((interleaved >> shift) & STEP_MASK)];
      position = (position << STEP_BITS) | (output & STEP_MASK);
    }
    return position;
  }
}

// Rows of small integers tie often, and a tie cannot be told from a near miss by rounded values alone. But an extreme
// ray is a multiple of an integer vector of minors, none larger than Hadamard's bound H. So its product with an integer
// row is either 0 or at least 1/H of its largest entry, and a value that is known to be smaller than that is 0.

import type { Rows } from '../rows';

/** With larger integers than this, no gap is wide enough to be seen. */
const LARGEST_INTEGER = 2 ** 40;

export interface Gap {
  /** Half of 1/H, which covers the rounding of H. It is 0 if the rows are not multiples of small integers. */
  readonly share: number;
  /** For each row, the number of which its entries are whole multiples. */
  readonly units: Float64Array;
}

/** The greatest common divisor of a row's entries, or 0 if it is tiny. The remainder of two doubles is exact. */
function unitOf(entries: Float64Array, start: number, end: number): number {
  let largest = 0;
  for (let at = start; at < end; at++) largest = Math.max(largest, Math.abs(entries[at]));
  let unit = 0;
  for (let at = start; at < end; at++) {
    for (let rest = Math.abs(entries[at]); rest !== 0 && rest !== unit; ) {
      if (rest * LARGEST_INTEGER < largest) return 0;
      const remainder = unit === 0 ? 0 : unit % rest;
      unit = rest;
      rest = remainder;
    }
  }
  return unit || 1;
}

export function gapOf({ entries, width, count }: Rows): Gap {
  const units = new Float64Array(count);
  // The squared lengths of the longest integer rows, ascending.
  const longest = new Float64Array(width - 1).fill(1);
  for (let row = 0; row < count; row++) {
    const unit = unitOf(entries, row * width, (row + 1) * width);
    if (unit === 0) return { share: 0, units };
    units[row] = unit;
    let square = 0;
    for (let k = 0; k < width; k++) square += (entries[row * width + k] / unit) ** 2;
    if (square > longest[0]) {
      longest[0] = square;
      longest.sort();
    }
  }
  return { share: longest.reduce((share, square) => share / Math.sqrt(square), 0.5), units };
}

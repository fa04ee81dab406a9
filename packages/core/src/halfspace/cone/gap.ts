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
function unitOf(row: Float64Array): number {
  let largest = 0;
  for (const entry of row) largest = Math.max(largest, Math.abs(entry));
  let unit = 0;
  for (const entry of row) {
    for (let rest = Math.abs(entry); rest !== 0; ) {
      if (rest * LARGEST_INTEGER < largest) return 0;
      const remainder = unit % rest;
      unit = rest;
      rest = remainder;
    }
  }
  return unit || 1;
}

export function gapOf({ entries, width, count }: Rows): Gap {
  const units = new Float64Array(count);
  const lengths = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const row = entries.subarray(index * width, (index + 1) * width);
    units[index] = unitOf(row);
    if (units[index] === 0) return { share: 0, units };
    lengths[index] = Math.sqrt(row.reduce((sum, entry) => sum + (entry / units[index]) ** 2, 0));
  }
  const longest = lengths.sort().subarray(count - (width - 1));
  return { share: longest.reduce((share, length) => share / Math.max(1, length), 0.5), units };
}

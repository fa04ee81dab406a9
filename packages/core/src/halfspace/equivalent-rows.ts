import { ExactSpan, exactDot, type IntegerRow } from '@hull/geom/internal';
import { exactRow, FIRST_ROW, type Rows } from './rows';

/** Rows as they act within the region's flat, where two are equivalent if one is a positive multiple of the other. */
interface RowImages {
  exact(row: number): IntegerRow;
  /** Equal for equivalent rows, and rarely for others. */
  hash(row: number): number;
}

const mix = (hash: number, word: number): number => Math.imul(hash ^ (hash >>> 15) ^ word, 0x9e3779b1);

/** For a region with an interior. Equal quotients round alike, so no integers are needed to hash a row. */
export function wholeRows(rows: Rows): RowImages {
  const { entries, width } = rows;
  const quotient = new Float64Array(1);
  const words = new Int32Array(quotient.buffer);
  return {
    exact: (row) => exactRow(rows, row),
    hash(row) {
      let largest = 0;
      for (let k = 0; k < width; k++) largest = Math.max(largest, Math.abs(entries[row * width + k]));
      let hash = 0;
      for (let k = 0; k < width; k++) {
        quotient[0] = entries[row * width + k] / largest + 0;
        hash = mix(mix(hash, words[0]), words[1]);
      }
      return hash;
    },
  };
}

/** For a flat region, whose cone `basis` spans. */
export function restrictedRows(rows: Rows, basis: readonly IntegerRow[]): RowImages {
  const exact = (row: number): IntegerRow => {
    const whole = exactRow(rows, row);
    return basis.map((vector) => exactDot(vector, whole));
  };
  return {
    exact,
    hash(row) {
      const image = exact(row);
      const size = image.reduce((sum, x) => sum + (x < 0n ? -x : x), 0n) || 1n;
      return image.reduce((hash, x) => mix(hash, Number(((x << 256n) / size) % 0x7fffffffn)), 0);
    },
  };
}

/** Maps each of the `wanted` rows, none of which is zero on the whole region, to the lowest row equivalent to it. */
export function lowestEquivalents(images: RowImages, wanted: readonly number[]): Map<number, number> {
  const waiting = new Map<number, number[]>();
  for (const row of wanted) {
    const hash = images.hash(row);
    waiting.set(hash, [...(waiting.get(hash) ?? []), row]);
  }
  const lowest = new Map<number, number>();
  for (let row = FIRST_ROW; lowest.size < wanted.length; row++) {
    for (const other of waiting.get(images.hash(row)) ?? []) {
      if (!lowest.has(other) && (other === row || isMultiple(images.exact(row), images.exact(other)))) {
        lowest.set(other, row);
      }
    }
  }
  return lowest;
}

/** The factor cannot be negative: two opposite rows would both be zero on the whole region. */
function isMultiple(a: IntegerRow, b: IntegerRow): boolean {
  const span = new ExactSpan();
  return span.add(a) && span.contains(b);
}

// The double description method in its plainest form (Motzkin and others, 1953), on small whole numbers. The folder
// `halfspace/cone` has the general form, for any doubles and millions of rays, at six times the size in a bundle.
import { dot } from '@hull/geom/internal';

/** With entries up to this size and rows of 0 and 1, no sum of products below is rounded. */
const LARGEST_ENTRY = 2 ** 20;

/** The coefficients of a plane that has no point above it, and a bit for each point that it holds. */
export interface IntegerPlane {
  readonly terms: number[];
  readonly holds: Int32Array;
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export const holdsPoint = ({ holds }: IntegerPlane, point: number): boolean =>
  ((holds[point >> 5] >> (point & 31)) & 1) === 1;

const commonDivisor = (a: number, b: number): number => (b === 0 ? Math.abs(a) : commonDivisor(b, a % b));

/** Adds to a multiple of some terms the multiple of those `below` a row that makes them vanish on it, in lowest terms. */
function through(row: number[], terms: number[], below: number[]): number[] {
  const rise = dot(terms, row);
  const drop = -dot(below, row);
  const sum = terms.map((term, k) => drop * term + rise * below[k]);
  const divisor = sum.reduce(commonDivisor);
  return sum.map((term) => term / divisor);
}

function countShared(a: Int32Array, b: Int32Array): number {
  let count = 0;
  for (let k = 0; k < a.length; k++) count += countBits(a[k] & b[k]);
  return count;
}

/** Two faces meet in a ridge if no third holds all the points that they share. */
function areNeighbors(a: IntegerPlane, b: IntegerPlane, faces: readonly IntegerPlane[]): boolean {
  for (const third of faces) {
    let k = 0;
    while (k < a.holds.length && (a.holds[k] & b.holds[k] & ~third.holds[k]) === 0) k++;
    if (k === a.holds.length && third !== a && third !== b) return false;
  }
  return true;
}

/**
 * The faces of the hull of points that are given as rows `[...coordinates, 1]` of 0 and 1, and a basis of the planes
 * that hold all points. It gives up when the numbers grow too large, or after `mostWork` comparisons of two faces.
 */
export function integerPlanes(
  rows: readonly number[][],
  mostWork: number,
): { faces: IntegerPlane[]; flat: number[][] } | undefined {
  let flat = rows[0].map((_, axis) => rows[0].map((_, k) => (k === axis ? 1 : 0) as number));
  let faces: IntegerPlane[] = [];
  const earlier = new Int32Array(Math.ceil(rows.length / 32));
  let work = 0;
  for (const [point, row] of rows.entries()) {
    const left = flat.find((terms) => dot(terms, row) !== 0);
    if (left) {
      // The point leaves the flat, so the hull becomes a pyramid, whose base is the hull so far.
      const base = dot(left, row) < 0 ? left : left.map((term) => -term);
      flat = flat.filter((terms) => terms !== left).map((terms) => through(row, terms, base));
      faces = faces.map(({ terms, holds }) => ({ terms: through(row, terms, base), holds }));
      faces.push({ terms: base, holds: earlier.slice() });
    } else {
      const visible = faces.filter(({ terms }) => dot(terms, row) > 0);
      const hidden = faces.filter(({ terms }) => dot(terms, row) < 0);
      const pointsInRidge = row.length - flat.length - 2;
      const kept = faces.filter(({ terms }) => dot(terms, row) <= 0);
      for (const seen of visible) {
        for (const other of hidden) {
          if (countShared(seen.holds, other.holds) < pointsInRidge) continue;
          work += faces.length;
          if (!areNeighbors(seen, other, faces)) continue;
          const holds = seen.holds.map((word, k) => word & other.holds[k]);
          kept.push({ terms: through(row, seen.terms, other.terms), holds });
        }
        work += hidden.length;
        if (work > mostWork) return undefined;
      }
      faces = kept;
    }
    const isSmall = (terms: number[]): boolean => terms.every((term) => Math.abs(term) <= LARGEST_ENTRY);
    if (!flat.every(isSmall) || !faces.every(({ terms }) => isSmall(terms))) return undefined;
    for (const { terms, holds } of faces) if (dot(terms, row) === 0) holds[point >> 5] |= 1 << (point & 31);
    earlier[point >> 5] |= 1 << (point & 31);
  }
  return { faces, flat };
}

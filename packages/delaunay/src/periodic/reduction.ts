import { combine, exactDot, floorOfRatio, type IntegerRow, signOf } from '@hull/geom/internal';

const square = (vector: IntegerRow): bigint => exactDot(vector, vector);

/** The shortest of the vectors that differ from `vector` by a whole multiple of `step`. */
function shortenAlong(vector: IntegerRow, step: IntegerRow): bigint[] {
  return combine(1n, vector, -floorOfRatio(2n * exactDot(vector, step) + square(step), 2n * square(step)), step);
}

/** The same for the plane lattice of a reduced pair. Its best row is one of the two beside the vector's shadow. */
function shortenAcross(vector: IntegerRow, first: IntegerRow, second: IntegerRow): bigint[] {
  const across = combine(square(first), second, -exactDot(first, second), first);
  const row = floorOfRatio(exactDot(vector, across), exactDot(second, across));
  const [below, above] = [row, row + 1n].map((count) => shortenAlong(combine(1n, vector, -count, second), first));
  return square(below) <= square(above) ? below : above;
}

/**
 * The shortest vectors that span the same lattice as one to three independent ones, by the greedy reduction of Semaev
 * (2001). However skewed the given cell is, theirs is nearly a box, so few of its images touch it.
 */
export function reduceBasis(basis: readonly IntegerRow[]): IntegerRow[] {
  if (basis.length === 1) return [...basis];
  for (let vectors = basis; ; ) {
    const sorted = vectors.toSorted((a, b) => signOf(square(a) - square(b)));
    const shorter = reduceBasis(sorted.slice(0, -1));
    const longest = sorted[sorted.length - 1];
    const last =
      shorter.length === 1 ? shortenAlong(longest, shorter[0]) : shortenAcross(longest, shorter[0], shorter[1]);
    if (square(last) === square(longest)) return [...shorter, longest];
    vectors = [...shorter, last];
  }
}

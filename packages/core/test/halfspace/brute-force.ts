// A second opinion for small systems of small integers, in which doubles are exact.

function subsets<T>(items: T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

const without = (row: number[], column: number) => row.filter((_, k) => k !== column);

function determinant([top, ...rest]: number[][]): number {
  if (!top) return 1;
  return top.reduce(
    (sum, x, k) => (x ? sum + (-1) ** k * x * determinant(rest.map((row) => without(row, k))) : sum),
    0,
  );
}

export const dot = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((sum, x, k) => sum + x * b[k], 0);

/** The rows of the box from -half to half. */
export const box = (dimension: number, half: number) =>
  Array.from({ length: 2 * dimension }, (_, i) => [
    ...Array.from({ length: dimension }, (_, k) => (k === i >> 1 ? 1 - 2 * (i & 1) : 0)),
    -half,
  ]);

/** Each feasible point where d planes meet, with the rows that pass through it, sorted by coordinates. */
export function cornersOf(rows: number[][], dimension: number): { point: number[]; tight: number[] }[] {
  const corners = new Map<string, { point: number[]; tight: number[] }>();
  for (const planes of subsets(rows, dimension)) {
    const cofactors = planes[0].map((_, k) => (-1) ** k * determinant(planes.map((row) => without(row, k))));
    const weight = cofactors[dimension];
    if (weight === 0 || rows.some((row) => dot(row, cofactors) * weight > 0)) continue;
    const point = cofactors.slice(0, -1).map((x) => x / weight + 0);
    corners.set(point.join(), { point, tight: [...rows.keys()].filter((i) => dot(rows[i], cofactors) === 0) });
  }
  return [...corners.values()].sort((a, b) => byCoordinates(a.point, b.point));
}

export const byCoordinates = (a: number[], b: number[]) => a.map((x, k) => x - b[k]).find((gap) => gap !== 0) ?? 0;

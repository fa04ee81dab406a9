import { expect, it } from 'vitest';
import { exactNormal, magnitudeOf, RefinedOrthogonal, seededRandom, toIntegerRows, toRows } from '../src/internal';

it.each([
  ['any rows', 1, 0, 0.9],
  ['nearly dependent rows', 1e-9, 0, 0],
  ['columns of all sizes', 1, 6, 0.1],
])('a refined vector is within its bounds for %s', (_, gap, decades, leastPrecise) => {
  const random = seededRandom(1);
  const trials = 200;
  let checked = 0;
  let precise = 0;
  for (let trial = 0; trial < trials; trial++) {
    const width = 3 + (trial % 6);
    const base = Array.from({ length: width }, () => random());
    const scales = base.map(() => 10 ** (decades * (random() - 0.5)));
    const matrix = new Float64Array(width * (width - 1)).map(
      (_, at) => (base[at % width] + gap * (random() - 0.5)) * scales[at % width],
    );
    const picked = new Int32Array(width - 1).map((_, i) => i);
    const refined = new RefinedOrthogonal(width);
    const vector = new Float64Array(3 * width);
    if (!refined.estimate(matrix, picked, vector, 0)) continue;
    const exact = exactNormal(toIntegerRows(toRows(matrix, width)).rows);
    for (let round = 0; round < 2; round++) {
      if (refined.correct(matrix, picked, vector, 0) && round === 1) precise++;
      const entries = toIntegerRows(toRows(vector, 3)).rows;
      // The entry that has no error sets the scale.
      const fixed = entries.findIndex(([, , error]) => error === 0n);
      for (const [k, [high, low, error]] of entries.entries()) {
        const miss = (high + low) * exact[fixed] - entries[fixed][0] * exact[k];
        expect(magnitudeOf(miss) <= error * magnitudeOf(exact[fixed])).toBe(true);
      }
    }
    checked++;
  }
  expect(checked).toBeGreaterThan(trials / 2);
  expect(precise / trials).toBeGreaterThanOrEqual(leastPrecise);
});

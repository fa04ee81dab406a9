import { exactDeterminant, seededRandom, signOf, toIntegerRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { filteredSign } from '../../src/verify/filtered-sign';

it('never gives a wrong sign for a nearly singular matrix, and decides those that are not near', () => {
  const random = seededRandom(5);
  for (let round = 0; round < 3000; round++) {
    const size = 2 + (round % 5);
    const noise = 2 ** -(20 + (round % 41));
    const scale = [1, 2 ** -1040, 2 ** 1021][round % 3];
    const rows = Array.from({ length: size - 1 }, () => Array.from({ length: size }, () => random() - 0.5));
    rows.push(rows[0].map((_, k) => rows.reduce((sum, row) => sum + row[k] / 3, noise * (random() - 0.5))));
    const scaled = rows.map((row) => row.map((x) => x * scale));
    const sign = filteredSign(new Float64Array(scaled.flat()), new Float64Array(size * size), size);
    if (sign !== 0 || (scale === 1 && noise > 2 ** -25)) {
      expect(sign).toBe(signOf(exactDeterminant(toIntegerRows(scaled).rows)));
    }
  }
});

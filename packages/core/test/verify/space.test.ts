import { exactDeterminant, seededRandom, signOf, toIntegerRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { Space } from '../../src/verify/space';

it("the verifier's orientation is exact for nearly flat simplices, at any scale", () => {
  const random = seededRandom(5);
  for (let round = 0; round < 1000; round++) {
    const size = 2 + (round % 5);
    const noise = 2 ** -(20 + (round % 41));
    const scale = [1, 2 ** -1040, 2 ** 1021][round % 3];
    const rows = Array.from({ length: size - 1 }, () => Array.from({ length: size }, () => random() - 0.5));
    rows.push(rows[0].map((_, k) => rows.reduce((sum, row) => sum + row[k] / 3, noise * (random() - 0.5))));
    const scaled = rows.map((row) => row.map((x) => x * scale));
    const axes = [...scaled.keys()];
    const coordinates = new Float64Array([...scaled.flat(), ...axes.map(() => 0)]);
    const space = new Space({ coordinates, dimension: size, count: size + 1 }, axes);
    expect(space.orientation(size, Uint32Array.from(axes), 0)).toBe(
      signOf(exactDeterminant(toIntegerRows(scaled).rows)),
    );
  }
});

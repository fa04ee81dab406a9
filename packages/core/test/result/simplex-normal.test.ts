import { exactDifference, exactNormal, SimplexNormal, toDouble, toIntegerRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { draw, mapCoordinates, minus, norm, range, rotate } from './shapes';

it.each([2, 4, 7, 16])('the error bounds of a normal in %i-d hold, for thin simplices too', (dimension) => {
  const solver = new SimplexNormal(dimension);
  for (const seed of range(20)) {
    const flatness = 10 ** -(seed % 10);
    const shape = mapCoordinates(draw('cube', dimension, dimension, seed), (x, axis) =>
      axis < 2 ? x * flatness : x / 2,
    );
    const corners = rotate(shape, seed);
    const { rows, exponent } = toIntegerRows(corners);
    const edges = rows.slice(1).map((row) => exactDifference(row, rows[0]));
    const truth = exactNormal(edges).map((x) => toDouble(x, exponent * (dimension - 1)));
    for (const wanted of [Infinity, 0]) {
      solver.compute(Float64Array.from(corners.flat()), Uint32Array.from(range(dimension)), 0, wanted);
      const unit = (vector: ArrayLike<number>) => Array.from(vector, (x) => x / norm(vector));
      expect(norm(minus(solver.normal, truth))).toBeLessThanOrEqual(solver.error);
      expect(norm(minus(unit(solver.normal), unit(truth)))).toBeLessThanOrEqual((2 * solver.tilt) / norm(truth));
    }
    if (flatness === 1) expect(solver.error / norm(truth)).toBeLessThan(1e-10);
  }
});

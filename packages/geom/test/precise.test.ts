import { expect, it } from 'vitest';
import {
  addProduct,
  divideBy,
  ERROR,
  exactDeterminant,
  exactDot,
  exactNormal,
  isRounded,
  LOW,
  PRECISE,
  PreciseMatrix,
  seededRandom,
  setBetween,
  setDotProduct,
  setFromInteger,
  toInteger,
} from '../src/internal';

const PLACES = 1074;
const ONE = 1n << BigInt(PLACES);
const random = seededRandom(3);
const fixed = (x: number) => toInteger(x, -PLACES);
const size = (x: bigint) => (x < 0n ? -x : x);
const draw = () => (random() - 0.5) * 2 ** Math.floor(40 * random() - 20);

/** Precise numbers with no error, and their true values in fixed point. */
function drawNumbers(count: number) {
  const numbers = new Float64Array(count * PRECISE);
  const values = Array.from({ length: count }, (_, i) => {
    const high = draw();
    numbers.set([high, high * (random() - 0.5) * 2 ** -53], i * PRECISE);
    return fixed(high) + fixed(numbers[i * PRECISE + LOW]);
  });
  return { numbers, values };
}

/** The bound must hold for `numerator / denominator` in fixed point, and be small beside `scale`. */
function expectBounded(numbers: Float64Array, at: number, numerator: bigint, denominator: bigint, scale: number) {
  const miss = size((fixed(numbers[at]) + fixed(numbers[at + LOW])) * denominator - numerator);
  expect(miss <= fixed(numbers[at + ERROR]) * size(denominator)).toBe(true);
  expect(numbers[at + ERROR]).toBeLessThan(2 ** -90 * scale);
}

it('keeps sums, products and quotients within their bounds', () => {
  for (let trial = 0; trial < 500; trial++) {
    const { numbers, values } = drawNumbers(4);
    const [a, b, c, d] = values;
    const scale = Math.abs(numbers[0]) + Math.abs(numbers[PRECISE] * numbers[2 * PRECISE]);
    addProduct(numbers, 0, -1, numbers, PRECISE, numbers, 2 * PRECISE);
    expectBounded(numbers, 0, a * ONE - b * c, ONE, scale);
    divideBy(numbers, 0, numbers, 3 * PRECISE);
    expectBounded(numbers, 0, a * ONE - b * c, d, scale / Math.abs(numbers[3 * PRECISE]));
  }
});

it('keeps dot products and mixtures within their bounds', () => {
  for (let trial = 0; trial < 300; trial++) {
    const { numbers, values } = drawNumbers(8);
    const doubles = Float64Array.from(values, draw);
    const result = new Float64Array(PRECISE);
    setDotProduct(result, 0, doubles, 0, numbers, 0, 8);
    expectBounded(result, 0, exactDot(values, Array.from(doubles, fixed)), ONE, 2 ** 40);
    const share = Float64Array.of(0.5 + random() / 2, random() * 2 ** -55, 0);
    setBetween(numbers, 0, PRECISE, 2 * PRECISE, 1, share, 0);
    const mixture = values[1] * ONE + (fixed(share[0]) + fixed(share[LOW])) * (values[2] - values[1]);
    expectBounded(numbers, 0, mixture, ONE, Math.abs(numbers[PRECISE]) + Math.abs(numbers[2 * PRECISE]));
  }
});

it.each([4, 5, 9])('finds the vector orthogonal to rows of %i, as integers do', (width) => {
  const rows = Array.from({ length: width }, () =>
    Array.from({ length: width }, () => Math.floor((random() - 0.5) * 2 ** 50)),
  );
  const [first, ...edges] = rows.map((row) => row.map(BigInt));
  const normal = exactNormal(edges);
  expect(exactDot(normal, first)).toBe(exactDeterminant([first, ...edges]));
  const matrix = new PreciseMatrix(width);
  matrix.reset(width - 1);
  for (let i = 1; i < width; i++) for (let k = 0; k < width; k++) matrix.set(i - 1, k, rows[i][k]);
  expect(matrix.eliminate(width - 1)).toBe(true);
  const vector = new Float64Array(width * PRECISE);
  matrix.writeOrthogonal(vector, 0);
  for (let k = 0; k < width; k++)
    expectBounded(vector, k * PRECISE, normal[k] * ONE, normal[matrix.columns[width - 1]], 2 ** 10);
});

it('is unsure of dependent rows, of a divisor that may be 0, and of a value halfway between doubles', () => {
  const matrix = new PreciseMatrix(2);
  matrix.reset(2);
  for (const [at, value] of [3, 7, 9, 21].entries()) matrix.set(at >> 1, at & 1, value);
  expect(matrix.eliminate(2)).toBe(false);
  const numbers = Float64Array.of(1, 0, 0, 1e-20, 0, 1e-19);
  divideBy(numbers, 0, numbers, PRECISE);
  expect(numbers[ERROR]).toBe(Infinity);
  setFromInteger(numbers, 0, (2n ** 53n + 1n) << 2000n, -2053);
  expect([numbers[0], isRounded(numbers, 0)]).toEqual([1, false]);
  setFromInteger(numbers, 0, 2n ** 60n + 1n, -60);
  expect([numbers[0], isRounded(numbers, 0)]).toEqual([1, true]);
});

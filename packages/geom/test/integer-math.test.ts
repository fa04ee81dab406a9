import { expect, it } from 'vitest';
import { angleOfIntegers, floorOfRatio, floorOfRoot } from '../src/internal';

it('rounds a quotient down, whatever the signs', () => {
  const quotients = [7n, -7n, -6n].flatMap((numerator) => [2n, -2n].map((by) => floorOfRatio(numerator, by)));
  expect(quotients).toEqual([3n, -4n, -4n, 3n, -3n, 3n]);
});

it.each([2n, 3n ** 17n, 2n ** 40n + 1n, 7n ** 500n])('rounds a square root down: %#', (root) => {
  const square = root * root;
  expect([square - 1n, square, square + 2n * root].map(floorOfRoot)).toEqual([root - 1n, root, root]);
});

it('finds the angle of integers beyond the range of doubles', () => {
  expect(angleOfIntegers(3n << 2000n, -4n << 2000n)).toBe(Math.atan2(3, -4));
});

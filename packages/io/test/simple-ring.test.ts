import { toRows } from '@hull/geom/internal';
import { expect, test } from 'vitest';
import { simpleRing } from '../src/write/sphere/simple-ring';

test('leaves a simple ring as it is', () => {
  const ring = [0, 0, 4, 0, 4, 1, 4, 3, 1, 3];
  expect(simpleRing(ring)).toBe(ring);
});

test.each([
  ['crosses itself', [0, 0, 1, 1e-13, 2, -1e-13, 3, 0, 2, 0, 1, 0]],
  ['is on a meridian', [180, 1, 180, 3, 180, 2]],
  ['is on a pole', [10, 90, 50, 90, 20, 90]],
  ['is one place', [5, 5, 5, 5, 5, 5]],
])('redraws a ring that %s as two chains, one strictly north of the other', (_, flat) => {
  const ring = toRows(simpleRing(flat), 2);
  const [south, north] = [ring.slice(0, ring.length / 2), ring.slice(ring.length / 2).reverse()];
  expect(south.length).toBeGreaterThan(1);
  for (const [k, [longitude, latitude]] of south.entries()) {
    expect(longitude).toBeGreaterThan(south[k - 1]?.[0] ?? -181);
    expect(north[k][0]).toBe(longitude);
    expect(north[k][1]).toBeGreaterThan(latitude);
    expect(longitude <= 180 && north[k][1] <= 90).toBe(true);
  }
});

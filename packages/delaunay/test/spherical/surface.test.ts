import { surfaceOf } from '@hull/core/internal';
import { MemoryBudget, seededRandom, toRows } from '@hull/geom/internal';
import { expect, test } from 'vitest';
import { areaFromCenters, CellAreas } from '../../src/spherical/area';
import { Centers } from '../../src/spherical/centers';
import { Directions } from '../../src/spherical/directions';
import { LocalFrame } from '../../src/spherical/local-frame';
import { surfaceByProjection } from '../../src/spherical/projection';
import { delaunaySurface, flipToDelaunay } from '../../src/spherical/surface';

const random = seededRandom(3);
const patch = (count: number, size: number): number[] =>
  Array.from({ length: 2 * count }, () => 40 + size * (random() - 0.5));
const directionsOf = (places: number[]) => new Directions(Float64Array.from(places));
const trianglesOf = (corners: Uint32Array): string[] =>
  toRows(corners, 3)
    .map((row) => String(row.map((_, k) => row[(row.indexOf(Math.min(...row)) + k) % 3])))
    .sort();
const hullOf = (directions: Directions) => trianglesOf(surfaceOf(directions, new MemoryBudget()).facets);

test('flips mend the projected triangles of a grid whose ties are broken in the last digits', () => {
  const grid = Array.from({ length: 100 }, (_, k) => [k % 10, Math.floor(k / 10)]).flat();
  const directions = directionsOf([...grid.map((x) => 1 + x / 64 + 1e-13 * random()), -100, -30]);
  const surface = surfaceByProjection(directions, new MemoryBudget(), undefined);
  if (!surface) throw new Error('The projection was refused.');
  expect(trianglesOf(surface.simplices)).not.toEqual(hullOf(directions));
  flipToDelaunay(directions, surface, new MemoryBudget());
  expect(trianglesOf(surface.simplices)).toEqual(hullOf(directions));
});

test.each([90, 1, 1e-6, 1e-10, 1e-12])('gives the facets of the hull for a cluster %d degrees wide', (size) => {
  for (const places of [patch(40, size), [...patch(40, size), ...patch(3, 90)]]) {
    const directions = directionsOf(places);
    expect(trianglesOf(delaunaySurface(directions, new MemoryBudget(), undefined).simplices)).toEqual(
      hullOf(directions),
    );
  }
});

test.each([
  [5, true],
  [0.1, true],
  [1e-6, false],
])('measures a cell in a patch %d degrees wide from its centers, if they have the digits', (size, hasDigits) => {
  const hexagon = [0, 1, 2, 3, 4, 5].flatMap((k) => [40 + size * Math.cos(k), 40 + size * Math.sin(k)]);
  const directions = directionsOf([40, 40, ...hexagon]);
  const frame = new LocalFrame(directions);
  const surface = delaunaySurface(directions, new MemoryBudget(), undefined);
  const rows = toRows(surface.simplices, 3);
  const ring = [1, 2, 3, 4, 5, 6];
  const star = ring.map((site) => rows.findIndex((row) => [0, site, (site % 6) + 1].every((v) => row.includes(v))));
  const area = areaFromCenters(new Centers(directions, frame, surface, 0), star, 6);
  expect(area / new CellAreas(directions, frame).of(0, ring, 6)).toEqual(
    hasDigits ? expect.closeTo(1, 10) : Number.NaN,
  );
});

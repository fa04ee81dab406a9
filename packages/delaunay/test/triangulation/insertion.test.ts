import {
  exactDeterminant,
  exactDot,
  findFlat,
  generatePoints,
  MemoryBudget,
  seededRandom,
  signOf,
  toIntegerRows,
} from '@hull/geom/internal';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { HilbertCurve } from '../../src/insertion/hilbert';
import { Tetrahedra } from '../../src/insertion/tetrahedra';
import { PlanePredicates } from '../../src/predicates/plane';
import { SpacePredicates } from '../../src/predicates/space';
import { Triangulation } from '../../src/triangulation';
import { faultsOf } from './certify';
import { draw, HARD, integerSphere, mapped, type Rows } from './inputs';

const determinantSign = (rows: bigint[][]) => signOf(exactDeterminant(rows.map((row) => [1n, ...row])));

describe.each([2, 3])('in %i dimensions', (dimension) => {
  afterEach(() => vi.restoreAllMocks());

  it('the curve steps from each cell to one beside it', () => {
    const curve = new HilbertCurve(dimension);
    const position = ([x, y, z = 0]: number[]) => curve.position(x, y, z);
    // The first cells test the last levels of the curve, and the coarse cells its first levels.
    for (const stride of [1, curve.side / 16]) {
      const cells = draw('lattice', 16 ** dimension, dimension);
      const keys = new Map(cells.map((cell) => [cell, position(cell.map((x) => x * stride))]));
      cells.sort((a, b) => Number(keys.get(a)) - Number(keys.get(b)));
      const steps = cells.slice(1).map((cell, i) => Math.hypot(...cell.map((x, k) => x - cells[i][k])));
      expect(new Set(steps)).toEqual(new Set([1]));
    }
  });

  it.each(['a lattice', 'a lattice of tenths', 'a turned lattice', 'a rounded sphere', 'a thin slab'])(
    'the predicates agree with integers on %s',
    (name) => {
      const points = HARD[name](27, dimension);
      const { rows } = toIntegerRows(points);
      const coordinates = new Float64Array(points.flat());
      const plane = new PlanePredicates(coordinates);
      const space = new SpacePredicates(coordinates);
      const random = seededRandom(1);
      for (let trial = 0; trial < 1000; trial++) {
        const picks = Array.from({ length: dimension + 2 }, () => Math.floor(random() * points.length));
        const [a, b, c, d, e] = picks;
        const actual =
          dimension === 2
            ? [plane.orientation(a, b, c), plane.inCircle(a, b, c, d)]
            : [space.orientation(a, b, c, d), space.inSphere(a, b, c, d, e)];
        const lifted = picks.map((i) => [...rows[i], -exactDot(rows[i], rows[i])]);
        expect(actual).toEqual([determinantSign(picks.slice(0, -1).map((i) => rows[i])), determinantSign(lifted)]);
      }
    },
  );

  const LARGE: Record<string, (count: number) => Rows> = {
    'uniform points': (n) => draw('cube', n, dimension),
    'a lattice': (n) => draw('lattice', n, dimension),
    'nested clusters': (n) => draw('cube', n, dimension).map((row, i) => row.map((x) => x * 1e-9 ** (i % 3))),
    'a thin slab': (n) => mapped(draw('cube', n, dimension), (x, axis) => (axis === 0 ? x * 1e-6 : x)),
    'a line and a few points': (n) => [
      ...Array.from(generatePoints('cube', n, 1), (t) => new Array(dimension).fill(t)),
      ...draw('cube', dimension, dimension, 2),
    ],
  };

  it.each(Object.keys(LARGE))('walks stay short on %s', (name) => {
    const { prototype } = dimension === 2 ? PlanePredicates : SpacePredicates;
    const orientation = vi.spyOn(prototype, 'orientation');
    expect(delaunay(LARGE[name](4096)).omitted.length).toBe(0);
    expect(orientation.mock.calls.length / 4096).toBeLessThan(dimension === 2 ? 16 : 60);
  });
});

it('fills a cavity that takes in the whole triangulation', () => {
  const shell = integerSphere(3, 341);
  const sites = delaunay([...shell, [0, 0, 0]]);
  const points = { coordinates: sites.points, dimension: 3, count: sites.pointCount };
  const tetrahedra = new Tetrahedra(points, findFlat(points).simplex, new MemoryBudget());
  const order = new Uint32Array(points.count).map((_, i) => i);
  for (const point of order) tetrahedra.insert(point);
  const triangulation = new Triangulation(sites, tetrahedra.store.compact(4, order));
  expect(triangulation.simplexCount).toBe(2 * shell.length - 4);
  expect(faultsOf(triangulation)).toEqual([]);
});

// These tests run the kernel's source as it stands, as JavaScript, so that they can reach its parts.
import {
  exactDeterminant,
  exactDot,
  findFlat,
  generatePoints,
  seededRandom,
  signOf,
  toIntegerRows,
} from '@hull/geom/internal';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { delaunay } from '../../src/delaunay';
import * as kernel from '../../src/insertion/kernel';
import { cellsPerAxis, hilbertPosition, hilbertTable } from '../../src/insertion/kernel/hilbert';
import * as plane from '../../src/insertion/kernel/plane-signs';
import * as space from '../../src/insertion/kernel/space-signs';
import { resetTies } from '../../src/insertion/kernel/ties';
import { AdaptiveSigns } from '../../src/predicates/adaptive-signs';
import { Triangulation } from '../../src/triangulation';
import { faultsOf } from './certify';
import { draw, HARD, integerSphere, mapped, type Rows } from './inputs';

let signs: AdaptiveSigns;
vi.mock('../../../set/src/kernel/calls', () => ({ claimMemory: () => {} }));
vi.mock('../../src/insertion/kernel/calls', () => ({
  adaptiveOrientation: (...sites) => signs.adaptiveOrientation(...sites),
  adaptiveInSphere: (...sites) => signs.adaptiveInSphere(...sites),
}));

/** Loads some rows, in the kernel's order or else in their own. */
function load(points: Rows, sorted: boolean) {
  const dimension = points[0].length;
  kernel.resetMemory();
  kernel.beginSites(dimension, points.length).set(points.flat());
  kernel.sortSites();
  if (!sorted) {
    kernel.siteCoordinates().set(points.flat());
    kernel.siteNames().set([...points.keys()]);
  }
  resetTies();
  signs = new AdaptiveSigns(dimension, kernel.siteCoordinates);
}

function insertAll(dimension: number, count: number) {
  kernel.startMesh(...findFlat({ coordinates: kernel.siteCoordinates(), dimension, count }).simplex);
  kernel.insertSites(0, count);
}

const determinantSign = (rows: bigint[][]) => signOf(exactDeterminant(rows.map((row) => [1n, ...row])));

describe.each([2, 3])('in %i dimensions', (dimension) => {
  afterEach(() => vi.restoreAllMocks());

  it('the curve steps from each cell to one beside it', () => {
    const table = hilbertTable(dimension);
    const position = ([x, y, z = 0]: number[]) => hilbertPosition(table, dimension, x, y, z);
    // The first cells test the last levels of the curve, and the coarse cells its first levels.
    for (const stride of [1, cellsPerAxis(dimension) / 16]) {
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
      load(points, false);
      const random = seededRandom(1);
      for (let trial = 0; trial < 1000; trial++) {
        const picks = Array.from({ length: dimension + 2 }, () => Math.floor(random() * points.length));
        const [a, b, c, d, e] = picks;
        const actual =
          dimension === 2
            ? [plane.turn(a, b, c), plane.inCircle(a, b, c, d)]
            : [space.orientation(a, b, c, d), space.inSphere(a, b, c, d, e)];
        const lifted = picks.map((i) => [...rows[i], -exactDot(rows[i], rows[i])]);
        expect(actual.map((x) => Math.sign(x) + 0)).toEqual([
          determinantSign(picks.slice(0, -1).map((i) => rows[i])),
          determinantSign(lifted),
        ]);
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
    const points = LARGE[name](4096);
    const orientation = dimension === 2 ? vi.spyOn(plane, 'turn') : vi.spyOn(space, 'orientation');
    load(points, true);
    insertAll(dimension, points.length);
    expect(orientation.mock.calls.length / 4096).toBeGreaterThan(1);
    expect(orientation.mock.calls.length / 4096).toBeLessThan(dimension === 2 ? 16 : 60);
  });
});

it('fills a cavity that takes in the whole triangulation', () => {
  const shell = integerSphere(3, 341);
  const points = [...shell, [0, 0, 0]];
  load(points, false);
  insertAll(3, points.length);
  const count = kernel.numberCells();
  expect(count).toBe(2 * shell.length - 4);
  const batch = kernel.newBatch(count);
  const copy = (ofVertices) => batch.slice(0, kernel.copyBatch(0, ofVertices));
  const connectivity = { simplices: new Uint32Array(copy(true)), neighbors: copy(false) };
  expect(faultsOf(new Triangulation(delaunay(points), connectivity))).toEqual([]);
});

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dot, MemoryBudget, seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, test } from 'vitest';
import { Lattice } from '../../src/periodic/lattice';
import { patternOf } from '../../src/periodic/pattern';
import { periodicVoronoi } from '../../src/periodic/periodic-voronoi';
import { proveCells } from '../../src/periodic/rounds';
import { voronoi } from '../../src/voronoi/voronoi';
import { draw, mapped, type Rows } from '../triangulation/inputs';

const box = (...sides: number[]): Rows => sides.map((side, k) => sides.map((_, axis) => (axis === k ? side : 0)));
const inCell = (fractions: Rows, lattice: Rows): Rows =>
  fractions.map((row) => row.map((_, axis) => row.reduce((sum, f, k) => sum + f * lattice[k][axis], 0)));

function scattered(count: number, lattice: Rows, seed = 1): Rows {
  const random = seededRandom(seed);
  return inCell(
    Array.from({ length: count }, () => lattice.map(() => random())),
    lattice,
  );
}

const SKEWED_2D = [
  [1.3, 0.2],
  [0.5, 0.9],
];
const SKEWED_3D = [
  [1.1, 0.1, -0.2],
  [0.4, 0.9, 0.1],
  [-0.3, 0.35, 1.2],
];
const FCC = [
  [0, 0, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
  [0.5, 0.5, 0],
];

/** The cells, checked to fill the lattice's cell and to agree on their faces. */
function tiling(points: Rows, options: Parameters<typeof periodicVoronoi>[1]) {
  const diagram = periodicVoronoi(points, options);
  const cells = diagram.cells();
  expect(cells.reduce((sum, cell) => sum + (cell?.volume ?? 0), 0) / diagram.volume).toBeCloseTo(1, 9);
  const pairs = cells.flatMap((cell) => (cell ? Array.from(cell.neighbors, (other) => [cell.site, other]) : []));
  expect(pairs.map(String).sort()).toEqual(pairs.map(([a, b]) => `${b},${a}`).sort());
  return cells;
}

/** The cells of the middle copy among very many. */
function byBruteForce(points: Rows, lattice: Rows, weights?: number[]) {
  const dimension = lattice.length;
  const shifts = inCell(
    mapped(draw('lattice', 5 ** dimension, dimension), (x) => (x > 2 ? x - 5 : x)),
    lattice,
  );
  const images = shifts.flatMap((shift) => mapped(points, (x, axis) => x + shift[axis]));
  const diagram = voronoi(images, { weights: weights && shifts.flatMap(() => weights) });
  return points.map((_, site) => diagram.cell(site));
}

describe('periodicVoronoi', () => {
  test.each([
    [1, SKEWED_2D],
    [2, SKEWED_2D],
    [200, SKEWED_2D],
    [1, SKEWED_3D],
    [3, SKEWED_3D],
    [60, SKEWED_3D],
  ])('gives %i sites the cells that they have among very many images', (count, lattice) => {
    const random = seededRandom(count);
    const points = scattered(count, lattice);
    for (const weights of [undefined, points.map(() => 0.05 * random())]) {
      const expected = byBruteForce(points, lattice, weights);
      for (const [site, cell] of tiling(points, { lattice, weights }).entries()) {
        const truth = expected[site];
        expect(cell === null).toBe(truth === null);
        if (!cell || !truth) continue;
        expect(cell.volume / truth.volume).toBeCloseTo(1, 8);
        expect([...(cell.centroid ?? [])]).toEqual([...(truth.centroid ?? [])].map((x) => expect.closeTo(x, 9)));
        expect([...cell.neighbors].sort()).toEqual([...truth.neighbors].map((image) => image % count).sort());
      }
    }
  });

  test('puts each cell and its faces round the point as it was given, however far off', () => {
    const near = mapped(scattered(12, box(1, 2, 3)), (x) => Math.round(x * 1024) / 1024);
    const far = near.map((row, site) => row.map((x, axis) => x + 6 * (axis - 1) * (-8) ** site));
    const expected = tiling(near, { lattice: box(1, 2, 3) });
    for (const [site, cell] of tiling(far, { lattice: box(1, 2, 3) }).entries()) {
      expect(cell?.volume).toBe(expected[site]?.volume);
      expect(cell?.faces.map((face) => face.neighbor)).toEqual([...(cell?.neighbors ?? [])]);
      for (const { equation, vertices } of cell?.faces ?? []) {
        expect(dot(far[site], equation) + equation[3]).toBeLessThan(0);
        const corner = toRows(cell?.vertices ?? [], 3)[vertices[0]];
        expect(Math.abs(dot(corner, equation) + equation[3])).toBeLessThan(1e-14 * 8 ** (site + 1));
      }
    }
  });

  test('gives the same cells for any basis of the lattice', () => {
    const points = scattered(20, box(1, 1, 1));
    const expected = tiling(points, { lattice: box(1, 1, 1) }).map((cell) => expect.closeTo(cell?.volume ?? 0, 13));
    const cells = tiling(points, {
      lattice: [
        [1e6 + 1, 1e3, 0],
        [1e3, 1, 0],
        [-77, 3e5, -1],
      ],
    });
    expect(cells.map((cell) => cell?.volume)).toEqual(expected);
  });

  test.each([
    ['a square', [[0.3, 0.7]], box(0.1, 0.1), 4, 4],
    [
      'a hexagon',
      [[0, 0]],
      [
        [1, 0],
        [0.5, Math.sqrt(3) / 2],
      ],
      6,
      6,
    ],
    ['a cube', [[0.1, 0.2, 0.3]], box(3.615, 3.615, 3.615), 6, 8],
    ['a rhombic dodecahedron', mapped(FCC, (x) => 3.615 * x), box(3.615, 3.615, 3.615), 12, 14],
    ['one from the primitive cell', [[0, 0, 0]], mapped(FCC.slice(1), (x) => 0.1 * x), 12, 14],
    [
      'a truncated octahedron',
      [
        [0, 0, 0],
        [1.435, 1.435, 1.435],
      ],
      box(2.87, 2.87, 2.87),
      14,
      24,
    ],
  ])('sees the ties of a crystal whose cell is %s', (_, points, lattice, faces, corners) => {
    for (const cell of tiling(points, { lattice })) {
      expect([cell?.neighbors.length, cell?.vertices.length]).toEqual([faces, corners * lattice.length]);
    }
  });

  test.each([0.1, 3.615])('under a tolerance, sees the ties of a turned crystal of spacing %d', (spacing) => {
    const turn = [
      [2, -1, 2],
      [2, 2, -1],
      [-1, 2, 2],
    ].map((row) => row.map((x) => (spacing * x) / 3));
    const corners = draw('lattice', 27, 3);
    const points = inCell(
      corners.flatMap((corner) => mapped(FCC, (x, axis) => x + corner[axis] + 0.123)),
      turn,
    );
    for (const cell of tiling(points, { lattice: mapped(turn, (x) => 3 * x), tolerance: 'auto' })) {
      expect([cell?.neighbors.length, cell?.vertices.length]).toEqual([12, 3 * 14]);
    }
  });

  test('under a tolerance, merges sites that are near across the wall', () => {
    const points = [[1e-7, 0.3], [0.5, 0.5], [1 - 1e-7, 0.3], ...scattered(300, box(1, 1))];
    const cells = tiling(points, { lattice: box(1, 1), tolerance: 1e-6 });
    expect(cells.flatMap((cell, site) => (cell ? [] : [site]))).toEqual([2]);
  });

  test.each([
    [[1.5, 1.5, 0, 0.5, 1, 1], [1, 0, 2.221, 1], 2],
    [[-0.295, -0.145, -0.676, -0.218, 0.72, -0.972, -0.389, -0.85, 0.572], [1, 0, 0, 0.401, 1, 0, 0.287, 0.144, 1], 3],
  ])('under a tolerance, merges all the images of a vertex alike: %#', (points, lattice, dimension) => {
    tiling(toRows(points, dimension), { lattice, tolerance: 0.05 });
  });

  test('under a tolerance, closes the cells of a few sites that are nearly on a grid', () => {
    const points = toRows([1.504, 0.001, 0.501, 1.503, 1.003, 1.002, 1.501, 1.001, 1.003], 3);
    tiling(points, { lattice: box(1, 1, 1), tolerance: 0.002 });
  });

  test('takes an image of an earlier point for a repeat', () => {
    const points = [
      [0, 0.25],
      [0.5, 0.5],
      [1, 0.25],
      [-2.5, 7.5],
      [0.75, 0],
    ];
    expect(tiling(points, { lattice: box(1, 1) }).map((cell) => cell?.site)).toEqual([0, 1, undefined, undefined, 4]);
  });

  test.each([
    ['a cluster in a void', mapped(scattered(300, box(1, 1, 1)), (x) => 0.01 * x - 0.005), box(1, 1, 1)],
    ['a slab in a vacuum', scattered(400, box(10, 10, 1)), box(10, 10, 50)],
    ['sites in one plane', scattered(200, box(1, 1, 0)), box(1, 1, 1)],
    ['sites on one line', scattered(100, box(1, 0)), box(1, 1)],
    ['a needle of a cell', scattered(7, box(0.1, 0.1, 1e8)), box(0.1, 0.1, 1e8)],
    ['a sheet of a cell', scattered(50, box(1e3, 1e3, 1e-3)), box(1e3, 1e3, 1e-3)],
    ['a tiny cell', scattered(50, box(1e-100, 2e-100, 1e-100)), box(1e-100, 2e-100, 1e-100)],
    ['a huge cell', scattered(50, box(1e150, 2e150)), box(1e150, 2e150)],
  ])('finds enough images for %s', (_, points, lattice) => {
    expect(tiling(points, { lattice }).every((cell) => cell?.bounded)).toBe(true);
  });

  test('lets a heavy site reach across the wall, far beyond the first margin', () => {
    const points = [[0.2, 0.5], ...scattered(2000, box(1, 1))];
    const weights = points.map((_, site) => (site === 0 ? 0.1 : 0));
    const expected = byBruteForce(points, box(1, 1), weights).map((cell) => expect.closeTo(cell?.volume ?? 0, 12));
    expect(tiling(points, { lattice: box(1, 1), weights }).map((cell) => cell?.volume ?? 0)).toEqual(expected);
  });

  test('adds few images, even to a slab in a vacuum', () => {
    const imagesPerSite = (points: Rows, sides: Rows): number => {
      const pattern = patternOf(
        new Lattice(sides.map((row) => Float64Array.from(row))),
        Float64Array.from(points.flat()),
        undefined,
      );
      const { rounds } = proveCells(pattern, 0, new MemoryBudget(), undefined);
      return rounds.reduce((sum, round) => sum + round.images.sites.length, 0) / points.length;
    };
    expect(imagesPerSite(scattered(1e4, box(1, 1, 1)), box(1, 1, 1))).toBeLessThan(2);
    expect(imagesPerSite(scattered(1e4, box(1, 1, 1)), box(1, 1, 3))).toBeLessThan(8);
  });

  test('gives a cell to every point that is further than its resolution from the others', () => {
    const lattice = box(1, 1, 1);
    const { resolution } = periodicVoronoi([], { lattice });
    expect(resolution).toBeLessThan(4e-15);
    const pairs = (gap: number): Rows =>
      scattered(4, lattice).flatMap(([x, y, z]) => [
        [x, y, z],
        [x + gap, y, z],
      ]);
    expect(tiling(pairs(1.1 * resolution), { lattice })).not.toContain(null);
    expect(tiling(pairs(resolution / 30), { lattice })).toContain(null);
  });

  test('refuses a box too small for its images, and does not search for ever', () => {
    expect(() => periodicVoronoi([[0, 0]], { lattice: box(2e-323, 2e-323) })).toThrow(/range of doubles/);
  });

  test('shows the parts that a cell lists on first use to spreading and cloning', () => {
    const diagram = periodicVoronoi(scattered(30, SKEWED_3D), { lattice: SKEWED_3D });
    const cell = diagram.cells()[7];
    expect(structuredClone(diagram.cells())[7]).toEqual({ ...diagram.cell(7) });
    expect({ ...cell }.vertices).toHaveLength(3 * (2 * (cell?.neighbors.length ?? 0) - 4));
  });

  test('answers no points, and survives JSON', () => {
    expect(periodicVoronoi([], { lattice: box(1, 1) }).cells()).toEqual([]);
    const json = JSON.parse(JSON.stringify(periodicVoronoi([0, 0], { lattice: [2, 0, 0, 3] })));
    expect(json).toMatchObject({ lattice: box(2, 3), cells: [{ site: 0, volume: 6, neighbors: [0, 0, 0, 0] }] });
  });

  test.each([
    [undefined, /'lattice' is missing/],
    [{ lattice: [1, 1, 1] }, /has 3 numbers/],
    [
      {
        lattice: [
          [1, 2],
          [2, 4],
        ],
      },
      /lie in one line/,
    ],
    [
      {
        lattice: [
          [1, 0],
          [0, Number.NaN],
        ],
      },
      /Row 1 of option 'lattice'/,
    ],
    [{ lattice: box(1, 1, 1), dimension: 2 }, /in 3-d, but the points are in 2-d/],
    [{ lattice: box(1, 1), weights: [1, 2] }, /2 numbers for 1 point/],
    [{ lattice: box(1, 1), tolerance: 0.5 }, /repeats every 1/],
    [{ lattice: box(1, 1), memoryLimit: 100 }, /memoryLimit/],
  ])('refuses the options %j', (options, message) => {
    expect(() => periodicVoronoi([[0, 0]], options as never)).toThrow(message);
  });

  test.skipIf(spawnSync('voro++', ['--version']).error).each([false, true])(
    'agrees with voro++ -p (radii: %s)',
    (hasRadii) => {
      const random = seededRandom(5);
      const points = scattered(2000, box(3, 4, 5));
      const radii = points.map(() => (hasRadii ? 0.15 * random() : 0));
      const folder = mkdtempSync(join(tmpdir(), 'hull-'));
      const file = join(folder, 'sites');
      writeFileSync(
        file,
        points.map((row, site) => [site, ...row, ...(hasRadii ? [radii[site]] : [])].join(' ')).join('\n'),
      );
      spawnSync('voro++', ['-p', ...(hasRadii ? ['-r'] : []), '-c', '%i %v %s', '0', '3', '0', '4', '0', '5', file]);
      const rows = readFileSync(`${file}.vol`, 'utf8').trim().split('\n');
      rmSync(folder, { recursive: true });

      const cells = tiling(points, { lattice: box(3, 4, 5), weights: radii.map((radius) => radius * radius) });
      expect(cells.filter(Boolean).length).toBe(rows.length);
      for (const [site, volume, faces] of rows.map((row) => row.split(' ').map(Number))) {
        // voro++ prints six digits.
        expect((cells[site]?.volume ?? 0) / volume).toBeCloseTo(1, 4);
        expect(cells[site]?.neighbors.length).toBe(faces);
      }
    },
  );
});

import { spawnSync } from 'node:child_process';
import { seededRandom } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { clipCells } from '../../src/clipping/clip-cells';
import { voronoi } from '../../src/voronoi/voronoi';
import { rotate } from '../constraints/inputs';

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const L_SHAPE = [
  [
    [0, 0],
    [4, 0],
    [4, 2],
    [2, 2],
    [2, 4],
    [0, 4],
    [0, 0],
  ],
];
const areas = (cells) => cells.map((cell) => cell?.volume ?? null);
const signedArea = (ring) => ring.slice(1).reduce((sum, [x, y], k) => sum + (ring[k][0] * y - ring[k][1] * x) / 2, 0);

describe('clipCells', () => {
  it('cuts open cells to a concave outline, closed or not, in either winding, with or without altitudes', () => {
    const diagram = voronoi([
      [1, 1],
      [3, 1],
      [1, 3],
      [1, 1],
      [40, 40],
    ]);
    const [ring] = L_SHAPE;
    for (const polygons of [L_SHAPE, [L_SHAPE], [ring.slice(1).reverse()], [ring.map((p) => [...p, 7])]]) {
      const cells = clipCells(diagram, polygons);
      expect(areas(cells)).toEqual([4, 4, 4, null, null]);
      expect([...cells[1].centroid]).toEqual([3, 1]);
    }
  });

  it('gives a cell its holes and islands, in closed rings that wind as GeoJSON asks', () => {
    const polygons = [[box(0, 0, 10, 10), box(1, 1, 4, 4)], [box(2, 2, 3, 3)], [box(-3, 0, -2, 1)]];
    const [left, right] = clipCells(
      voronoi([
        [0, 5],
        [10, 5],
      ]),
      polygons,
    );
    expect(left.polygons.map((rings) => rings.map(signedArea)).sort()).toEqual([[1], [1], [50, -9]]);
    expect([left.volume, right.volume]).toEqual([43, 50]);
    for (const ring of left.polygons.flat()) expect(ring.at(-1)).toEqual(ring[0]);
  });

  it('takes the union of polygons that touch or overlap', () => {
    const [cell] = clipCells(voronoi([[0, 0]]), [[box(0, 0, 2, 2)], [box(1, 1, 3, 3)], [box(-1, 0, 0, 2)]]);
    expect([cell.volume, cell.polygons.length]).toEqual([9, 1]);
  });

  it("keeps to the diagram's own bounds, halfspaces and weights", () => {
    const sites = [
      [1, 1],
      [3, 1],
    ];
    const square = [box(0, 0, 4, 4)];
    expect(areas(clipCells(voronoi(sites, { bounds: { min: [1, -9], max: [9, 1] } }), square))).toEqual([1, 2]);
    expect(areas(clipCells(voronoi(sites, { bounds: { min: [50, 50], max: [51, 51] } }), square))).toEqual([
      null,
      null,
    ]);
    expect(areas(clipCells(voronoi(sites, { clip: [[1, 1, -4]] }), square))).toEqual([6, 2]);
    expect(areas(clipCells(voronoi(sites, { weights: [4, 0] }), square))).toEqual([12, 4]);
  });

  it("keeps to the diagram's tolerance, so that the cells of a rotated grid are squares", () => {
    const sites = grid(5).map((point) => rotate(point));
    const cells = clipCells(voronoi(sites, { tolerance: 'auto' }), [box(-1, -1, 5, 5).map((point) => rotate(point))]);
    expect(cells.map(({ polygons }) => polygons.flat(2).length)).toEqual(sites.map(() => 5));
    expect(cells[0].volume).toBeCloseTo(2.25, 12);
  });

  it('answers where there are no sites or no area', () => {
    expect(clipCells(voronoi([]), L_SHAPE)).toEqual([]);
    for (const polygons of [
      [],
      [[]],
      [[[1, 1]]],
      [
        [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
      ],
    ]) {
      expect(
        clipCells(
          voronoi([
            [0, 0],
            [1, 0],
          ]),
          polygons,
        ),
      ).toEqual([null, null]);
    }
  });

  it.each([1e-150, 1e150])('works at a scale of %s', (scale) => {
    const scaled = (points) => points.map((point) => point.map((x) => x * scale));
    const cells = clipCells(
      voronoi(
        scaled([
          [1, 1],
          [3, 1],
          [1, 3],
        ]),
      ),
      L_SHAPE.map(scaled),
    );
    for (const { volume } of cells) expect(volume / scale / scale).toBeCloseTo(4, 12);
    expect(cells[1].centroid[0] / scale).toBeCloseTo(3, 12);
  });

  it.each([
    [1e300, 1e-250],
    [1e-300, 1e220],
    [8e307, 8e307],
  ])('finds the centroid when the axes have the scales %s and %s', (across, up) => {
    const polygons = L_SHAPE.map((ring) => ring.map(([x, y]) => [(x - 2) * across, (y - 2) * up]));
    const [{ centroid }] = clipCells(voronoi([[0, 0]]), polygons);
    expect([centroid[0] / across, centroid[1] / up]).toEqual([expect.closeTo(-1 / 3, 12), expect.closeTo(-1 / 3, 12)]);
  });

  it('names what is wrong with its arguments', () => {
    const diagram = voronoi([[0, 0]]);
    expect(() => clipCells(voronoi([[0, 0, 0]]), L_SHAPE)).toThrow(/only 2-d cells/);
    expect(() => clipCells(diagram.cells(), L_SHAPE)).toThrow(/result of voronoi/);
    expect(() => clipCells(diagram, { type: 'Polygon' })).toThrow(/coordinates of a GeoJSON Polygon/);
    expect(() =>
      clipCells(diagram, [
        [
          [0, 0],
          [1, Number.NaN],
        ],
      ]),
    ).toThrow(/Position 1 in ring 0 of polygon 0/);
  });
});

const GEOS_CHECK = `
import json, sys
from shapely.geometry import MultiPolygon, Polygon
from shapely.ops import unary_union
from shapely.validation import explain_validity
for name, region, cells in json.load(sys.stdin):
    whole = unary_union([Polygon(rings[0], rings[1:]) for rings in region])
    shapes = [MultiPolygon([(rings[0], rings[1:]) for rings in cell['polygons']]) for cell in cells]
    for shape, cell in zip(shapes, cells):
        if not shape.is_valid: print(name, explain_validity(shape))
        elif abs(shape.area - cell['volume']) > 1e-8: print(name, 'area', cell['site'])
        elif shape.area > 1e-6 and not whole.buffer(1e-6).contains(shape): print(name, 'outside', cell['site'])
    if abs(sum(shape.area for shape in shapes) / whole.area - 1) > 1e-9: print(name, 'does not tile')
`;
const PYTHON = ['/usr/bin/python3', 'python3'].find((name) => spawnSync(name, ['-c', 'import shapely']).status === 0);

const grid = (size) => Array.from({ length: size * size }, (_, i) => [i % size, Math.floor(i / size)]);
const star = (random, radius) =>
  Array.from({ length: 40 }, (_, k) => rotate([radius * (1 + random()), 0], (k * Math.PI) / 20).map((x) => x + 3));

/** Sites and a region, each hard in its own way. */
const MAPS = {
  'random sites in a star with a hole': (random) => [
    Array.from({ length: 150 }, () => [8 * random() - 1, 8 * random() - 1]),
    [[star(random, 1.5), star(random, 0.5)], [star(random, 0.2)]],
  ],
  'a grid whose cell walls the outline follows': () => [grid(6), [[box(0.5, 0.5, 4.5, 3.5), box(1.5, 1.5, 2.5, 2.5)]]],
  'the same, rotated': (random) => {
    const angle = random();
    const turned = (points) => points.map((point) => rotate(point, angle));
    return [turned(grid(6)), [[box(0.5, 0.5, 4.5, 3.5), box(1.5, 1.5, 2.5, 2.5)].map(turned)]];
  },
  'a rotated grid': (random) => {
    const angle = random();
    return [grid(8).map((point) => rotate(point, angle)), [[star(random, 2)]]];
  },
  'sites all but on a line': (random) => [Array.from({ length: 9 }, (_, k) => rotate([k, 0])), [[star(random, 2)]]],
  'sites all but on a circle': (random) => [
    Array.from({ length: 30 }, () => rotate([1, 0], 7 * random()).map((x) => x + 3)),
    [[star(random, 2)]],
  ],
  'a checkerboard': () => [grid(3), grid(4).flatMap(([x, y]) => ((x + y) % 2 ? [] : [[box(x, y, x + 1, y + 1)]]))],
};

describe.each(Object.keys(MAPS))('the clipped cells of %s', (name) => {
  const cases = () =>
    [1, 2, 3, 4].map((seed) => {
      const [sites, region] = MAPS[name](seededRandom(seed));
      return { seed, sites, region, cells: clipCells(voronoi(sites), region).filter(Boolean) };
    });

  it('have no corner nearer to another site than to their own', () => {
    for (const { sites, cells } of cases()) {
      const excesses = cells.flatMap(({ site, polygons }) =>
        polygons.flat(2).map(([x, y]) => {
          const distances = sites.map((other) => Math.hypot(other[0] - x, other[1] - y));
          return distances[site] - Math.min(...distances);
        }),
      );
      expect(Math.abs(Math.max(...excesses))).toBeLessThan(1e-12);
    }
  });

  it.skipIf(!PYTHON)('are valid in GEOS and tile the region (needs Shapely)', () => {
    const input = JSON.stringify(cases().map(({ seed, region, cells }) => [seed, region, cells]));
    const { stdout, stderr } = spawnSync(PYTHON, ['-c', GEOS_CHECK], { input, encoding: 'utf8' });
    expect(stdout + stderr).toBe('');
  });
});

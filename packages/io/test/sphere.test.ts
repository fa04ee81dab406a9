import { spawnSync } from 'node:child_process';
import { sphericalVoronoi } from '@hull/delaunay';
import { seededRandom } from '@hull/geom/internal';
import { describe, expect, test } from 'vitest';
import { type WriteOptions, writeResult } from '../src';

type Rows = number[][];
const PYTHON = '/usr/bin/python3';
const range = <T>(count: number, at: (k: number) => T): T[] => Array.from({ length: count }, (_, k) => at(k));

function scattered(count: number, seed = 1): Rows {
  const random = seededRandom(seed);
  return range(count, () => [360 * random() - 180, (Math.asin(2 * random() - 1) * 180) / Math.PI]);
}

const geometries = (sites: Rows, part: WriteOptions['part']) =>
  JSON.parse([...writeResult(sphericalVoronoi(sites), 'geojson', { part })].join('')).features.map(
    (feature: { geometry: unknown }) => feature.geometry,
  );

const ringsOf = ({ type, coordinates }: { type: string; coordinates: Rows[] & Rows[][] }): Rows[] =>
  type === 'Polygon' ? coordinates : coordinates.flat();

/** Positive for a closed ring that runs counter-clockwise. */
const flatArea = (ring: Rows): number =>
  ring.slice(1).reduce((sum, [x, y], k) => sum + ((ring[k][0] - x) * (ring[k][1] + y - 2 * ring[0][1])) / 2, 0);

const OCTAHEDRON = [
  [0, 90],
  [0, -90],
  [0, 0],
  [90, 0],
  [180, 0],
  [-90, 0],
];
const INPUTS: Record<string, Rows> = {
  'one site': [[3, 4]],
  'two sites': [
    [10, 20],
    [100, -5],
  ],
  'the poles': [
    [0, 90],
    [0, -90],
  ],
  'two sites parted by the antimeridian': [
    [170, 10],
    [-170, 10],
  ],
  'two sites parted by another meridian': [
    [10, 10],
    [50, 10],
  ],
  'the equator': range(8, (k) => [45 * k, 0]),
  'the equator, with an edge on the antimeridian': range(4, (k) => [90 * k + 45, 0]),
  'a meridian': range(5, (k) => [180, 30 * k - 60]),
  'a parallel': range(5, (k) => [72 * k, 60]),
  'an octahedron': OCTAHEDRON,
  'a graticule': range(5, (row) => range(8, (k) => [45 * k, 30 * row - 60])).flat(),
  'a patch across the antimeridian': scattered(30).map(([x, y]) => [180 + x / 50, 50 + y / 50]),
  'a patch round a pole': scattered(30).map(([x, y]) => [x, -89 + y / 100]),
  'sites that are nearly in line': range(30, (k) => [k - 15, 50 + Math.cos(k - 15) / 1e4 - (k - 15) ** 2 / 233]),
  'many sites': scattered(300),
  ...Object.fromEntries(range(10, (seed) => [`a few sites, draw ${seed}`, scattered(3 + (seed % 4), seed + 1)])),
};

describe('GeoJSON of the sphere', () => {
  test.each(Object.entries(INPUTS))('tiles the map with counter-clockwise cells for %s', (_, sites) => {
    const rings: Rows[] = geometries(sites, 'cells').flatMap(ringsOf);
    expect(Math.min(...rings.map(flatArea))).toBeGreaterThan(0);
    expect(rings.flat().filter(([x, y]) => !(Math.abs(x) <= 180 && Math.abs(y) <= 90))).toEqual([]);
    expect(rings.reduce((sum, ring) => sum + flatArea(ring), 0)).toBeCloseTo(360 * 180, 2);
  });

  test.each([OCTAHEDRON, scattered(100)])('tiles the map with triangles', (...sites) => {
    const rings: Rows[] = geometries(sites, 'triangles').flatMap(ringsOf);
    expect(rings.reduce((sum, ring) => sum + Math.abs(flatArea(ring)), 0)).toBeCloseTo(360 * 180, 2);
  });

  test('writes cells and triangles that are nanometers from a pole', () => {
    const sites = [
      ...range(4, (k) => [90 * k + 10, 90 - (k + 1) * 3e-14]),
      [0, 90],
      [135, -90],
      [45, 45],
      [90, -45],
      [-100, 0],
    ];
    for (const part of ['cells', 'triangles'] as const) {
      const rings: Rows[] = geometries(sites, part).flatMap(ringsOf);
      expect(rings.reduce((sum, ring) => sum + Math.abs(flatArea(ring)), 0)).toBeCloseTo(360 * 180, 0);
    }
  });

  test('cuts a hull in two at the antimeridian, and bends its sides along their arcs', () => {
    const [hull] = geometries(
      [
        [178, 50],
        [-178, 50],
        [-178, 54],
        [178, 54],
      ],
      'hull',
    );
    expect(ringsOf(hull).map(flatArea)).toEqual([expect.closeTo(8, 2), expect.closeTo(8, 2)]);
    const middle = (Math.atan(Math.tan((50 * Math.PI) / 180) / Math.cos((2 * Math.PI) / 180)) * 180) / Math.PI;
    expect(ringsOf(hull).flat()).toContainEqual([-180, expect.closeTo(middle, 12)]);
  });

  test('writes a hull without area as a point or as segments', () => {
    expect(geometries([[5, 6]], 'hull')).toEqual([{ type: 'Point', coordinates: [5, 6] }]);
    const segments = (sites: Rows) =>
      geometries(sites, 'hull').map((line: { coordinates: Rows }) => line.coordinates.flat());
    expect(
      segments([
        [170, 0],
        [-170, 0],
      ]),
    ).toEqual([
      [170, 0, 180, 0],
      [-180, 0, -170, 0],
    ]);
    expect(
      segments([
        [10, 80],
        [-170, 70],
      ]),
    ).toEqual([
      [10, 80, 10, 90],
      [-170, 90, -170, 70],
    ]);
  });

  test.skipIf(spawnSync(PYTHON, ['-c', 'import shapely']).status !== 0)('is valid in GEOS, by shapely', () => {
    const slivers = [1e-7, 1e-12, 1e-13].flatMap((size): [string, Rows][] => [
      [`${size} degrees round a pole`, scattered(5).map(([x, y]) => [x, 90 - (size * Math.abs(y)) / 90])],
      [`${size} degrees along the antimeridian`, scattered(5).map(([x, y]) => [180 + (size * x) / 180, y / 9])],
      [`${size} degrees across`, scattered(5).map(([x, y]) => [180 + (size * x) / 180, 10 + (size * y) / 90])],
    ]);
    const all = [...Object.entries(INPUTS), ...slivers].flatMap(([name, sites]) =>
      (['cells', 'triangles', 'hull'] as const).map((part) => [`${part} of ${name}`, geometries(sites, part)]),
    );
    const script = `import json, sys
from shapely.geometry import shape
print(json.dumps([name for name, shapes in json.load(sys.stdin) if not all(shape(each).is_valid for each in shapes)]))`;
    expect(
      JSON.parse(spawnSync(PYTHON, ['-c', script], { input: JSON.stringify(all), encoding: 'utf8' }).stdout),
    ).toEqual([]);
  });
});

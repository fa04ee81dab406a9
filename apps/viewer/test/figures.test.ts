import { generatePoints } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { JOBS } from '../src/compute/jobs';
import { cutLayers } from '../src/stage/cut';

const of = (dimension: number, coordinates: ArrayLike<number>) => ({
  name: 'points',
  dimension,
  coordinates: Float64Array.from(coordinates),
});

const AWKWARD = {
  'no points': of(0, []),
  'one point': of(3, [1, 2, 3]),
  'one point twice, far away': of(2, [1e30, 5, 1e30, 5]),
  'numbers on a line': of(1, [3, 1, 4, 1.5]),
  'collinear points': of(3, [0, 0, 0, 1, 1, 1, 3, 3, 3]),
  'a polygon in space': of(3, [0, 0, 5, 2, 0, 5, 2, 2, 5, 0, 2, 5, 1, 0.5, 5]),
  'a line in 5-d': of(5, [0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 2, 4, 6, 8, 10]),
  'huge numbers': of(
    2,
    generatePoints('cube', 20, 2).map((x) => x * 1.7e308),
  ),
  'tiny numbers': of(
    3,
    generatePoints('cube', 20, 3).map((x) => x * 1e-300),
  ),
  'points in 5-d': of(5, generatePoints('ball', 20, 5)),
};

describe.each(['hull', 'enclose', 'box', 'alpha', 'delaunay', 'voronoi'] as const)('the %s view', (view) => {
  // The page does not offer colliders above 3-d.
  const offered = Object.entries(AWKWARD).filter(([, { dimension }]) => dimension <= 3 || !/enclose|box/.test(view));
  it.each(offered)('draws %s at finite places', (_, dataset) => {
    const { layers, notes } = JOBS.draw(dataset, view);
    expect(layers.length + notes.length).toBeGreaterThan(0);
    for (const { positions, index = positions.subarray(0, positions.length / 3).keys() } of layers) {
      const corners = [...index].flatMap((corner) => [0, 1, 2].map((axis) => positions[3 * corner + axis]));
      expect(corners.filter((x) => !Number.isFinite(x))).toEqual([]);
    }
  });
});

it.each([
  [3, 12],
  [4, 32],
])('draws a %i-cube with its %i edges and no diagonal', (dimension, edges) => {
  const { layers } = JOBS.draw(of(dimension, generatePoints('lattice', 2 ** dimension, dimension)), 'hull');
  expect(layers.find(({ style }) => style === 'edge')?.index).toHaveLength(2 * edges);
});

it('keeps points apart that single precision would merge', () => {
  const { positions } = JOBS.place(of(2, [1e12, 1e12, 1e12 + 1, 1e12 + 2]));
  expect([...positions]).toEqual([-0.5, -1, 0, 0.5, 1, 0]);
});

it('projects without distortion points that span three dimensions of six', () => {
  const solid = generatePoints('cube', 50, 3);
  const { positions } = JOBS.place(
    of(
      6,
      [...solid].flatMap((x) => [x, -x]),
    ),
  );
  const gap = (flat: ArrayLike<number>, i: number) => Math.hypot(...[0, 1, 2].map((k) => flat[3 * i + k] - flat[k]));
  for (let i = 2; i < 50; i++)
    expect(gap(positions, i) / gap(positions, 1)).toBeCloseTo(gap(solid, i) / gap(solid, 1), 4);
});

it.each(['hull', 'delaunay', 'voronoi'] as const)('draws the %s of few and awkward places on a globe', (view) => {
  for (const places of [
    [5, 5],
    [0, 90, 0, -90],
    [0, 0, 120, 0, -120, 0],
    [0, 0, 180, 0, 90, 0, 0, 90],
    [1, 1, 2, 1, 1, 2],
  ]) {
    const { layers } = JOBS.draw(of(2, places), view, { sphere: true });
    expect(layers.map(({ positions }) => positions.every(Number.isFinite))).toEqual(layers.map(() => true));
  }
});

it('gives crowded points less room than scattered ones', () => {
  const crowd = generatePoints('cube', 100, 2).map((x) => x / 100);
  const { spacings } = JOBS.place(of(2, [...crowd, ...generatePoints('cube', 100, 2, 2)]));
  const median = (part: Float32Array) => part.toSorted()[50];
  expect(median(spacings.subarray(100)) / median(spacings.subarray(0, 100))).toBeGreaterThan(50);
});

it('cuts away whole cells, and their sites', () => {
  const { layers } = JOBS.draw(of(3, generatePoints('lattice', 27, 3)), 'voronoi');
  expect(cutLayers(layers, 0, 0.6).map(({ index }) => index?.length)).toEqual([18 * 36, 18 * 48, 18]);
});

it.each([
  ['a.off', 'OFF\n4 1 0\n0 0 0\n1 0 0\n1 1 0\n0 1 1\n4 0 1 2 3\n'],
  ['a.obj', 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 1\nf 1 2 3 4\n'],
  [
    'a.ply',
    'ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n' +
      'element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n1 0 0\n1 1 0\n0 1 1\n4 0 1 2 3\n',
  ],
])('reads the surface of %s with its points', async (name, text) => {
  const { coordinates, surface } = await JOBS.readFile(new File([text], name), {});
  expect([coordinates.length, surface?.index.length]).toEqual([12, 6]);
});

it('keeps the surface of an OBJ in map coordinates on its points, whichever way its faces count', async () => {
  const text = 'v 500000.01 5000000.02 0\nv 500001.03 5000000.04 0\nv 500000.05 5000001.06 1\nf 1/1 2/1 \\\n -1/1\n';
  const { coordinates, surface } = await JOBS.readFile(new File([text], 'site.obj'), {});
  expect(surface).toEqual({ coordinates, index: Uint32Array.of(0, 1, 2) });
});

it.each([
  ['a.off', 'OFF\n3 1 0\n0 0 0 1 0 0\n0 1 1\n3 0 1 2\n'],
  ['a.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 1\nf 1 2 9\n'],
])('says so when it cannot make out the surface of %s, and keeps the points', async (name, text) => {
  const { coordinates, surface, notes } = await JOBS.readFile(new File([text], name), {});
  expect([coordinates.length, surface, notes?.at(-1)]).toEqual([9, undefined, expect.stringContaining('not drawn')]);
});

it('stretches the picture of points in unlike units, and not their measures', () => {
  const dataset = of(3, [0, 0, 7, 2, 0, 7, 2, 4000, 7]);
  expect(JOBS.place(dataset).isNarrow).toBe(true);
  expect([...JOBS.place(dataset, { stretch: true }).positions]).toEqual([-1, -1, 0, 1, -1, 0, 1, 1, 0]);
  expect(JOBS.draw(dataset, 'hull', { stretch: true }).facts).toEqual(JOBS.draw(dataset, 'hull').facts);
});

it('centers the globe when a few places lie far from the rest', () => {
  const { globeCenter } = JOBS.place(of(2, [...generatePoints('cube', 50, 2), 170, 10]), { sphere: true });
  expect(globeCenter?.map(Math.abs)).toEqual(new Float32Array(3));
});

it.each([
  [2, ['geojson', 'svg', 'csv', 'json']],
  [3, ['obj', 'stl', 'ply', 'csv', 'json']],
] as const)('saves every view of %i-d points in every format that it offers', (dimension, formats) => {
  const dataset = of(dimension, generatePoints('ball', 30, dimension));
  for (const format of formats) {
    for (const view of ['hull', 'enclose', 'box', 'alpha', 'delaunay', 'voronoi'] as const) {
      expect.soft(() => JOBS.save(dataset, view, {}, format), `${view} as ${format}`).not.toThrow();
      if (dimension === 3 || /enclose|box|alpha/.test(view)) continue;
      expect.soft(() => JOBS.save(dataset, view, { sphere: true }, format), `round ${view} as ${format}`).not.toThrow();
    }
  }
});

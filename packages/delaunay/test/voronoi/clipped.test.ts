import { seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { voronoi } from '../../src';
import { cellAt, expectClose, expectSoundFaces, expectTrueCells } from './check';
import { ascending, boxAround, cube, dot, FAMILIES, grid, minus, sitesOf, sum, times } from './sites';

describe.each(FAMILIES)('on %s sites', (family) => {
  it.each([
    [1, 6],
    [2, 14],
    [3, 5],
  ])('cells in %i-d have their true volume and centroid', (dimension, count) => {
    const points = sitesOf(family, count, dimension);
    expectTrueCells({ points, bounds: boxAround(points) });
  });

  it.each([
    [2, 120],
    [3, 40],
    [4, 8],
  ])('cells in %i-d tile the box, and each distinct site has one', (dimension, count) => {
    const points = sitesOf(family, count, dimension, 2);
    const bounds = boxAround(points);
    const cells = voronoi(points, { bounds }).cells();
    const keys = points.map(String);
    expect(cells.map((cell) => cell !== null)).toEqual(keys.map((key, i) => keys.indexOf(key) === i));
    const box = minus(bounds.max, bounds.min).reduce((a, b) => a * b);
    expect(sum(cells.map((cell) => cell?.volume ?? 0)) / box).toBeCloseTo(1, 11);
    expectSoundFaces(cells, dimension);
  });
});

describe.each([
  [2, 12],
  [3, 6],
])('in %i-d', (dimension, count) => {
  const random = seededRandom(dimension);

  it('weights give the true power cells, and hidden sites none', () => {
    const points = sitesOf('uniform', count, dimension);
    const weights = times(count, () => random() - 0.5);
    expectTrueCells({ points, weights, bounds: cube(-0.5, 1.5, dimension) });
    expect(voronoi(points, { weights, bounds: cube(0, 1, dimension) }).cells()).toContain(null);
  });

  it.each([1, 2, 3, 4, 5, 6])('tied weights on a lattice give the true power cells (seed %i)', (seed) => {
    for (const family of ['lattice', 'collinear', 'flat'] as const) {
      const points = sitesOf(family, count, dimension, seed);
      const weights = points.map((point) => dot(point, point) - Math.floor(2 * random()));
      expectTrueCells({ points, weights, bounds: cube(-2, 2, dimension), furthest: seed > 4 });
    }
  });

  it.each(['uniform', 'lattice', 'collinear'] as const)('furthest-site cells of %s sites are true', (family) => {
    const points = sitesOf(family, count, dimension);
    expectTrueCells({ points, furthest: true, bounds: boxAround(points) });
  });

  it('a convex region cuts cells truly, with sites outside it too', () => {
    const clip = times(3, () => times(dimension, () => random() - 0.5)).map((a) => [...a, -sum(a) / 2 - 0.05]);
    expectTrueCells({ points: sitesOf('uniform', count, dimension), clip, bounds: cube(0, 1, dimension) });
  });

  it('a small box far from every site is shared truly', () => {
    const points = sitesOf('nearly cospherical', count, dimension).map((point) => point.map((x) => x * 1e12));
    expectTrueCells({ points, bounds: cube(-1e-3, 1e-3, dimension) });
  });

  it('a box far thinner than it is long is shared truly', () => {
    const { min, max } = cube(-1e100, 1e100, dimension);
    const bounds = { min: min.with(0, 0), max: max.with(0, 1e-150) };
    expectTrueCells({ points: sitesOf('uniform', 4, dimension), bounds });
  });

  it.each([1e-200, 1e-310, 1e200, 1e307])('the cells keep their shape at a scale of %d', (size) => {
    const scale = 2 ** Math.round(Math.log2(size));
    const points = sitesOf('uniform', count, dimension).map((point) => point.map((x) => Math.round(x * 999) / 128 - 4));
    const plain = voronoi(points, { bounds: cube(-9, 9, dimension) });
    const scaled = points.map((point) => point.map((x) => x * scale));
    for (const cell of voronoi(scaled, { bounds: cube(-9 * scale, 9 * scale, dimension) }).cells()) {
      const model = cellAt(plain, cell?.site ?? -1);
      expect(ascending(cell?.neighbors ?? [])).toEqual(ascending(model.neighbors));
      expectClose(cell?.centroid?.map((x) => x / scale) ?? [], [...(model.centroid ?? [])], 1e-9);
      expectSoundNormals(cell?.faces.map((face) => [...face.equation.slice(0, dimension)]) ?? []);
    }
  });

  it('adjacent cells give a shared vertex the very same coordinates', () => {
    const diagram = voronoi(sitesOf('uniform', 80, dimension), { bounds: cube(0, 1, dimension) });
    const cornersOf = (site: number, other: number) => {
      const { vertices, faces } = cellAt(diagram, site);
      const rows = toRows(vertices, dimension);
      return Array.from(faces.find((face) => face.neighbor === other)?.vertices ?? [], (k) => `${rows[k]}`).sort();
    };
    for (let site = 0; site < 80; site++) {
      for (const other of cellAt(diagram, site).neighbors)
        expect(cornersOf(site, other)).toEqual(cornersOf(other, site));
    }
  });

  it('a grid has unit cubes for cells, and no neighbors across their corners', () => {
    const points = grid(4, dimension);
    for (const [site, cell] of voronoi(points, { bounds: cube(-0.5, 3.5, dimension) })
      .cells()
      .entries()) {
      const beside = [...points.keys()].filter((i) => Math.hypot(...minus(points[i], points[site])) === 1);
      expect(ascending(cell?.neighbors ?? [])).toEqual(beside);
      expect(cell?.vertices.length).toBe(dimension * 2 ** dimension);
      expect(cell?.faces.map((face) => face.area)).toEqual(times(2 * dimension, () => 1));
      expectClose([cell?.volume ?? 0, ...(cell?.centroid ?? [])], [1, ...points[site]]);
    }
  });
});

function expectSoundNormals(normals: number[][]) {
  expect(normals.length).toBeGreaterThan(2);
  for (const normal of normals) expect(Math.hypot(...normal)).toBeCloseTo(1, 12);
}

it('2-d cells run counter-clockwise, with face k from vertex k', () => {
  for (const cell of voronoi(sitesOf('uniform', 60, 2), { bounds: cube(0, 1, 2) }).cells()) {
    const ring = toRows(cell?.vertices ?? [], 2);
    const next = (k: number) => (k + 1) % ring.length;
    const area = sum(ring.map(([x, y], k) => x * ring[next(k)][1] - y * ring[next(k)][0])) / 2;
    expect(area).toBeCloseTo(cell?.volume ?? NaN, 12);
    expect(cell?.faces.map((face) => [...face.vertices])).toEqual(ring.map((_, k) => [k, next(k)]));
  }
});

it('3-d faces run counter-clockwise seen from outside', () => {
  const points = [...sitesOf('uniform', 40, 3).map((point) => point.map((x) => x * 3)), ...grid(4, 3)];
  for (const cell of voronoi(points, { bounds: cube(-1, 4, 3) }).cells()) {
    const rows = toRows(cell?.vertices ?? [], 3);
    const cones = cell?.faces.flatMap(({ vertices: [first, ...rest] }) =>
      rest.slice(1).map((last, k) => {
        const [a, b, c] = [rows[first], rows[rest[k]], rows[last]];
        return dot(a, [b[1] * c[2] - b[2] * c[1], b[2] * c[0] - b[0] * c[2], b[0] * c[1] - b[1] * c[0]]) / 6;
      }),
    );
    expect(sum(cones ?? [])).toBeCloseTo(cell?.volume ?? NaN, 10);
  }
});

it('cells in 4-d have their true volume and centroid', () => {
  expectTrueCells({ points: sitesOf('lattice', 4, 4), bounds: cube(0, 3, 4) });
});

it.each([5, 8])('cells tile a box in %i-d', (dimension) => {
  const cells = voronoi(sitesOf('lattice', 11 - dimension, dimension), { bounds: cube(0, 3, dimension) }).cells();
  expect(sum(cells.map((cell) => cell?.volume ?? 0)) / 3 ** dimension).toBeCloseTo(1, 11);
});

it('a cell that only touches the region is null, and the face there is the edge of the region', () => {
  const diagram = voronoi([0, 1, 2, 1], { dimension: 2, bounds: { min: [0, 0], max: [1, 2] } });
  expect(diagram.cell(1)).toBeNull();
  expect(cellAt(diagram, 0).faces.map((face) => face.neighbor)).toEqual([-1, -1, -1, -1]);
});

it('a centroid stays in a box as narrow as doubles allow', () => {
  const bounds = { min: [5e-324], max: [1e-323] };
  expect([5e-324, 1e-323]).toContain(cellAt(voronoi([[0]], { bounds }), 0).centroid?.[0]);
});

it('a region without an interior leaves every cell null', () => {
  const points = grid(3, 2);
  for (const clip of [
    [1, 0, 0, -1, 0, 1],
    [1, 0, -1, -1, 0, 1],
    [0, 0, 1],
  ]) {
    expect(voronoi(points, { clip }).cells()).toEqual(points.map(() => null));
  }
});

it('repeated and trivial rows of a region change nothing', () => {
  const bounds = cube(0, 2, 2);
  const clip = [1, 0, -2, 2, 0, -4, 1, 1, -4, 0, 0, 0, 0, 0, -1];
  expect(voronoi(grid(3, 2), { bounds, clip }).cells()).toEqual(voronoi(grid(3, 2), { bounds }).cells());
});

it('a site with a thousand neighbors, in a region with three hundred sides, has its cell', () => {
  const circle = (count: number) => times(count, (k) => [Math.cos, Math.sin].map((f) => f((2 * Math.PI * k) / count)));
  const cell = cellAt(voronoi([[0, 0], ...circle(1000)]), 0);
  expect(cell.neighbors.length).toBe(1000);
  expect(cell.volume).toBeCloseTo(250 * Math.tan(Math.PI / 1000), 9);
  const disc = cellAt(voronoi([[0, 0]], { clip: circle(300).map((normal) => [...normal, -1]) }), 0);
  expect(disc.volume).toBeCloseTo(300 * Math.tan(Math.PI / 300), 9);
});

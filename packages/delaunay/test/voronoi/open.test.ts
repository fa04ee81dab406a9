import { seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { voronoi } from '../../src';
import { cellAt, expectClose } from './check';
import { ascending, dot, grid, minus, sitesOf, times } from './sites';

it('five sites with far vertices have five cells, the open ones with rays', () => {
  const points = [
    [245.059986986012, 10.971011721360075],
    [320.49044143557785, 10.970258360366753],
    [239.79023081978914, 13.108487516946218],
    [263.38325791238833, 12.93241352743668],
    [219.53334398353175, 13.346107628161008],
  ];
  const diagram = voronoi(points);
  for (const site of points.keys()) {
    const cell = cellAt(diagram, site);
    const summary = [cell.bounded, cell.rays.length, cell.volume === Infinity, cell.centroid === null];
    expect(summary).toEqual(site === 2 ? [true, 0, false, false] : [false, 4, true, true]);
    expect(cell.vertices.every((x) => diagram.vertices.includes(x))).toBe(true);
  }
});

it('four sites in 3-d have one vertex and four open cells', () => {
  const diagram = voronoi([1, 0, 1, 0, 1, 2, 0, 0, 1.4, 3, 2, 1], { dimension: 3 });
  expect(diagram.vertexCount).toBe(1);
  const summary = diagram.cells().map((cell) => [cell?.bounded, cell?.vertices, cell?.rays.length, cell?.faces.length]);
  expect(summary).toEqual(times(4, () => [false, diagram.vertices, 9, 3]));
});

describe.each([1, 2, 3, 4])('in %i-d', (dimension) => {
  const random = seededRandom(dimension);
  const families = ['uniform', 'lattice', 'collinear', 'flat'] as const;
  const regions = [[], [times(dimension + 1, (k) => (k === dimension ? -20 : k + 1))]];

  it.each(families)('cells of %s sites reach exactly as far as their sites are nearest, or furthest', (family) => {
    const points = sitesOf(family, 14, dimension);
    for (const [furthest, clip] of regions.flatMap((clip) => [[false, clip] as const, [true, clip] as const])) {
      const cells = voronoi(points, { furthest, clip }).cells();
      const score = (x: number[], site: number) => Math.hypot(...minus(x, points[site])) * (furthest ? -1 : 1);
      for (const cell of cells.filter((cell) => cell !== null)) {
        const [vertices, rays, lines] = [cell.vertices, cell.rays, cell.lines].map((flat) => toRows(flat, dimension));
        for (const step of [
          times(dimension, () => 0),
          ...rays,
          ...lines,
          ...lines.map((line) => line.map((x) => -x)),
        ]) {
          const places = vertices.map((vertex) => vertex.map((x, k) => x + 100 * step[k]));
          const excess = places.flatMap((x) => points.map((_, other) => score(x, cell.site) - score(x, other)));
          expect(Math.max(...excess, ...clip.flatMap((row) => places.map((x) => dot([...x, 1], row))))).toBeLessThan(
            1e-8,
          );
        }
      }
      // Whatever belongs to a site lies within the support of its cell, in any direction that the cell is closed in.
      for (const x of times(40, () => times(dimension, () => 40 * random() - 20))) {
        if (clip.some((row) => dot([...x, 1], row) > 0)) continue;
        const scores = points.map((_, site) => score(x, site));
        const cell = cells[scores.indexOf(Math.min(...scores))];
        const heights = (flat?: Float64Array) => toRows(flat ?? [], dimension).map((row) => dot(row, x));
        const isOpen = heights(cell?.rays).some((h) => h > 0) || heights(cell?.lines).some((h) => Math.abs(h) > 1e-9);
        expect(isOpen || Math.max(...heights(cell?.vertices)) > dot(x, x) - 1e-6).toBe(true);
      }
    }
  });

  it('one site owns all of space', () => {
    const site = times(dimension, (k) => k + 0.5);
    const diagram = voronoi([site, site]);
    const axes = times(dimension, (i) => times(dimension, (k) => Number(i === k)));
    expect(diagram.cell(0)?.toJSON()).toMatchObject({ vertices: [site], rays: [], lines: axes, faces: [] });
    expect([diagram.cell(1), diagram.ridges]).toEqual([null, []]);
  });

  it('the simplices of a grid cube share one vertex', () => {
    const diagram = voronoi(grid(3, dimension));
    const centers = grid(2, dimension).map((corner) => corner.map((x) => x + 0.5));
    const vertices = toRows(diagram.vertices, dimension);
    expectClose(
      vertices
        .map((vertex) => vertex.map((x) => +x.toFixed(9)))
        .sort()
        .flat(),
      centers.sort().flat(),
    );
    expectClose(diagram.triangulation.circumcenters, Array.from(diagram.vertexOfSimplex, (k) => vertices[k]).flat());
    expect(diagram.ridges.length).toBe(dimension * 2 * 3 ** (dimension - 1));
  });
});

it('a weight that squeezes a cell flat leaves it null, and its neighbors meet', () => {
  const points = grid(3, 2);
  const diagram = voronoi(points, { weights: points.map(([x]) => (x === 1 ? -1 : 0)) });
  expect(diagram.cells().map((cell) => cell === null)).toEqual(points.map(([x]) => x === 1));
  expect(ascending(cellAt(diagram, 3).neighbors)).toEqual([0, 5, 6]);
});

it('a cell with a vertex beyond the range of doubles has its true centroid, or an infinite one', () => {
  // The cell of the origin is a triangle with its base on y = -1/2 and its tip at (0, (w² + h²) / 2h).
  const cellOf = (w: number, h: number) => cellAt(voronoi([0, 0, 0, -1, -w, h, w, h], { dimension: 2 }), 0);
  const { vertices, centroid } = cellOf(2 ** 513, 2);
  expect(vertices).toContain(Infinity);
  expect((centroid?.[1] ?? NaN) / 2 ** 1023).toBeCloseTo(2 / 3, 12);
  expect(Math.abs(centroid?.[0] ?? NaN)).toBeLessThan(1e-12 * 2 ** 512);
  expect(cellOf(2 ** 600, 2).centroid?.[1]).toBe(Infinity);
});

it('a site one ulp off a circle splits its vertex', () => {
  const square = (corner: number) => voronoi([0, 0, 1, 0, 0, 1, 1, corner], { dimension: 2 });
  expect([square(1).vertexCount, square(1).ridges.length]).toEqual([1, 4]);
  expect([square(1 + 2 ** -52).vertexCount, square(1 + 2 ** -52).ridges.length]).toEqual([2, 5]);
});

it('an open 2-d cell comes in along its first ray and leaves along its second', () => {
  const cell = cellAt(voronoi([0, 0, 2, 0, 0, 2], { dimension: 2 }), 0).toJSON();
  expect(cell).toMatchObject({
    vertices: [[1, 1]],
    rays: [
      [0, -1],
      [-1, 0],
    ],
    neighbors: [1, 2],
  });
  expect(cell.faces).toEqual([
    { neighbor: 1, vertices: [0], rays: [0], equation: [1, 0, -1], area: Infinity },
    { neighbor: 2, vertices: [0], rays: [1], equation: [0, 1, -1], area: Infinity },
  ]);
});

it('a site in the middle of a hull edge has one ray for both its open faces', () => {
  const cell = cellAt(voronoi(grid(3, 2)), 1).toJSON();
  expect(cell).toMatchObject({
    vertices: [
      [1.5, 0.5],
      [0.5, 0.5],
    ],
    rays: [[0, -1]],
    neighbors: [2, 4, 0],
  });
  expect(cell.faces.map((face) => face.area)).toEqual([Infinity, 1, Infinity]);
});

it('collinear sites have strips, along orthonormal lines', () => {
  const diagram = voronoi([0, 0, 0, 1e-30, 2, 2, 2 * 1e-30, 4, 4], { dimension: 3 });
  const [a, b] = toRows(diagram.lines, 3);
  expectClose([dot(a, a), dot(b, b), dot(a, b), dot(a, [0, 1, 1]), dot(b, [0, 1, 1])], [1, 1, 0, 0, 0]);
  expect(cellAt(diagram, 1)).toMatchObject({ bounded: false, rays: new Float64Array(0), lines: diagram.lines });
  expect(diagram.ridges.map(({ sites, bounded }) => [...sites, bounded])).toEqual([
    [0, 1, false],
    [1, 2, false],
  ]);
});

it('an open region closes only the cells that it shuts in', () => {
  const diagram = voronoi(grid(3, 2), { bounds: { min: [-Infinity, 0], max: [Infinity, Infinity] } });
  expect(diagram.cells().map((cell) => cell?.volume)).toEqual(
    times(9, () => Infinity)
      .with(1, 0.5)
      .with(4, 1),
  );
});

it('a ridge is the face that its two cells share', () => {
  const diagram = voronoi(sitesOf('uniform', 30, 3));
  const rows = toRows(diagram.vertices, 3);
  for (const { sites, vertices, rays, bounded } of diagram.ridges) {
    const cell = cellAt(diagram, sites[0]).toJSON();
    const face = cell.faces[cell.neighbors.indexOf(sites[1])];
    expect(Array.from(vertices, (k) => rows[k])).toEqual(face.vertices.map((k) => cell.vertices[k]));
    expect(toRows(rays, 3)).toEqual(face.rays.map((k) => cell.rays[k]));
    expect(bounded).toBe(face.area < Infinity);
  }
  const pairs = diagram.ridges.map(({ sites: [a, b] }) => a * 30 + b);
  const fromCells = diagram
    .cells()
    .flatMap((cell, a) => [...(cell?.neighbors ?? [])].filter((b) => b > a).map((b) => a * 30 + b));
  expect(pairs).toEqual(ascending(fromCells));
});

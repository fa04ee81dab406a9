import { orientation } from '@hull/geom';
import { dot, seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { type Voronoi, voronoi } from '../../src';
import { draw, mapped, type Rows } from '../triangulation/inputs';
import { CRYSTALS, gridOf, motion, seeds, stored } from '../triangulation/rounded';
import { cellAt, expectSoundFaces } from './check';
import { cube, sum } from './sites';

/** All that must be the same for a rotated copy. */
function countsOf(diagram: Voronoi) {
  const { rank, vertexCount, dimension } = diagram;
  const cells = diagram.cells().map(
    (cell) =>
      cell && {
        vertices: cell.vertices.length / dimension,
        rays: cell.rays.length / dimension,
        neighbors: [...cell.neighbors].sort(),
        faces: cell.faces.map(({ neighbor, vertices, rays }) => [neighbor, vertices.length, rays.length].join()).sort(),
      },
  );
  return { rank, vertexCount, cells, ridges: diagram.ridges.map(({ sites, vertices }) => [...sites, vertices.length]) };
}

function expectSameWhenMoved(original: Rows, seedCount: number, dimension = original[0].length, box?: number[]) {
  const padded = original.map((row) => Array.from({ length: dimension }, (_, axis) => row[axis] ?? 0));
  const expected = countsOf(voronoi(padded, box && { bounds: cube(box[0], box[1], dimension) }));
  for (const seed of seeds(seedCount)) {
    const { move, basis } = motion(seed, dimension);
    const clip = box?.flatMap((level, k) =>
      basis.map((_, axis) => {
        const normal = basis.map((row) => (k === 0 ? -row[axis] : row[axis]));
        return [...normal, -dot(normal, move(normal.map(() => level)))];
      }),
    );
    const diagram = voronoi(stored(padded.map(move), seed), { dimension, clip, tolerance: 'auto' });
    expect(countsOf(diagram), `seed ${seed}`).toEqual(expected);
  }
}

const areMutual = (diagram: Voronoi) => {
  const cells = diagram.cells();
  return cells.every((cell) => !cell || cell.neighbors.every((other) => cells[other]?.neighbors.includes(cell.site)));
};

describe('with a tolerance, a rotated copy has the counts of its original', () => {
  it('for a square grid', () => expectSameWhenMoved(gridOf(6, 2), 30));
  it('for a grid in a tilted plane', () => expectSameWhenMoved(gridOf(4, 2), 10, 3));
  it('for points along a line', () => expectSameWhenMoved(gridOf(5, 1), 10, 2, [-1, 7]));
  it('for a 4-d grid', () => expectSameWhenMoved(gridOf(3, 4), 2));
  it.each(Object.keys(CRYSTALS))('for a %s crystal', (name) => expectSameWhenMoved(CRYSTALS[name](4), 4));
  it.each([
    [-0.5, 3.5],
    [0.5, 2.5],
    [0, 3],
    [-20, 20],
  ])('clipped from %d to %d', (low, high) => {
    expectSameWhenMoved(gridOf(4, 2), 10, 2, [low, high]);
    expectSameWhenMoved(CRYSTALS['face-centered'](3), 2, 3, [low, high]);
  });
});

describe('with a tolerance', () => {
  it.each([0.1, 3.615])('a face-centered crystal of spacing %d has rhombic dodecahedra', (spacing) => {
    const original = CRYSTALS['face-centered'](6);
    const points = mapped(original, (x) => (x * spacing) / 2);
    const diagram = voronoi(points, { tolerance: 'auto' });
    const cell = cellAt(
      diagram,
      original.findIndex((row) => row.join() === '3,3,2'),
    );
    expect([cell.neighbors.length, cell.vertices.length / 3]).toEqual([12, 14]);
    expect(cell.volume / spacing ** 3).toBeCloseTo(1 / 4, 12);
  });

  it('points round a circle meet in one vertex', () => {
    const circle = seeds(360).map((k) => [Math.cos((k * Math.PI) / 180), Math.sin((k * Math.PI) / 180)]);
    expect(voronoi(circle, { tolerance: 'auto' }).vertexCount).toBe(1);
  });

  it.each([2, 3])('noise well within it does not show in %i-d', (dimension) => {
    const random = seededRandom(1);
    const noisy = mapped(gridOf(4, dimension), (x) => x + 1e-4 * random());
    for (const bounds of [undefined, cube(-0.5, 3.5, dimension)]) {
      const diagram = voronoi(noisy, { bounds, tolerance: 1e-3 });
      expect(countsOf(diagram)).toEqual(countsOf(voronoi(gridOf(4, dimension), { bounds })));
    }
  });

  it.each([2, 3])('faces close up round each cell and wind outward in %i-d', (dimension) => {
    const points = gridOf(3, dimension).map(motion(15, dimension).move);
    const cells = voronoi(points, { bounds: cube(-4, 4, dimension), tolerance: 'auto' }).cells();
    expectSoundFaces(cells, dimension);
    for (const cell of cells.filter((each) => each !== null)) {
      const corners = toRows(cell.vertices, dimension);
      for (const [k, { vertices, equation }] of cell.faces.entries()) {
        const [a, b, c] = Array.from(vertices, (vertex) => corners[vertex]);
        if (dimension === 2) expect([...vertices]).toEqual([k, (k + 1) % corners.length]);
        const inner = a.map((x, axis) => x - equation[axis]);
        expect(orientation(dimension === 2 ? [inner, a, b] : [inner, a, b, c])).toBe(1);
      }
    }
  });

  it.each([1e-300, 1e-3, 0.03, 0.1, 0.4, 5])('of %d, cells tile and neighbors are mutual', (tolerance) => {
    for (const [dimension, count, reach] of [
      [1, 20, 1],
      [2, 150, 1],
      [2, 200, 0.7],
      [3, 30, 1],
    ]) {
      const points = draw('cube', count, dimension);
      const diagram = voronoi(points, { bounds: cube(-reach, reach, dimension), tolerance });
      expect(sum(diagram.cells().map((cell) => cell?.volume ?? 0))).toBeCloseTo((2 * reach) ** dimension, 9);
      expect([areMutual(diagram), areMutual(voronoi(points, { tolerance }))]).toEqual([true, true]);
    }
  });
});

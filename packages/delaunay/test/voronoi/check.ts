import { toRows } from '@hull/geom/internal';
import { expect } from 'vitest';
import { type Voronoi, type VoronoiCell, voronoi } from '../../src';
import { type Problem, trueCell } from './oracle';
import { dot, minus, sum } from './sites';

export const cellAt = (diagram: Voronoi, site: number) => diagram.cell(site) as VoronoiCell;

export function expectClose(actual: ArrayLike<number>, expected: number[], tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  const gaps = expected.map((x, k) => Math.abs(x - actual[k]));
  expect(Math.max(0, ...gaps), `${Array.from(actual)} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Faces close up round the cell, hold their vertices, and are the same seen from the other side. */
export function expectSoundFaces(cells: (VoronoiCell | null)[], dimension: number) {
  for (const cell of cells.filter((cell) => cell !== null)) {
    const vertices = toRows(cell.vertices, dimension);
    const reach = Math.max(...cell.vertices.map(Math.abs));
    const extent = Math.max(...vertices.flatMap((vertex) => minus(vertex, vertices[0]).map(Math.abs)));
    const tolerance = 1e-9 * extent + 1e-14 * reach;
    const shared = cell.faces.filter((face) => face.neighbor >= 0);
    expect(shared.map((face) => face.neighbor)).toEqual([...cell.neighbors]);
    for (const { neighbor, area } of shared) {
      const twin = cells[neighbor]?.faces.find((face) => face.neighbor === cell.site);
      expect(Math.abs((twin?.area ?? NaN) - area)).toBeLessThanOrEqual(1e-9 * area);
    }
    for (const { equation, vertices: corners } of cell.faces) {
      const heights = vertices.map((vertex) => dot([...vertex, 1], equation));
      expect(Math.max(...heights, ...Array.from(corners, (k) => -heights[k]))).toBeLessThanOrEqual(tolerance);
    }
    const flux = vertices[0].map((_, axis) => sum(cell.faces.map((face) => face.area * face.equation[axis])));
    expect(Math.max(...flux.map(Math.abs))).toBeLessThanOrEqual(1e-9 * sum(cell.faces.map((face) => face.area)));
  }
}

export function expectTrueCells(problem: Problem) {
  const { points, ...options } = problem;
  const cells = voronoi(points, options).cells();
  for (const [site, cell] of cells.entries()) {
    const truth = trueCell(problem, site);
    expect(cell === null, `whether cell ${site} is null`).toBe(truth === null);
    if (!cell || !truth) continue;
    expect(Math.abs(cell.volume - truth.volume), `volume ${site}`).toBeLessThanOrEqual(1e-9 * truth.volume);
    if (truth.volume === 0) continue;
    const offsets = cell.vertices.map((x, k) => Math.abs(x - truth.centroid[k % truth.centroid.length]));
    const tolerance = 1e-9 * Math.max(...offsets) + 1e-14 * Math.max(...truth.centroid.map(Math.abs));
    expectClose(cell.centroid ?? [], truth.centroid, tolerance);
  }
  expectSoundFaces(cells, points[0].length);
}

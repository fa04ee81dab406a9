import { expect, it } from 'vitest';
import { type VoronoiOptions, voronoi } from '../../src';
import { cellAt } from './check';
import { cube, grid, sitesOf, times } from './sites';

const bounds = cube(0, 1, 2);
const fault = (code: string, text: string) => expect.objectContaining({ code, message: expect.stringContaining(text) });

it('no points give an empty diagram', () => {
  for (const options of [{}, { bounds }, { bounds, dimension: 2, clip: [[1, 0, 0]] }]) {
    const empty = { rank: -1, vertexCount: 0, vertices: [], lines: [], ridges: [], cells: [] };
    expect(voronoi([], options).toJSON()).toMatchObject(empty);
  }
});

it('points and bounds may be objects', () => {
  const points = sitesOf('uniform', 9, 2);
  const objects = points.map(([x, y]) => ({ x, y }));
  const diagram = voronoi(objects, { bounds: { min: { x: 0, y: 0 }, max: { x: 1, y: 1 } } });
  expect(diagram.cells()).toEqual(voronoi(points, { bounds }).cells());
});

it('changing the input or a cell afterwards changes nothing', () => {
  const points = Float64Array.from(sitesOf('uniform', 20, 2).flat());
  const options = { dimension: 2, bounds: cube(0, 1, 2), clip: [[1, 1, -1.5]], weights: times(20, (k) => k / 999) };
  const expected = voronoi(points, options).toJSON();
  const diagram = voronoi(points, options);
  for (const cell of diagram.cells()) cell?.vertices.fill(0);
  for (const list of [points, options.bounds.max, options.clip[0], options.weights]) list.fill(0);
  expect(diagram.toJSON()).toEqual(expected);
});

it('a cell spreads, clones and serialises with its faces', () => {
  const cell = cellAt(voronoi(grid(3, 2)), 4);
  expect(structuredClone(cell)).toEqual({ ...cell });
  expect({ ...cell }.faces.length).toBe(4);
  expect(Object.keys(JSON.parse(JSON.stringify(cell))).sort()).toEqual(Object.keys(cell).sort());
});

it('cells can still be made after the buffer of one is transferred', () => {
  const diagram = voronoi(grid(3, 2));
  const { vertices } = cellAt(diagram, 4);
  const moved = structuredClone(vertices, { transfer: [vertices.buffer] });
  expect(cellAt(diagram, 4).vertices).toEqual(moved);
});

it.each([-1, 4, 0.5, NaN, '1'])('cell(%s) of four points is refused', (index) => {
  expect(() => voronoi(grid(2, 2)).cell(index as number)).toThrow(fault('INVALID_INPUT', 'from 0 to 3'));
});

it.each<[unknown, string]>([
  [{ bound: bounds }, "Unknown option 'bound'"],
  [{ bounds: [0, 0, 1, 1] }, '{ min: [0, 0], max: [1, 1] }'],
  [{ bounds: { min: [0, 0] } }, '{ min: [0, 0], max: [1, 1] }'],
  [{ bounds: cube(0, 1, 3) }, "'bounds.min' must have 2 coordinates"],
  [{ bounds: { min: [0, 0], max: [1, NaN] } }, "'bounds.max' has NaN as coordinate 1"],
  [{ bounds: { min: [0, 2], max: [1, 1] } }, 'from 2 to 1 on axis 1'],
  [{ bounds: { min: [1, 0], max: [1, 1] } }, 'from 1 to 1 on axis 0'],
  [{ clip: 3 }, 'an array of rows'],
  [
    {
      clip: [
        [1, 0, 0],
        [1, 0],
      ],
    },
    "Row 1 of option 'clip' has 2 coordinates where 3",
  ],
  [{ clip: [1, 0, 0, 1] }, "Row 1 of option 'clip'"],
  [{ clip: [[1, Infinity, 0]] }, 'Infinity as coordinate 1'],
  [{ weights: [1] }, '1 numbers for 4 points'],
])('the options %j are refused', (options, text) => {
  expect(() => voronoi(grid(2, 2), options as VoronoiOptions)).toThrow(fault('INVALID_OPTION', text));
});

it('a cell with more corners than memory allows is refused', () => {
  const site = (dimension: number) => [times(dimension, () => 0)];
  const refusal = fault('LIMIT_EXCEEDED', 'the corners of a clipped cell');
  expect(() => voronoi(site(40), { bounds: cube(-1, 1, 40) }).cell(0)).toThrow(refusal);
  const clip = times(16, (row) => times(9, (k) => (k === 8 ? -1 : k === row >> 1 ? (-1) ** row : 0)));
  expect(() => voronoi(site(8), { clip, memoryLimit: 5e5 }).cell(0)).toThrow(refusal);
});

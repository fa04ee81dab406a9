import { expect, it } from 'vitest';
import { clipCells, type VoronoiOptions, voronoi } from '../../src';
import { cube, sitesOf } from './sites';

/** Transfers every buffer that can be reached from a value. */
function transferAll(value: unknown): void {
  if (ArrayBuffer.isView(value)) {
    if (isAttached(value)) structuredClone(null, { transfer: [value.buffer as ArrayBuffer] });
  } else if (typeof value === 'object' && value !== null) {
    for (const part of Object.values(value)) transferAll(part);
  }
}

function isAttached({ buffer }: ArrayBufferView): boolean {
  try {
    return new Uint8Array(buffer).length >= 0;
  } catch {
    return false;
  }
}

it.each<[string, number[][], VoronoiOptions]>([
  ['open', sitesOf('uniform', 20, 2), {}],
  ['clipped', sitesOf('uniform', 20, 2), { bounds: cube(0, 1, 2) }],
  ['3-d', sitesOf('uniform', 12, 3), { bounds: cube(0, 1, 3) }],
  ['flat', sitesOf('uniform', 5, 1).map(([x]) => [x, 2 * x]), {}],
  ['merged', sitesOf('uniform', 20, 2), { tolerance: 0.01 }],
  ['nearly flat', sitesOf('uniform', 5, 1).map(([x]) => [x, x / 3]), { tolerance: 1e-6 }],
])(
  'transferring every array of %s cells harms neither the diagram nor the cells of other calls',
  (_, points, options) => {
    const expected = voronoi(points, options).toJSON();
    const diagram = voronoi(points, options);
    const [earlier, moved] = [diagram.cells(), diagram.cells()];
    transferAll([moved, diagram.cell(0), diagram.lines]);
    if (diagram.dimension === 2)
      transferAll(
        clipCells(diagram, [
          [
            [0, 0],
            [1, 0],
            [0, 1],
          ],
        ]),
      );
    expect(moved.filter((cell) => cell?.vertices.length)).toEqual([]);
    expect(diagram.toJSON()).toEqual(expected);
    expect(structuredClone(earlier)).toEqual(structuredClone(diagram.cells()));
    expect(earlier.map((cell) => cell?.toJSON() ?? null)).toEqual(expected.cells);
  },
);

it('transferring the empty rays of one cell does not reach all the cells of its call', () => {
  const cells = voronoi(sitesOf('uniform', 600, 2), { bounds: cube(0, 1, 2) }).cells();
  transferAll(cells[0]?.rays);
  expect(cells.filter((cell) => cell && isAttached(cell.rays)).length).toBeGreaterThan(400);
});

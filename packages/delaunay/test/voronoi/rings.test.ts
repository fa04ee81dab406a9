import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { MemoryBudget, toRows } from '@hull/geom/internal';
import { expect, it, vi } from 'vitest';
import { delaunay, voronoi } from '../../src';
import { BorderPolygon } from '../../src/voronoi/cell/border-polygon';
import { CellBuilder } from '../../src/voronoi/cell/cell-builder';
import { partsOf } from '../../src/voronoi/cell/from-shape';
import { Slab } from '../../src/voronoi/cell/slab';
import { Dual } from '../../src/voronoi/dual';
import { Region } from '../../src/voronoi/region';
import { coarse, draw, HARD, mapped, type Rows } from '../triangulation/inputs';
import { gridOf, seeds } from '../triangulation/rounded';
import { cellAt, expectClose } from './check';
import { cube } from './sites';

const python = (program: string, input = '') =>
  spawnSync('/usr/bin/python3', ['-c', program], { input, encoding: 'utf8' });
const COUNT_INVALID = `import json, sys, shapely.geometry as geometry
print(sum(not geometry.Polygon(ring).is_valid for ring in json.load(sys.stdin)))`;

it.skipIf(python('import shapely').status !== 0)('python3-shapely finds every ring of a turned grid valid', () => {
  const ringsOf = (points: Rows, low: number, high: number) =>
    voronoi(points, { bounds: cube(low, high, 2) })
      .cells()
      .flatMap((cell) => (cell ? [toRows(cell.vertices, 2)] : []));
  const text = readFileSync(new URL('../triangulation/fixtures/tilted-grid-3x3.txt', import.meta.url), 'utf8');
  const rings = ringsOf(toRows(text.trim().split(/\s+/).map(Number), 2), -5, 5);
  for (const degrees of seeds(90)) {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const turned = gridOf(6, 2).map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
    const offset = [0, 37.7, 5e6][degrees % 3];
    rings.push(
      ...ringsOf(turned, -10, 10),
      ...ringsOf(
        mapped(turned, (x) => offset + 0.1 * x),
        offset - 1,
        offset + 1,
      ),
    );
  }
  expect(rings).toHaveLength(9 + 2 * 90 * 36);
  expect(python(COUNT_INVALID, JSON.stringify(rings)).stdout.trim()).toBe('0');
});

it('the short way to a border cell gives the corners of the general one, bit for bit', () => {
  const inputs = [
    ...Object.values(HARD)
      .slice(0, 10)
      .map((make) => make(60, 2)),
    coarse(60, 2, 1000),
  ];
  let compared = 0;
  for (const [number, points] of inputs.entries()) {
    const [low, high] = [Math.min(...points.flat()), Math.max(...points.flat())];
    const weights = number % 2 ? draw('cube', points.length, 1).map(([w]) => w * (high - low) ** 2 * 0.003) : undefined;
    for (const margin of [-0.2, 0, 0.3, 1e4]) {
      const region = new Region(2, cube(low - margin * (high - low), high + margin * (high - low), 2));
      const dual = new Dual(delaunay(points, { weights }), region, new MemoryBudget());
      const [border, general] = [new BorderPolygon(dual), new CellBuilder(dual)];
      for (const site of new Set(dual.mesh.simplices)) {
        const short = border.partsOf(site, new Slab(0));
        if (short === undefined) continue;
        const shape = general.shapeOf(site);
        const long = shape && partsOf(shape, new Slab(0));
        expect([short?.vertices, short?.neighbors]).toEqual([long?.vertices, long?.neighbors]);
        if (short && long) expectClose([short.volume], [long.volume], 1e-9 * long.volume);
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(1000);
});

it('nearly all the cells of a chart take a short way', () => {
  const general = vi.spyOn(CellBuilder.prototype, 'shapeOf');
  const cells = voronoi(draw('cube', 2000, 2), { bounds: cube(-1, 1, 2) }).cells();
  expect(general.mock.calls.length).toBeLessThan(5);
  expect(cells[0]?.faces.length).toBeGreaterThan(2);
  expect(general).toHaveBeenLastCalledWith(0);
  general.mockRestore();
});

it('transferring the arrays of one result harms no other', () => {
  const diagram = voronoi(gridOf(4, 2));
  const [one, other, all] = [cellAt(diagram, 5), cellAt(diagram, 6), diagram.cells()];
  const bounded = diagram.ridges.filter((ridge) => ridge.bounded);
  const arrays = [one.vertices, one.rays, one.lines, one.neighbors, all[9]?.rays, bounded[0].rays] as Float64Array[];
  structuredClone(arrays, { transfer: arrays.map(({ buffer }) => buffer as ArrayBuffer) });
  const rest = [other, bounded[1], diagram.cells(), voronoi(gridOf(3, 2)).cells()];
  expect(structuredClone(rest)[0]).toEqual({ ...cellAt(voronoi(gridOf(4, 2)), 6) });
});

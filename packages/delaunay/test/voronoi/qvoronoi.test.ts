import { spawnSync } from 'node:child_process';
import { toRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { voronoi } from '../../src';
import { expectClose } from './check';
import { ascending, minus, sitesOf } from './sites';

const isMissing = spawnSync('qvoronoi', ['-V']).error !== undefined;

function qvoronoi(points: number[][], options: string[]) {
  const input = [points[0].length, points.length, ...points.map((point) => point.join(' '))].join('\n');
  const lines = spawnSync('qvoronoi', options, { input, encoding: 'utf8' }).stdout.trim().split('\n');
  return lines.map((line) => line.trim().split(/\s+/).map(Number));
}

const CASES = [2, 3, 4].flatMap((dimension) => [false, true].map((furthest) => ({ dimension, furthest })));

it.skipIf(isMissing).each(CASES)(
  'agrees with qvoronoi in $dimension-d, furthest: $furthest',
  ({ dimension, furthest }) => {
    const points = sitesOf('uniform', 40, dimension);
    const flags = furthest ? ['Qu'] : [];
    const diagram = voronoi(points, { furthest });
    const ours = toRows(diagram.vertices, dimension);
    const keys = ours.map(String);

    // Qhull's vertex 0 is at infinity; here it becomes -1.
    const [, [count], , ...rows] = qvoronoi(points, [...flags, 'o']);
    expect(diagram.vertexCount).toBe(count - 1);
    const relabelled = rows.slice(0, count - 1).map((vertex) => {
      const gaps = ours.map((other) => Math.hypot(...minus(vertex, other)));
      const nearest = gaps.indexOf(Math.min(...gaps));
      expectClose(ours[nearest], vertex, 1e-9 * Math.hypot(1, ...vertex));
      return nearest;
    });
    const labels = (vertices: number[]) => ascending(vertices.map((k) => (k === 0 ? -1 : relabelled[k - 1])));

    for (const [site, [, ...region]] of rows.slice(count - 1).entries()) {
      const cell = diagram.cell(site);
      const numbers = toRows(cell?.vertices ?? [], dimension).map((vertex) => keys.indexOf(`${vertex}`));
      expect(ascending(cell?.bounded === false ? [-1, ...numbers] : numbers)).toEqual(labels(region));
    }

    const ridges = new Map(
      diagram.ridges.map((r) => [`${r.sites}`, ascending([...r.vertices, ...(r.bounded ? [] : [-1])])]),
    );
    const theirs = qvoronoi(points, [...flags, 'Fv']).slice(1);
    for (const [, a, b, ...vertices] of theirs) expect(ridges.get(`${ascending([a, b])}`)).toEqual(labels(vertices));
    // Qhull leaves out an open ridge with too few finite vertices to fix its plane.
    expect(theirs.length).toBe([...ridges.values()].filter((vertices) => vertices.length >= dimension).length);
  },
);

import { generatePoints, MemoryBudget, seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { raysByCutting } from '../../src/halfspace/cone/double-description';
import { extremeRays } from '../../src/halfspace/cone/extreme-rays';
import { Rays } from '../../src/halfspace/cone/rays';
import { candidateRows } from '../../src/halfspace/cone/redundant-rows';
import { ConeSystem } from '../../src/halfspace/cone/system';
import { Rounder } from '../../src/halfspace/rounding';
import { readRows } from '../../src/halfspace/rows';
import { motion, tangents } from './systems';

const budget = () => new MemoryBudget();
const systemOf = (rows) => new ConeSystem(readRows(rows, undefined, budget()), budget());

function generatorsOf(rays) {
  const rounder = new Rounder(rays);
  return Array.from(rays.list(), (ray: number) => {
    const coordinates = new Float64Array(rays.width - 1);
    const isVertex = rays.side(ray, 0) < 0;
    rounder.write(ray, isVertex, coordinates, 0);
    return `${isVertex} ${coordinates}`;
  }).sort();
}

describe.each([2, 3, 4])('in %i-d', (dimension) => {
  const count = dimension === 4 ? 4100 : 2100;
  const random = seededRandom(dimension);
  const scattered = tangents(count, dimension).map((row) => row.with(dimension, -1 - 20 * random()));
  const cube = toRows(generatePoints('cube', count, dimension), dimension);
  const polar = (change) => cube.map((point) => [...point.map(change), -1]);

  const extremes = [
    ['a region far from the origin', scattered.map(motion(dimension, 1, 1, 1e13).row)],
    ['a tiny region', scattered.map(motion(dimension, 1, 1e-305).row)],
    ['a huge region', scattered.map(motion(dimension, 1, 1e305).row)],
  ];

  it.each([
    ['planes at random distances', scattered],
    ...(dimension === 4 ? [] : extremes),
    ['an open region', scattered.map((row) => row.with(0, Math.abs(row[0])))],
    ['a region that one row empties', [...scattered, scattered[0].with(dimension, 1e3)]],
    [
      'a flat region',
      [...scattered, ...[1, -1].map((sign) => scattered[0].map((x, k) => (k < dimension ? sign * x : 0)))],
    ],
    ['ties and rows of zeros', polar((x) => Math.round(3 * x) / 10)],
    ['ties that a last bit breaks', polar((x) => Math.round(2 * x) * (1 + (random() < 0.005 ? 2 ** -52 : 0)))],
  ])('dropping rows does not change %s', (_, rows) => {
    const cut = new Rays(systemOf(rows), budget());
    raysByCutting(cut, budget());
    expect(generatorsOf(extremeRays(cut.system.rows, budget()))).toEqual(generatorsOf(cut));
  });

  it('drops most redundant rows, wherever the region lies', () => {
    const rows = scattered.map(motion(dimension, 1, 1, 1000).row);
    expect(candidateRows(systemOf(rows), budget()).length).toBeLessThan(count / 4);
  });
});

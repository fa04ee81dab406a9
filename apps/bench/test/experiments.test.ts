import { expect, it } from 'vitest';
import { balance } from '../src/experiments/balance';
import { incremental, partition, selection } from '../src/experiments/comparisons';
import { approximate, dimension } from '../src/experiments/size';

const column = ({ rows }, name: string): number[] => rows.map((row) => Number(row[name]));

it('finds the furthest point no dearer than a random one on a sphere, and far cheaper on an inscribed one', () => {
  const [sphere, randomSphere, inscribed, randomInscribed] = column(selection([2000]), 'Facets created');
  expect(sphere / randomSphere).toBeCloseTo(0.95, 1);
  expect(inscribed).toBeLessThan(randomInscribed / 5);
});

it('finds that the furthest facet costs twice the tests and still processes inner points', () => {
  const [any, furthest] = partition([300]).rows;
  expect(furthest['Distance tests']).toBeGreaterThan(2 * Number(any['Distance tests']));
  expect(furthest['Points processed']).toBeGreaterThan(Number(furthest.Vertices));
});

it('finds both balance conditions met, and draws them', () => {
  const findings = balance({ 3: 500 });
  for (const ratio of column(findings, 'Ratio').slice(0, 2)) expect(Math.abs(Math.log2(ratio))).toBeLessThan(1);
  expect(findings.charts[0].svg).toMatch(/^<svg xmlns.*<rect .*New facets.*<rect .*Partitioned points/s);
  expect(findings.charts[0].svg).not.toMatch(/NaN|undefined/);
});

it("comes within 3% of the paper's 30,310 facets in 6-d", () => {
  expect(Math.abs(column(dimension([6]), 'Facets')[0] / 30_310 - 1)).toBeLessThan(0.03);
});

it('finds an approximate hull smaller, and within its bound', () => {
  const findings = approximate([100]);
  const [exact, rough] = column(findings, 'Vertices');
  expect(rough).toBeLessThan(exact);
  expect(column(findings, 'Furthest outside')[1]).toBeLessThanOrEqual(0.1);
});

it('finds the incremental algorithm quadratic on a sphere, and draws a line for each algorithm and shape', () => {
  const findings = incremental([100, 400]);
  const [, small, , large] = column(findings, 'Distance tests');
  expect(large / small).toBeGreaterThan(15);
  expect(findings.charts[0].svg.match(/<path [^>]*stroke="#(0072b2|d55e00)"/g)).toHaveLength(4);
});

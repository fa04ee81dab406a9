import { expect, it } from 'vitest';
import { lines, sandbox } from './run';

const { hull, output, json, write } = sandbox();
write('phases.csv', 'formula,energy,Li,Fe\nO,0,0,0\nLi,0,1,0\nFe,0,0,1\nLiFe4,-0.6,0.2,0.8\nLi9Fe,0.2,0.9,0.1\n');

it('hull lower lists each entry with its height above the hull', () => {
  const rows = lines(output('lower phases.csv --height energy --labels formula -f csv')).map((row) => row.split(','));
  expect(rows[0]).toEqual(['index', 'label', 'Li', 'Fe', 'height', 'envelope', 'above', 'vertex']);
  expect(rows.slice(1).map((row) => row[7])).toEqual(['1', '1', '1', '1', '0']);
  expect(Number(rows[5][5])).toBeCloseTo(-0.075, 14);
  expect(Number(rows[5][6])).toBeCloseTo(0.275, 14);
});

it('hull lower takes the last column for heights, and is exact on request', () => {
  const input = '0 0 0\n1 0 0\n0 1 0\n0.2 0.8 -0.6\n0.9 0.1 0.2\n';
  expect(output('lower', input)).toMatch(/^Lower hull of 5 points in 2-d\n +vertices +4\n/);
  expect(json('lower --tolerance 0', input)).toMatchObject({ lower: true, omitted: [] });
  expect(hull('lower', '1\n2\n3\n')).toMatchObject({ status: 1, stderr: expect.stringContaining('column of heights') });
});

it('speaks of heights, and not of weights, when they leave no coordinate', () => {
  const { status, stderr } = hull('lower --height energy', 'energy\n1.5\n2.5\n');
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('No column is left for coordinates beside the heights'),
  ]);
});

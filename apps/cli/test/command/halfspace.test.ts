import { expect, it } from 'vitest';
import { sandbox, table } from './run';

const { json, output } = sandbox();
const shares = table([
  [1, 1, -1],
  [-1, -1, 1],
  [-1, 0, 0.1],
  [0, -1, 0.9],
]);

it('lets rounded rows meet with --tolerance, and says so in the summary', () => {
  expect(json('halfspace', shares).status).toBe('empty');
  expect(json('halfspace --tolerance auto', shares)).toMatchObject({
    rank: 0,
    vertices: [[expect.closeTo(0.1, 15), expect.closeTo(0.9, 15)]],
  });
  expect(output('halfspace --tolerance 0.001', shares)).toMatch(/tolerance +0\.001/);
});

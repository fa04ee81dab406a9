import { expect, it, vi } from 'vitest';

vi.spyOn(console, 'log').mockImplementation(() => {});

it('finds the stable compounds, and the energy of the others above their mixtures', async () => {
  const { results } = await import('../phase-diagram.js');
  const unstable = results.filter(({ isStable }) => !isStable);
  expect(unstable.map(({ name, aboveHull }) => [name, aboveHull.toFixed(12)])).toEqual([
    ['A3B', '0.100000000000'],
    ['B9C', '0.275000000000'],
  ]);
});

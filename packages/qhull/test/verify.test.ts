import { expect, it, vi } from 'vitest';
import { ours, pipeline } from './programs';

const engine = vi.hoisted(() => ({ isBroken: false }));

vi.mock('@hull/delaunay', async (original) => {
  const library = await original<typeof import('@hull/delaunay')>();
  const delaunay: typeof library.delaunay = (points, options) => {
    const mesh = library.delaunay(points, options);
    if (engine.isBroken) mesh.simplices.subarray(0, 2).reverse();
    return mesh;
  };
  return { ...library, delaunay };
});

it.each(['qconvex', 'qdelaunay', 'qdelaunay Qu', 'qvoronoi QG0'])(
  'passes %s under Tv, on ties too',
  async (program) => {
    for (const recipe of ['20 D2', '25 M0.1,0.3 D2', '27 M0.1,0.2', '20 C2,1e-15']) {
      const passed = { status: 0, stderr: expect.stringContaining('Verified') };
      expect(await pipeline(`rbox ${recipe} | ${program} Tv Fs`), recipe).toMatchObject(passed);
    }
  },
);

it('ends with status 5 when Tv finds a triangle turned over', async () => {
  engine.isBroken = true;
  const outcome = await ours('qdelaunay Tv i', '2 4  0 0  4 0  2 1  2 -1');
  engine.isBroken = false;
  expect(outcome).toEqual({ status: 5, stdout: '', stderr: expect.stringContaining('inside out') });
});

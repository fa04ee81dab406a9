import { afterEach, describe, expect, it, vi } from 'vitest';
import { draw, KINDS, sorted } from '../../packages/core/test/engine/inputs';

/** A copy of the libraries that shares no kernel with any other. Each kernel settles on its form at its first job. */
async function freshLibraries() {
  vi.resetModules();
  const [{ convexHull }, { delaunay }] = await Promise.all([import('@hull/core'), import('@hull/delaunay')]);
  const instances = vi.spyOn(WebAssembly, 'Instance');
  convexHull(draw('cube', 9, 3));
  delaunay(draw('cube', 9, 3));
  const compiledKernels = instances.mock.calls.length;
  instances.mockRestore();
  return { convexHull, delaunay, compiledKernels };
}

async function librariesWithoutWebAssembly() {
  // This is what a page's Content Security Policy does.
  const modules = vi.spyOn(WebAssembly, 'Module').mockImplementation(
    class {
      constructor() {
        throw new WebAssembly.CompileError('WebAssembly is forbidden here.');
      }
    },
  );
  const libraries = await freshLibraries();
  modules.mockRestore();
  return libraries;
}

const compiled = await freshLibraries();
const forbidden = await librariesWithoutWebAssembly();

afterEach(() => vi.unstubAllGlobals());

const OPTIONS = [
  {},
  { partition: 'any' },
  { partition: 'furthest', order: 'depth-first' },
  { partition: 'horizon', order: 'breadth-first' },
  { select: 'random', seed: 2 },
  { select: 'random', order: 'depth-first' },
  { approximate: 0.05 },
  { maxVertices: 10 },
  { tolerance: 'auto' },
];

/** Comparing text is far quicker than `toEqual` on long arrays. */
function hullText({ convexHull }, points, options) {
  const { rank, vertices, facets, neighbors, section, stats } = convexHull(points, options);
  return [rank, vertices, facets, neighbors, section, JSON.stringify(stats)].join('\n');
}

function expectSameHull(points, options) {
  expect(hullText(forbidden, points, options), JSON.stringify(options)).toBe(hullText(compiled, points, options));
}

function stepsOf({ convexHull }, points) {
  const steps = [];
  convexHull(points, { onStart: (start) => steps.push(start), onStep: (step) => steps.push(step) });
  return JSON.stringify(steps);
}

function expectSameTriangulation(points, options) {
  const [first, second] = [forbidden, compiled].map(({ delaunay }) => {
    const { simplices, neighbors } = delaunay(points, options);
    return [simplices, neighbors].join('\n');
  });
  expect(first).toBe(second);
}

it('runs both kernels as WebAssembly, unless that is forbidden', () => {
  expect([compiled.compiledKernels, forbidden.compiledKernels]).toEqual([2, 0]);
});

it('makes a hull in a runtime that has no WebAssembly at all', async () => {
  vi.resetModules();
  const { convexHull } = await import('@hull/core');
  vi.stubGlobal('WebAssembly', undefined);
  expect(sorted(convexHull(draw('lattice', 27, 3)).vertices)).toEqual([0, 2, 6, 8, 18, 20, 24, 26]);
});

describe.each(Object.keys(KINDS))('with and without WebAssembly, %s', (kind) => {
  // Every sign of these points takes integers of thousands of bits.
  const isSlow = kind === 'every scale';

  it.each(isSlow ? [2, 3] : [2, 3, 4])('gives the same hull under every option in %i-d', (d) => {
    const points = KINDS[kind](isSlow ? 12 : 24, d, 3);
    for (const options of OPTIONS) expectSameHull(points, options);
    expectSameHull(points, { visibleFrom: points[0].toReversed() });
    if (d === 2) expectSameHull(points, { algorithm: 'incremental' });
    expect(stepsOf(forbidden, points)).toBe(stepsOf(compiled, points));
  });

  it('gives the same hull in other dimensions', () => {
    for (const d of isSlow ? [1, 4] : [1, 5, 6, 7, 9]) expectSameHull(KINDS[kind](d + 4, d, 4), {});
  });

  it('gives the same triangulation, by insertion and by lifting', () => {
    for (const d of [2, 3]) {
      expectSameTriangulation(KINDS[kind](isSlow ? 8 : 80, d, 5), {});
      expectSameTriangulation(KINDS[kind](isSlow ? 8 : 16, d, 5), { furthest: true });
    }
  });
});

it.each([
  ['cube', 5001, 2],
  ['sphere', 5000, 2],
  ['gaussian', 5001, 3],
  ['fine lattice', 6000, 3],
  ['cube faces', 5000, 3],
  ['needle', 5000, 3],
  ['repeats', 5000, 4],
  ['tight clusters', 60_000, 2],
  ['log-normal', 60_000, 3],
])('culls %s, %i points in %i-d, alike with and without WebAssembly', (kind, count, d) => {
  expectSameHull(KINDS[kind](count, d, 6), {});
});

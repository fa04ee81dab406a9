// Each test runs the built libraries in a process of its own, since it measures or restricts that process.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const LIMIT = 2 ** 27;
const built = (path: string) => new URL(`../../packages/${path}.js`, import.meta.url);

/** What a function body returns, as JSON. `attempt` gives a job's result, or the code of its error. */
function runAlone(body: string, flags: string[] = []) {
  const script = `
    import { convexHull, intersectHalfspaces } from '${built('core/dist/index')}';
    import { delaunay } from '${built('delaunay/dist/index')}';
    import { randomPoints } from '${built('geom/dist/distributions/index')}';
    function attempt(job) {
      try {
        return job();
      } catch (error) {
        return error.code ?? error.stack;
      }
    }
    console.log(JSON.stringify((() => { ${body} })()));`;
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script]).toString());
}

/** How a job on `input` ended, and how far the process grew beyond what it held with that input. */
function measure(input: string, job: string, flags: string[]) {
  const body = `
    const input = ${input};
    const memoryLimit = ${LIMIT};
    const before = process.memoryUsage.rss();
    const outcome = attempt(() => (${job}, 'finished'));
    return { outcome, growth: process.resourceUsage().maxRSS * 1024 - before };`;
  return runAlone(body, flags);
}

/** WebAssembly memory ends at 2 MiB, which is 32 pages. */
const SMALL_MEMORY = ['--wasm-max-mem-pages=32'];

const points = (name: string, count: number, dimension: number) =>
  `randomPoints('${name}', ${count}, { dimension: ${dimension} })`;
const hull = (dimension: number) => `convexHull(input, { dimension: ${dimension}, memoryLimit })`;
const triangulation = (dimension: number) => `delaunay(input, { dimension: ${dimension}, memoryLimit })`;

describe.each([
  ['WebAssembly', []],
  ['JavaScript', ['--no-expose-wasm']],
])('as %s under a memoryLimit of 128 MiB, the process grows by at most 1.3 times that', (_, flags) => {
  // As doubles, these points alone would be over the limit.
  const manyPoints = 'new Float32Array(2e7).map((_, i) => Math.imul(i, Math.imul(i, 0x9e3779b1) >>> 9))';
  const halfspaces = `Array.from({ length: 400 }, (_, row) => {
    const normal = Array.from({ length: 10 }, (_, k) => Math.sin((row + 1) ** 2 * (k + 1) ** 1.5));
    return [...normal, -Math.hypot(...normal)];
  })`;

  it.each([
    ['a 24-d hull that is refused', points('sphere', 80, 24), hull(24), 'LIMIT_EXCEEDED', 0.5],
    ['a 3-d hull that is refused', points('sphere', 600_000, 3), hull(3), 'LIMIT_EXCEEDED', 0.5],
    ['a large hull that is culled', manyPoints, hull(2), 'finished', 0],
    ['a triangulation that fits', points('cube', 220_000, 3), triangulation(3), 'finished', 0.5],
    ['a triangulation that is refused', points('cube', 330_000, 3), triangulation(3), 'LIMIT_EXCEEDED', 0.5],
    ['halfspaces that are refused', halfspaces, 'intersectHalfspaces(input, { memoryLimit })', 'LIMIT_EXCEEDED', 0.25],
  ])('for %s', (_, input, job, expected, leastShare) => {
    const { outcome, growth } = measure(input, job, flags);
    expect(outcome).toBe(expected);
    expect(growth / LIMIT).toBeGreaterThan(leastShare);
    expect(growth / LIMIT).toBeLessThan(1.3);
  });
});

describe('when WebAssembly memory cannot grow', () => {
  it('finishes hulls and triangulations as JavaScript, with the same results', () => {
    const body = `
      const input = ${points('sphere', 20_000, 3)};
      const digest = (words) => words.reduce((sum, word) => (Math.imul(sum, 31) + word) | 0, words.length);
      const results = [
        digest(convexHull(input, { dimension: 3 }).facets),
        digest(delaunay(input, { dimension: 2 }).simplices),
        digest(convexHull(input.subarray(0, 30), { dimension: 3 }).facets),
      ];
      const canGrow = attempt(() => new WebAssembly.Memory({ initial: 16 }).grow(32)) === 16;
      return { results, canGrow };`;
    const { results } = runAlone(body);
    expect(runAlone(body, SMALL_MEMORY)).toEqual({ results, canGrow: false });
  });

  it('finishes a triangulation that has no memoryLimit at all', () => {
    const body = `
      const { neighbors } = delaunay(${points('cube', 900, 4)}, { dimension: 4, memoryLimit: Infinity });
      return neighbors.reduce((sum, neighbor) => sum + neighbor, 0);`;
    expect(runAlone(body, SMALL_MEMORY)).toBe(runAlone(body));
  });

  it('refuses a hull whose steps are watched, and does not show them twice', () => {
    const body = `
      let starts = 0;
      const outcome = attempt(() => convexHull(${points('sphere', 20_000, 3)}, { dimension: 3, onStart: () => starts++ }));
      return { outcome, starts };`;
    expect(runAlone(body, SMALL_MEMORY)).toEqual({ outcome: 'LIMIT_EXCEEDED', starts: 1 });
  });
});

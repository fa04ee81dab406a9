import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const LIMIT = 2 ** 27;
const BUILT = new URL('../../dist/index.js', import.meta.url);

it('stops before the process has grown by 1.3 times memoryLimit', () => {
  const script = `
    import { intersectHalfspaces } from '${BUILT}';
    const rows = Array.from({ length: 45 }, (_, row) => {
      const normal = Array.from({ length: 30 }, (_, k) => Math.sin((row + 1) ** 2 * (k + 1) ** 1.5));
      return [...normal, -Math.hypot(...normal)];
    });
    const before = process.memoryUsage.rss();
    try {
      intersectHalfspaces(rows, { memoryLimit: ${LIMIT} });
    } catch ({ code }) {
      console.log(JSON.stringify({ code, growth: process.resourceUsage().maxRSS * 1024 - before }));
    }`;
  const { code, growth } = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script]).toString());
  expect(code).toBe('LIMIT_EXCEEDED');
  expect(growth).toBeGreaterThan(LIMIT / 4);
  expect(growth).toBeLessThan(1.3 * LIMIT);
});

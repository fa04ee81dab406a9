import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  // Tests import sibling packages as source, so an edit needs no rebuild.
  resolve: {
    alias: [
      { find: /^@hull\/(set|geom|core|delaunay|io|qhull)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@hull\/(\w+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@hull\/(\w+)\/kernel$/, replacement: `${packages}/$1/src/kernel/index.ts` },
    ],
  },
  test: { include: ['**/test/**/*.test.{ts,js}'], maxWorkers: '100%', testTimeout: 60_000, hookTimeout: 60_000 },
});

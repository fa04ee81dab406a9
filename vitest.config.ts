import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** These mock or reload modules, or measure a child process, which inherits the peak memory of its parent. */
const NEED_OWN_PROCESS = [
  'packages/core/test/halfspace/memory.test.ts',
  'packages/delaunay/test/triangulation/insertion.test.ts',
  'packages/geom/test/error.test.ts',
  'packages/qhull/test/verify.test.ts',
];

// The libraries' other tests share processes, since loading and warming the code anew for each file takes minutes in all.
const SHARED = {
  name: 'shared',
  isolate: false,
  include: ['packages/*/test/**/*.test.{ts,js}'],
  exclude: [...configDefaults.exclude, ...NEED_OWN_PROCESS],
};
const ISOLATED = {
  name: 'isolated',
  include: ['{apps/*/,examples/,}test/**/*.test.{ts,js}', ...NEED_OWN_PROCESS],
};

export default defineConfig({
  // Tests import sibling packages as source, so an edit needs no rebuild.
  resolve: {
    alias: [
      { find: /^@hull\/(set|geom|core|delaunay|io|qhull)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@hull\/(\w+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@hull\/(\w+)\/kernel$/, replacement: `${packages}/$1/src/kernel/index.ts` },
    ],
  },
  test: {
    projects: [SHARED, ISOLATED].map((test) => ({ extends: true, test })),
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

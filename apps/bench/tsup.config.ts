import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/bench.ts', 'src/driver.ts', 'src/contest-driver.ts', 'src/experiments.ts'],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Its imports have no file extensions, so Node cannot load it as it is published.
  noExternal: ['quickhull3d'],
  // Its CommonJS dependencies, once bundled, still call require.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  splitting: true,
  sourcemap: true,
  clean: true,
});

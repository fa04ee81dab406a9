import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };

const pathOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
const PACKAGES = pathOf('../../packages');
const ENTRIES = { hull: pathOf('src/hull.ts'), worker: pathOf('src/input/threads/worker.ts') };

const viewerPage: Plugin = {
  name: 'viewer-page',
  generateBundle() {
    const source = readFileSync(pathOf('node_modules/@hull/viewer/dist/index.html'));
    this.emitFile({ type: 'asset', fileName: 'viewer.html', source });
  },
};

const executable: Plugin = {
  name: 'executable',
  writeBundle: ({ dir = 'dist' }) => chmodSync(join(dir, 'hull.js'), 0o755),
};

/** To import one of its own modules, Node reads every export, which for these loads all of its streams and more. */
const lazyBuiltins: Plugin = {
  name: 'lazy-builtins',
  enforce: 'pre',
  resolveId: (name) => (/^node:(fs|util)$/.test(name) ? `\0${name}` : undefined),
  load(id) {
    if (!id.startsWith('\0node:')) return undefined;
    const name = id.slice(1);
    // Those that the command does not use are shaken out.
    const exports = Object.keys(process.getBuiltinModule(name) ?? {}).map(
      (key) => `export const ${key} = /* @__PURE__ */ member('${key}');`,
    );
    return [`const member = (key) => process.getBuiltinModule('${name}')[key];`, ...exports].join('\n');
  },
};

// A short run is mostly start-up, and Node pays for every module that it loads. So the libraries are bundled from their
// source: what a plain hull needs becomes one module, and the rest is loaded by the command or format that uses it.
export default defineConfig({
  plugins: [viewerPage, executable, lazyBuiltins],
  logLevel: 'warn',
  resolve: {
    alias: [
      { find: /^@hull\/(\w+)$/, replacement: `${PACKAGES}/$1/src/index.ts` },
      { find: /^@hull\/(\w+)\/internal$/, replacement: `${PACKAGES}/$1/src/internal.ts` },
      { find: /^@hull\/(\w+)\/(\w+)$/, replacement: `${PACKAGES}/$1/src/$2/index.ts` },
    ],
  },
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: true,
    target: 'node20',
    sourcemap: true,
    // pnpm packs the workspace's LICENSE only if no other file has that word in its name.
    license: { fileName: 'third-party-notices.md' },
    rolldownOptions: {
      input: ENTRIES,
      output: {
        chunkFileNames: '[name]-[hash].js',
        comments: false,
        // An engine must read and check a `var` on every use, and the inner loops are full of constants.
        topLevelVar: false,
        codeSplitting: {
          groups: [{ name: 'plain-hull', tags: ['$initial'], test: (id) => !Object.values(ENTRIES).includes(id) }],
        },
      },
    },
  },
});

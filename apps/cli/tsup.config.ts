import { copyFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { hull: 'src/hull.ts', worker: 'src/input/threads/worker.ts' },
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // A chunk a command, so that a run loads only what it uses.
  splitting: true,
  sourcemap: true,
  clean: true,
  onSuccess: () => copyFile('node_modules/@hull/viewer/dist/index.html', 'dist/viewer.html'),
});

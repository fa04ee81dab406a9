import { expect, it } from 'vitest';
import { HULL, lines, sandbox } from './run';

const { write, shell } = sandbox();

it('loads two files for a plain hull', () => {
  write('hooks.mjs', 'export const load = (url, context, next) => (console.error(url), next(url, context));');
  write('watch.mjs', "(await import('node:module')).register('./hooks.mjs', import.meta.url);");
  const loaded = lines(shell(`node --import ./watch.mjs ${HULL} -q house.csv`).stderr);
  expect(loaded.filter((url) => url.startsWith('file:'))).toHaveLength(2);
});

it("loads neither Node's streams nor its timing for a plain hull", () => {
  write('list.cjs', "process.on('exit', () => require('fs').writeSync(2, process.moduleLoadList.join('\\n')));");
  const loaded = lines(shell(`node --require ./list.cjs ${HULL} -q house.csv`).stderr);
  expect(loaded).toContain('NativeModule fs');
  expect(loaded.filter((name) => / (stream|perf_hooks)$/.test(name))).toEqual([]);
});

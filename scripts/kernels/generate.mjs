// Usage: node generate.mjs [--names] [PACKAGE…]. Writes the packages' src/generated folders, which are not committed.
// One process does them all, since loading the compiler takes longer than compiling. `--names` keeps the names
// of the WebAssembly functions, for a profiler.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { minorsModule } from './minors.mjs';
import { ROOT } from './places.mjs';
import { toJavaScript } from './to-javascript.mjs';
import { toWasm } from './to-wasm.mjs';

const {
  positionals: chosen,
  values: { names },
} = parseArgs({ allowPositionals: true, options: { names: { type: 'boolean' } } });

const MEMORY_CALLS = ['claimMemory', 'reportFullMemory'];

function write(name, file, text) {
  const path = resolve(ROOT, 'packages', name, 'src/generated', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function writeKernel(name, folder) {
  const entry = `packages/${name}/src/${folder}/kernel/index.ts`;
  const hex = await toWasm(entry, { arena: true, names });
  const { factory, callNames } = await toJavaScript(entry);
  const ownCalls = JSON.stringify(callNames.filter((call) => !MEMORY_CALLS.includes(call)));
  write(name, 'kernel.js', `${factory}\nexport const KERNEL = { hex: '${hex}', create, callNames: ${ownCalls} };\n`);
  write(
    name,
    'kernel.d.ts',
    `import type { CompiledKernel } from '@hull/set/internal';
export declare const KERNEL: CompiledKernel<typeof import('../${folder}/kernel/index')>;\n`,
  );
}

const JOBS = {
  core: () => writeKernel('core', 'engine'),
  delaunay: () => writeKernel('delaunay', 'insertion'),
  io: async () => {
    const hex = await toWasm('packages/io/assembly/rows.ts', { arena: false, names });
    write('io', 'rows-wasm.ts', `export const WASM: string = '${hex}';\n`);
  },
};

write('geom', 'minors.ts', minorsModule({ simd: false }));
write('geom', 'minors.ts.simd', minorsModule({ simd: true }));
for (const name of chosen.length > 0 ? chosen : Object.keys(JOBS)) await JOBS[name]();

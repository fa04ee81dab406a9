// Writes src/generated, which is built with the package and never committed.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { unrolledKernels } from './minors';

/** Expansion by minors takes d · 2^(d - 1) products, so above this dimension elimination wins. */
const LAST_UNROLLED = 7;

async function compileSimd(): Promise<string> {
  let binary: Uint8Array | string = '';
  const flags = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--importMemory', '-o', 'scan.wasm'];
  const { error, stderr } = await asc.main(['assembly/scan.ts', ...flags], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return `export const SCAN_WASM: string = '${Buffer.from(binary).toString('base64')}';\n`;
}

mkdirSync('src/generated', { recursive: true });
writeFileSync('src/generated/unrolled.ts', unrolledKernels(LAST_UNROLLED));
writeFileSync('src/generated/scan-wasm.ts', await compileSimd());

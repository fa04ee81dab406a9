// Usage: node inline-wasm.mjs NAME. Compiles a package's assembly/NAME.ts into src/generated/NAME-wasm.ts.
// Hexadecimal digits keep the bytes aligned, so they gzip smaller than base64 does.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--importMemory'];
const name = process.argv[2];

mkdirSync('src/generated', { recursive: true });
const { error, stderr } = await asc.main([`assembly/${name}.ts`, ...FLAGS, '-o', `${name}.wasm`], {
  writeFile: (_file, binary) =>
    writeFileSync(
      `src/generated/${name}-wasm.ts`,
      `export const WASM: string = '${Buffer.from(binary).toString('hex')}';\n`,
    ),
});
if (error) throw new Error(`${error.message}\n${stderr}`);

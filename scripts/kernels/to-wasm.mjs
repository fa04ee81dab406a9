// Compiles a kernel with AssemblyScript. Kernels are plain TypeScript, so a few things are rewritten on the way in.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import asc from 'assemblyscript/asc';
import { KERNEL_IMPORT, kernelEntryOf, ROOT } from './places.mjs';

const FLAGS = ['-O3', '--enable', 'simd', '--noAssert', '--lowMemoryUnused', '--initialMemory', '16'];
const RUNTIME = 'packages/set/assembly/runtime';
/** These files of @hull/set's kernel folder have namesakes in its `assembly` folder, which take their place. */
const HOST_FILES = /packages\/set\/src\/kernel\/(host|memory|lanes)\.ts$/;

/** Tags in a doc comment stand for AssemblyScript's decorators, which TypeScript does not allow on functions. */
const withDecorators = (source) =>
  source.replace(/\/\*\*(?:(?!\*\/)[\s\S])*\*\/\s*/g, (comment) => {
    const tags = comment.match(/@inline|@global|@operator\("[^"]+"\)/g);
    return tags ? `${comment}${tags.join(' ')} ` : comment;
  });

function rewrite(source, file) {
  const pathTo = (target) => `./${relative(dirname(file), target).split(sep).join('/').replace(/\.ts$/, '')}`;
  const host = HOST_FILES.exec(file.split(sep).join('/'));
  if (host) return `export * from '${pathTo(resolve(ROOT, 'packages/set/assembly', host[1]))}';`;
  return (
    withDecorators(source)
      .replace(KERNEL_IMPORT, (_, name) => `'${pathTo(kernelEntryOf(name))}'`)
      .replace(/(?<=(?:import|export) )type (?=\{)|(?<=[{,]\s+)type (?=\w+[,\s])/g, '')
      // A class has no header, and nothing is collected.
      .replace(/^(?=(?:export )?class )/gm, '@unmanaged ')
      // AssemblyScript would raise these powers at run time, and in whole numbers.
      .replace(/\b2 \*\* (-?\d+)/g, (_, exponent) => (2 ** Number(exponent)).toExponential())
  );
}

/** The WebAssembly of an entry file, in hexadecimal. That keeps the bytes aligned, so it gzips smaller than base64. */
export async function toWasm(entry, { arena, names }) {
  let binary;
  const runtime = arena ? RUNTIME : 'stub';
  const debug = names ? ['--debug'] : [];
  const { error, stderr } = await asc.main(
    [entry, '--baseDir', ROOT, '--runtime', runtime, ...FLAGS, ...debug, '-o', 'out.wasm'],
    {
      readFile(name, base) {
        const file = resolve(base, name);
        // A generated file may have a form with SIMD beside it.
        const found = [`${file}.simd`, file].find((path) => file.endsWith('.ts') && existsSync(path));
        return found ? rewrite(readFileSync(found, 'utf8'), file) : null;
      },
      writeFile(name, contents) {
        if (name === 'out.wasm') binary = contents;
      },
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return Buffer.from(binary).toString('hex');
}

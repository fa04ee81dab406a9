// Wraps a kernel's modules in one function, so that each call makes an instance with variables of its own, as
// instantiating the WebAssembly does.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { kernelEntryOf, ROOT } from './places.mjs';

/** The text of a function from the outside calls to the kernel's exports, and the names of those calls. */
export async function toJavaScript(entry) {
  const callNames = [];
  const plugin = {
    name: 'kernel',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^@hull\/\w+\/kernel$/ }, ({ path }) => ({ path: kernelEntryOf(path.split('/')[1]) }));
      // A file named calls.ts declares what the kernel calls outside itself.
      onLoad({ filter: /[\\/]calls\.ts$/ }, ({ path }) => {
        const names = readFileSync(path, 'utf8').match(/(?<=declare function )\w+/g);
        callNames.push(...names);
        return { contents: `export const { ${names.join(', ')} } = calls;` };
      });
    },
  };
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    plugins: [plugin],
  });
  const body = outputFiles[0].text
    // esbuild turns `const` into `var`, which an engine must read again on every use.
    .replace(/^var (?=[A-Z][A-Z\d_]+ = |\w+ = \(.*\) =>)/gm, 'const ')
    .replace(/^export (\{[^}]*\});\s*$/m, (_, names) => `return ${names.replace(/(\w+) as (\w+)/g, '$2: $1')};`);
  return { factory: `function create(calls) {\n${body}\n}`, callNames: callNames.sort() };
}

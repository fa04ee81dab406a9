import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (path: string) => readFileSync(new URL(`../../packages/${path}.ts`, import.meta.url), 'utf8');

function exportsOf(path: string): string[] {
  const source = read(path);
  const declared = source.match(/(?<=^export (?:const|function|class|type) )\w+/gm) ?? [];
  const listed = source.match(/(?<=^export \{)[^}]+/gm) ?? [];
  return [...declared, ...listed.flatMap((list) => list.match(/\w+/g) ?? [])].sort();
}

it.each(['host', 'lanes', 'memory'])('gives a kernel the same names from %s.ts in both forms', (file) => {
  const names = exportsOf(`set/src/kernel/${file}`);
  expect(names).not.toEqual([]);
  expect(exportsOf(`set/assembly/${file}`)).toEqual(names);
});

it.each(['core', 'delaunay'])("gives %s's kernel the same exports and calls in both forms", async (name) => {
  const { KERNEL } = await import(`../../packages/${name}/src/generated/kernel.js`);
  const module = new WebAssembly.Module(Buffer.from(KERNEL.hex, 'hex'));
  const exported = WebAssembly.Module.exports(module).map((each) => each.name);
  // AssemblyScript adds its allocator and its memory.
  expect(exported.sort()).toEqual([...Object.keys(KERNEL.create({})), '__alloc', 'memory'].sort());

  const supplied = [...KERNEL.callNames, 'claimMemory', 'reportFullMemory'].map((call) => `calls.${call}`);
  const needed = WebAssembly.Module.imports(module).map((each) => `${each.module}.${each.name}`);
  expect(supplied).toEqual(expect.arrayContaining(needed));
});

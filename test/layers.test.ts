import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { filesIn, importsOf, isLibrary, packageNameOf, packagesOf, ROOT } from '../scripts/workspace';
import { cyclesOf, importsWithin } from './cycles';

const LIBRARIES = ['set', 'geom', 'core', 'delaunay', 'io', 'qhull'];

const MAY_IMPORT: Record<string, string[]> = {
  '@hull/set': [],
  '@hull/geom': ['set'],
  '@hull/core': ['set', 'geom'],
  '@hull/delaunay': ['set', 'geom', 'core'],
  '@hull/io': ['set', 'geom'],
  '@hull/qhull': ['set', 'geom', 'core', 'delaunay', 'io'],
  '@hull/cli': LIBRARIES,
  '@hull/bench': LIBRARIES,
  '@hull/viewer': LIBRARIES,
};

describe.each(packagesOf())('$name', (pack) => {
  const files = filesIn(join(pack.folder, 'src'), /\.ts$/);
  const imports = files.flatMap((file) => importsOf(file).map((specifier) => ({ file, specifier })));
  const offenders = (isFault: (specifier: string, file: string) => boolean) =>
    imports
      .filter(({ specifier, file }) => isFault(specifier, file))
      .map(({ specifier, file }) => `${relative(ROOT, file)} imports ${specifier}`);
  const isOutOfOrder = (name: string) => name.startsWith('@hull/') && !MAY_IMPORT[pack.name].includes(name.slice(6));

  it('has a place in the order of layers', () => {
    expect(MAY_IMPORT).toHaveProperty([pack.name]);
  });

  it('depends only on the layers below it', () => {
    expect(Object.keys(pack.dependencies ?? {}).filter(isOutOfOrder)).toEqual([]);
    expect(offenders((specifier) => isOutOfOrder(packageNameOf(specifier)))).toEqual([]);
  });

  it('declares every package that it imports', () => {
    // The apps bundle what they import, so they may declare it either way.
    const declared = { ...pack.dependencies, ...(!isLibrary(pack) && pack.devDependencies) };
    const isPackage = (specifier: string) => !specifier.startsWith('.') && !isBuiltin(specifier);
    expect(offenders((specifier) => isPackage(specifier) && !(packageNameOf(specifier) in declared))).toEqual([]);
  });

  it('reaches no file outside its own folder', () => {
    const leaves = (specifier: string, file: string) =>
      !resolve(dirname(file), specifier).startsWith(pack.folder + sep);
    expect(offenders((specifier, file) => specifier.startsWith('.') && leaves(specifier, file))).toEqual([]);
  });

  if (isLibrary(pack)) {
    it('needs nothing from Node and evaluates no text as code', () => {
      expect(offenders(isBuiltin)).toEqual([]);
      expect(files.filter((file) => /\beval\(|\bnew Function\(/.test(readFileSync(file, 'utf8')))).toEqual([]);
    });
  }
});

describe('cycles of imports', () => {
  it.each(['apps/cli', 'packages/qhull'])('are absent from the files and folders of %s', (folder) => {
    const imports = importsWithin(join(ROOT, folder, 'src'));
    expect(imports).not.toEqual([]);
    expect(cyclesOf(imports)).toEqual([]);
  });

  it('are found between files, between folders, and through a subfolder', () => {
    const cyclesIn = (...imports: string[]) => cyclesOf(imports.map((text) => text.split(' ') as [string, string]));
    expect(cyclesIn('a/x a/y', 'a/y a/z', 'a/z a/x')).toEqual(['a/x → a/y → a/z → a/x']);
    expect(cyclesIn('a/x b/x', 'b/y a/y')).toEqual(['a/ → b/ → a/']);
    expect(cyclesIn('a/x a/b/y', 'a/b/z a/x')).toEqual(['a/x → a/b/ → a/x']);
    expect(cyclesIn('a/x a/b/y', 'a/b/y a/z', 'a/x a/z')).toEqual([]);
  });
});

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The fields of package.json that the scripts read, and where it lies. */
export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly private?: boolean;
  readonly engines?: { readonly node?: string };
  readonly exports?: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

export function readPackage(folder: string): Package {
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
}

/** Every package and app of a checkout. */
export function packagesOf(root = ROOT): Package[] {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readPackage);
}

export const isPublished = (pack: Package): boolean => !pack.private;

export const isLibrary = (pack: Package): boolean => isPublished(pack) && pack.exports?.['.'] !== undefined;

/** The files at any depth in a folder whose names match. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/** What a file of JavaScript or TypeScript imports, statically or not. */
export function importsOf(file: string): string[] {
  return ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles.map(({ fileName }) => fileName);
}

/** `@hull/geom` for `@hull/geom/internal`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

import { join } from 'node:path';
import { isLibrary, type Package, packagesOf, ROOT } from '../workspace';
import { entryPointsOf, extractApi } from './extract';
import { referenceOf } from './reference';

/** The order of the reference: what most readers come for is first. */
const READING_ORDER = ['@hull/core', '@hull/delaunay', '@hull/io', '@hull/qhull', '@hull/geom', '@hull/set'];

/** A library that the order does not name comes last. */
const placeOf = ({ name }: Package): number =>
  READING_ORDER.includes(name) ? READING_ORDER.indexOf(name) : READING_ORDER.length;

/** The path and text of the API report of each public entry point, and of the reference, from the built declarations. */
export function apiFiles(): [path: string, text: string][] {
  const libraries = packagesOf()
    .filter(isLibrary)
    .sort((a, b) => placeOf(a) - placeOf(b));
  const chapters = libraries.flatMap((library) =>
    entryPointsOf(library).map((entry) => ({
      name: entry.name,
      description: entry.subpath ? `The ${entry.subpath} of ${library.name}` : library.description,
      path: join(library.folder, entry.subpath ? `${entry.subpath}.api-report.md` : 'api-report.md'),
      ...extractApi(library, entry),
    })),
  );
  return [
    ...chapters.map(({ path, report }): [string, string] => [path, report]),
    [join(ROOT, 'docs/api.md'), referenceOf(chapters)],
  ];
}

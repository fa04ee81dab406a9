import { join } from 'node:path';
import { isLibrary, packagesOf, ROOT } from '../workspace';
import { extractApi } from './extract';
import { referenceOf } from './reference';

/** The order of the reference: what most readers come for is first. */
const READING_ORDER = ['@hull/core', '@hull/delaunay', '@hull/io', '@hull/qhull', '@hull/geom', '@hull/set'];

/** The path and text of each library's API report and of the reference, from the built declarations. */
export function apiFiles(): [path: string, text: string][] {
  const libraries = packagesOf()
    .filter(isLibrary)
    .sort((a, b) => READING_ORDER.indexOf(a.name) - READING_ORDER.indexOf(b.name))
    .map((library) => ({ ...library, ...extractApi(library) }));
  return [
    ...libraries.map(({ folder, report }): [string, string] => [join(folder, 'api-report.md'), report]),
    [join(ROOT, 'docs/api.md'), referenceOf(libraries)],
  ];
}

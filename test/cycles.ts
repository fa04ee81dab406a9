import { dirname, join, relative, sep } from 'node:path';
import { filesIn, importsOf } from '../scripts/workspace';

type Import = readonly [from: string, to: string];

/** The imports among the files of a folder, static or not, as paths from it without their extension. */
export function importsWithin(folder: string): Import[] {
  const nameOf = (path: string) => relative(folder, path).replace(/\.ts$/, '').replaceAll(sep, '/');
  return filesIn(folder, /\.ts$/).flatMap((file) =>
    importsOf(file)
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier): Import => [nameOf(file), nameOf(join(dirname(file), specifier))]),
  );
}

/** An import as one between the files or folders where its two paths part. A folder ends in a slash. */
function betweenSiblings([from, to]: Import): Import {
  const [a, b] = [from, to].map((path) => path.split(/(?<=\/)/));
  const depth = a.findIndex((step, k) => step !== b[k]) + 1;
  return [a.slice(0, depth).join(''), b.slice(0, depth).join('')];
}

/** The cycles among the files and subfolders of any one folder. Every cycle of files shows as one of these. */
export function cyclesOf(imports: readonly Import[]): string[] {
  const edges = imports.map(betweenSiblings);
  const cycles: string[] = [];
  const seen = new Set<string>();
  function visit(node: string, trail: string[]) {
    if (trail.includes(node)) cycles.push([...trail.slice(trail.indexOf(node)), node].join(' → '));
    if (seen.has(node)) return;
    seen.add(node);
    const targets = new Set(edges.filter(([from]) => from === node).map(([, to]) => to));
    for (const target of targets) visit(target, [...trail, node]);
  }
  for (const [from] of edges) visit(from, []);
  return cycles;
}

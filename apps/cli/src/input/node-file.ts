import { existsSync, readFileSync, statSync } from 'node:fs';

/** A `.poly` or `.smesh` whose first number is 0 leaves its vertices to the `.node` file. */
const NO_VERTICES = /^(?:\s*#.*[\r\n])*\s*0\s/;

/** The `.node` file that holds the points of one of Triangle's or TetGen's other files, if this is one and it exists. */
export function nodeFileFor(path: string): string | undefined {
  const [, stem, extension] = /^(.*)\.(ele|face|edge|neigh|poly|smesh)$/.exec(path) ?? [];
  const nodeFile = `${stem}.node`;
  if (!extension || !existsSync(nodeFile) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const mayHaveOwn = extension === 'poly' || extension === 'smesh';
  return mayHaveOwn && !NO_VERTICES.test(readFileSync(path, 'latin1')) ? undefined : nodeFile;
}

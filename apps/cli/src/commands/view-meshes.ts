import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';

const MESH_NAME = /\.(?:obj|off|ply|stl|glb|gltf)(?:\.gz)?$/i;
/** With more than this in it, a page is slow to open and hard to send. */
const MOST_BYTES = 2 ** 26;

/** The mesh files among the input, in base64, so that the page can draw their surfaces. None if they are too large. */
export function meshFilesOf(paths: readonly string[]): { name: string; content: string }[] {
  // A pipe has been read already.
  const files = paths.filter((path) => MESH_NAME.test(path) && statSync(path).isFile());
  if (files.reduce((sum, path) => sum + statSync(path).size, 0) > MOST_BYTES) return [];
  return files.map((path) => ({ name: basename(path), content: readFileSync(path, 'base64') }));
}

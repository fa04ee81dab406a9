import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;
let fileCount = 0;

/** A temporary folder, which lasts until {@link clearScratch} or the end of the process. */
export function scratchFolder(): string {
  if (folder === undefined) {
    folder = mkdtempSync(join(tmpdir(), 'hull-bench-'));
    process.once('exit', clearScratch);
  }
  return folder;
}

/** Writes a new file in that folder, and returns its path. */
export function scratchFile(contents: string | Float64Array): string {
  const file = join(scratchFolder(), String(fileCount++));
  writeFileSync(file, contents);
  return file;
}

export function clearScratch(): void {
  if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  folder = undefined;
  process.off('exit', clearScratch);
}

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convexHull, intersectHalfspaces } from '@hull/core';
import { delaunay } from '@hull/delaunay';
import { PEERS } from '../contenders/peers';
import type { Reply } from '../contenders/protocol';
import { type Runs, timed } from './contest';

let folder: string | undefined;
let fileCount = 0;

function temporaryFile(contents: Float64Array): string {
  if (folder === undefined) {
    const made = mkdtempSync(join(tmpdir(), 'hull-contest-'));
    process.once('exit', () => rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  const file = join(folder, String(fileCount++));
  writeFileSync(file, contents);
  return file;
}

/** Each run starts Qhull's driver, calls it once to warm its memory, and gives the time of a second call. */
function qhullRun(task: 'hull' | 'delaunay', points: Float64Array, dimension: number): () => number {
  const [driver] = PEERS.qhull.find().command;
  const args = [task, String(dimension), String(points.length / dimension), temporaryFile(points)];
  return () => {
    const lines = execFileSync(driver, args, { input: '1\n1\n', encoding: 'utf8', stdio: 'pipe' }).trim().split('\n');
    return (JSON.parse(lines[lines.length - 1]) as Reply).milliseconds;
  };
}

export const hullRuns = (points: Float64Array, dimension: number): Runs => ({
  ours: () => timed(() => convexHull(points, { dimension })),
  theirs: qhullRun('hull', points, dimension),
});

export const delaunayRuns = (points: Float64Array, dimension: number): Runs => ({
  ours: () => timed(() => delaunay(points, { dimension })),
  theirs: qhullRun('delaunay', points, dimension),
});

/**
 * Qhull is given a point inside every halfspace, and is timed on the hull of the dual points, as `qhalf` makes it. Hull is
 * given no such point, and also computes the vertices.
 */
export function halfspaceRuns(rows: Float64Array, inside: readonly number[]): Runs {
  const dimension = inside.length;
  const width = dimension + 1;
  const duals = new Float64Array((rows.length / width) * dimension);
  for (let row = 0; row * width < rows.length; row++) {
    const depth = -inside.reduce((sum, x, k) => sum + x * rows[row * width + k], rows[row * width + dimension]);
    for (let k = 0; k < dimension; k++) duals[row * dimension + k] = rows[row * width + k] / depth;
  }
  return {
    ours: () => timed(() => intersectHalfspaces(rows, { dimension })),
    theirs: qhullRun('hull', duals, dimension),
  };
}

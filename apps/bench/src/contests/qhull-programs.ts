import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inBench } from '../paths';
import { type Contest, timed } from './contest';

/** Runs a command from one file to another. */
function run([program, ...args]: readonly string[], input: string | undefined, output: string): void {
  const from = input === undefined ? 'ignore' : openSync(input, 'r');
  const to = openSync(output, 'w');
  const { status, error, stderr } = spawnSync(program, args, { stdio: [from, to, 'pipe'] });
  if (from !== 'ignore') closeSync(from);
  closeSync(to);
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
}

/** Both commands read the same file of Qhull's `rbox` and write the facets, timed from start to exit. */
function wholeRun(id: string, title: string, recipe: string): Contest {
  return {
    id,
    title,
    peer: 'qconvex',
    floor: 1,
    async prepare() {
      const folder = mkdtempSync(join(tmpdir(), 'hull-qconvex-'));
      process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
      const [points, facets] = [join(folder, 'points.txt'), join(folder, 'facets.txt')];
      run(['rbox', ...recipe.split(' ')], undefined, points);
      const hull = [process.execPath, inBench('../cli/dist/hull.js')];
      return {
        ours: () => timed(() => run([...hull, 'qconvex', 'i'], points, facets)),
        theirs: () => timed(() => run(['qconvex', 'i'], points, facets)),
      };
    },
  };
}

export const QHULL_PROGRAM_CONTESTS: readonly Contest[] = [
  wholeRun('qconvex-cube', '`hull qconvex i` on a file of 1e6 points in a cube', '1000000 t1'),
  wholeRun('qconvex-sphere', '`hull qconvex i` on a file of 1e6 points on a sphere', '1000000 s t1'),
];

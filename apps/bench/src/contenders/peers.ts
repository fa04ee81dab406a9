import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { inBench } from '../paths';
import { causeIn } from './driver-process';
import type { Task } from './protocol';

/** A library that is ready to race. */
export interface Installed {
  readonly version: string;
  /** Starts its driver. */
  readonly command: readonly string[];
}

export interface Peer {
  readonly title: string;
  does(task: Task, dimension: number): boolean;
  /** Throws if the library is missing. */
  find(): Installed;
}

/** Compiles a driver, unless the same source was compiled the same way before. */
export function native(compiler: string, file: string, flags: string[], debianPackage: string): Installed {
  const source = inBench(`native/${file}`);
  const args = ['-O3', '-DNDEBUG', source, ...flags];
  const hash = createHash('sha256')
    .update(readFileSync(source))
    .update(readFileSync(inBench('native/driver.h')));
  const binary = inBench(`node_modules/.cache/${file}-${hash.update(flags.join()).digest('hex').slice(0, 12)}`);
  if (!existsSync(binary)) {
    console.error(`Compiling ${file}, once`);
    mkdirSync(dirname(binary), { recursive: true });
    const unfinished = `${binary}.${process.pid}`;
    const { status, error, stderr } = spawnSync(compiler, [...args, '-o', unfinished], { encoding: 'utf8' });
    if (status !== 0)
      throw new Error(`it needs ${compiler} and ${debianPackage} (${error?.message ?? causeIn(stderr)})`);
    renameSync(unfinished, binary);
  }
  return { version: execFileSync(binary, { encoding: 'utf8' }).trim().split(' ')[0], command: [binary] };
}

export const scriptDriver = (library: string): string[] => [process.execPath, inBench('dist/driver.js'), library];

function script(name: string, does: Peer['does'], title: string = name): Peer {
  const manifest = inBench(`node_modules/${name}/package.json`);
  return {
    title,
    does,
    find() {
      if (!existsSync(manifest)) throw new Error(`the package ${name} is not installed`);
      return { version: JSON.parse(readFileSync(manifest, 'utf8')).version, command: scriptDriver(name) };
    },
  };
}

export const PEERS = {
  qhull: {
    title: 'Qhull',
    does: (task) => task !== 'cells',
    find: () => native('cc', 'qhull.c', ['-lqhull_r', '-lm'], 'libqhull-dev'),
  },
  cgal: {
    title: 'CGAL',
    does: (task, dimension) => task !== 'cells' && dimension <= 3,
    find: () => native('c++', 'cgal.cpp', ['-std=c++17', '-frounding-math', '-lmpfr', '-lgmp'], 'libcgal-dev'),
  },
  three: script('three', (task, dimension) => task === 'hull' && dimension === 3, 'three.js'),
  quickhull3d: script('quickhull3d', (task, dimension) => task === 'hull' && dimension === 3),
  'convex-hull': script('convex-hull', (task) => task === 'hull'),
  delaunator: script('delaunator', (task, dimension) => task === 'delaunay' && dimension === 2, 'Delaunator'),
  'd3-delaunay': script('d3-delaunay', (task) => task === 'cells'),
} satisfies Record<string, Peer>;

export type PeerName = keyof typeof PEERS;
export const PEER_NAMES = Object.keys(PEERS) as PeerName[];

import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { inBench } from '../paths';
import { causeIn } from './driver-process';

/** The system's own Python, which is the one that sees Debian's packages. */
export const PYTHON = '/usr/bin/python3';

/** A library that is ready to race. */
export interface Installed {
  readonly version: string;
  /** Starts its driver, or the peer itself if it is a program. */
  readonly command: readonly string[];
}

export interface Peer {
  readonly title: string;
  /** Throws if the library is missing. */
  find(): Installed;
}

/** Compiles a driver, unless the same source was compiled the same way before. */
function native(compiler: string, file: string, flags: string[], debianPackage: string): Installed {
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

function script(name: string, title: string = name): Peer {
  const manifest = inBench(`node_modules/${name}/package.json`);
  return {
    title,
    find() {
      if (!existsSync(manifest)) throw new Error(`the package ${name} is not installed`);
      return { version: JSON.parse(readFileSync(manifest, 'utf8')).version, command: scriptDriver(name) };
    },
  };
}

/** A program of the system. `probe` is the arguments that make it print its version, if it can. */
function program(title: string, debianPackage: string, command: string, probe?: string[]): Peer {
  return {
    title,
    find() {
      const { error, status, stdout, stderr } = spawnSync(command, probe ?? [], { encoding: 'utf8' });
      if (error || (probe && status !== 0)) throw new Error(`it needs ${debianPackage}`);
      const version = probe && /\d+\.\d+[\w.]*/.exec(stdout + stderr)?.[0];
      return { version: version ?? 'installed', command: [command] };
    },
  };
}

const cgal = (title: string, file: string): Peer => ({
  title,
  find: () => native('c++', file, ['-std=c++17', '-frounding-math', '-lmpfr', '-lgmp'], 'libcgal-dev'),
});

export const PEERS = {
  qhull: { title: 'Qhull', find: () => native('cc', 'qhull.c', ['-lqhull_r', '-lm'], 'libqhull-dev') },
  cgal: cgal('CGAL', 'cgal.cpp'),
  three: script('three', 'three.js'),
  quickhull3d: script('quickhull3d'),
  'convex-hull': script('convex-hull'),
  delaunator: script('delaunator', 'Delaunator'),
  'd3-delaunay': script('d3-delaunay'),
  'd3-geo-voronoi': script('d3-geo-voronoi'),
  constrainautor: script('@kninnug/constrainautor', 'Constrainautor'),
  'cgal-constrained': cgal('CGAL, constrained', 'cgal-constrained.cpp'),
  qconvex: program('qconvex', 'qhull-bin', 'qconvex', ['-V']),
  scipy: program('scipy', 'python3-scipy', PYTHON, ['-c', 'import scipy; print(scipy.__version__)']),
  cddlib: program('cddlib', 'libcdd-tools', 'cddexec_gmp'),
  voro: program('Voro++', 'voro++', 'voro++', ['--version']),
} satisfies Record<string, Peer>;

export type PeerName = keyof typeof PEERS;
export const PEER_NAMES = Object.keys(PEERS) as PeerName[];

import { execFileSync } from 'node:child_process';
import { convexHull, intersectHalfspaces, polytopeFaces } from '@hull/core';
import { generatePoints, seededRandom, toRows } from '@hull/geom/internal';
import { shrunk } from '../workloads/shapes';
import { type Contest, type Runs, timed } from './contest';
import { againstQhull, halfspaceRuns } from './native-qhull';

/** The equations of two hulls that overlap around the origin. Several planes all but meet along each of their edges. */
function twoHulls(): Runs {
  const equations = [1, 2].flatMap((seed) => [
    ...convexHull(generatePoints('gaussian', 150, 4, seed), { dimension: 4 }).equations,
  ]);
  return halfspaceRuns(Float64Array.from(equations), [0, 0, 0, 0]);
}

/** A simplex around the origin, and further rows up to 30 that pass at random distances from it. */
function cutSimplex(dimension: number): Runs {
  const random = seededRandom(dimension);
  const normals = toRows(generatePoints('sphere', 29, dimension), dimension);
  const closing = normals[0].map((_, k) => -normals.slice(0, dimension).reduce((sum, normal) => sum + normal[k], 0));
  const rows = [closing, ...normals].flatMap((normal, row) => [...normal, row <= dimension ? -1 : -5 - 30 * random()]);
  return halfspaceRuns(Float64Array.from(rows), new Array(dimension).fill(0));
}

/** The whole command is timed. It reads and writes a few kilobytes. */
function cddRun(kind: 'H' | 'V', rows: readonly number[][]): () => number {
  const size = `${rows.length} ${rows[0].length} integer`;
  const input = [`${kind}-representation`, 'begin', size, ...rows.map((row) => row.join(' ')), 'end', ''].join('\n');
  return () => timed(() => execFileSync('cddexec_gmp', ['--rep'], { input, stdio: 'pipe' }));
}

function crossPolytope(dimension: number): Runs {
  const signs = toRows(
    generatePoints('lattice', 2 ** dimension, dimension).map((bit) => 1 - 2 * bit),
    dimension,
  );
  const rows = signs.map((normal) => [...normal, -1]);
  return {
    ours: () => timed(() => intersectHalfspaces(rows)),
    theirs: cddRun(
      'H',
      signs.map((normal) => [1, ...normal]),
    ),
  };
}

/** For each way to split some nodes in two, which pairs it parts. */
function cutPolytope(nodes: number, facesOf: (points: number[][]) => unknown): Runs {
  const points = Array.from({ length: 2 ** (nodes - 1) }, (_, side) => {
    const parted: number[] = [];
    for (let i = 0; i < nodes; i++) for (let j = 0; j < i; j++) parted.push(((side >> i) ^ (side >> j)) & 1);
    return parted;
  });
  return {
    ours: () => timed(() => facesOf(points)),
    theirs: cddRun(
      'V',
      points.map((point) => [1, ...point]),
    ),
  };
}

const againstCddlib = (id: string, title: string, runs: (scale?: number) => Runs): Contest => ({
  id,
  title,
  peer: '`cddexec_gmp`',
  needs: 'cddlib',
  floor: 1,
  prepare: async (scale) => runs(scale),
});

/** Intersections of halfspaces, and polytopes that have few faces and very many simplices. */
export const POLYTOPE_CONTESTS: readonly Contest[] = [
  againstQhull('two-hulls-4d', 'the halfspaces of two 4-d hulls', 1, twoHulls),
  ...[17, 20].map((dimension) =>
    againstQhull(`halfspaces-${dimension}d`, `30 halfspaces in ${dimension}-d`, 0.5, () => cutSimplex(dimension)),
  ),
  ...[9, 10].map((dimension) =>
    againstCddlib(`cross-polytope-${dimension}d`, `the ${dimension}-d cross-polytope from its rows`, (scale) =>
      crossPolytope(shrunk(dimension, scale)),
    ),
  ),
  againstCddlib('cut-polytope', 'the cut polytope on 6 nodes, by `polytopeFaces`', (scale) =>
    cutPolytope(shrunk(6, scale), polytopeFaces),
  ),
  againstCddlib('cut-polytope-hull', 'the cut polytope on 6 nodes, by `convexHull` and `faces(0)`', (scale) =>
    cutPolytope(shrunk(6, scale), (points) => convexHull(points).faces(0)),
  ),
];

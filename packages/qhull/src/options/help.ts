import type { Program } from './command';
import { OPTIONS, type Standing, spellingOf } from './table';

const PURPOSES: Record<Program, string> = {
  qhull: 'Computes a convex hull, or with d, v or H what reduces to one',
  qconvex: 'Computes a convex hull',
  qdelaunay: 'Computes a Delaunay triangulation',
  qvoronoi: 'Computes a Voronoi diagram',
  qhalf: 'Intersects halfspaces about an interior point',
};

function spellings(standing: Standing): string {
  const list = OPTIONS.filter((option) => option.standing === standing).map(spellingOf);
  // The pattern wraps the list into indented lines of up to 78 columns.
  return `${list.join(' ')} `.replace(/(.{1,76}) /g, '  $1\n').trimEnd();
}

export function helpFor(program: Program): string[] {
  const working = OPTIONS.filter(({ standing }) => standing === 'same' || standing === 'different');
  return [
    `Usage: ${program} [OPTION...] < INPUT`,
    `${PURPOSES[program]}, with Qhull's options and formats.`,
    'The input is the dimension, the number of points, and their coordinates.',
    `Example: rbox 100 D3 | ${program === 'qhalf' ? 'qconvex FV n | qhalf s Fp' : `${program} s o`}`,
    '',
    ...working.map((option) => `  ${spellingOf(option).padEnd(9)}${option.meaning}`),
    '',
    'Accepted without effect:',
    spellings('accepted'),
    'Refused:',
    spellings('refused'),
  ];
}

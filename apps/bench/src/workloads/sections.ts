import { commandRow } from '../bench/command-row';
import { contestRow } from '../bench/contest-row';
import { growthRow } from '../bench/growth-row';
import { memoryRow } from '../bench/memory-row';
import type { Row, Section } from '../bench/row';
import { speedRow } from '../bench/speed-row';
import { sweepRow } from '../bench/sweep-row';
import { CONTEST_GROUPS } from '../contests/all';
import { SWEEP_CASES } from '../contests/sweep';
import { AWKWARD_HULLS, COMMON_HULLS, CUBE, SPHERE } from './hulls';
import { cone, drawn } from './shapes';
import { copiesOf, rbox } from './text-files';
import { TRIANGULATIONS } from './triangulations';

/** A few rows again, with no floors. */
const WITHOUT_WEBASSEMBLY = [...COMMON_HULLS, ...TRIANGULATIONS]
  .filter(({ name }) => ['bunny', 'cube', 'sphere', 'delaunay-1e4'].includes(name))
  .map(({ name, title, shape, task }) =>
    speedRow({
      name: `no-wasm-${name}`,
      title: `${task ?? 'hull'}: ${title}`,
      shape,
      task,
      warm: { qhull: 0 },
      withoutWebAssembly: true,
    }),
  );

const IN_CUBE = { title: '`rbox 1000000 D3`', input: rbox(1e6, 'D3'), fewestTurns: 3 };
const ON_SPHERE = { title: '`rbox 1000000 D3 s`', input: rbox(1e6, 'D3', 's'), fewestTurns: 0 };
const AS_QCONVEX = { own: 'hull qconvex i', rival: 'qconvex i', floor: 1 };

function threadsRow(name: string, size: string, copies: number): Row {
  return commandRow({
    name,
    title: `${size} of text`,
    input: copiesOf(CUBE, copies),
    own: 'hull FILE -f facets --threads 2',
    rival: 'hull FILE -f facets --threads 1',
    floor: 1.5,
    fewestTurns: 2,
  });
}

export const SECTIONS: readonly Section[] = [
  { name: 'hulls', title: 'Hulls of models and of uniform points', rows: COMMON_HULLS.map(speedRow) },
  { name: 'triangulations', title: 'Delaunay triangulations and Voronoi cells', rows: TRIANGULATIONS.map(speedRow) },
  { name: 'awkward', title: 'Hulls of awkward input', rows: AWKWARD_HULLS.map(speedRow) },
  { name: 'no-wasm', title: 'Without WebAssembly', rows: WITHOUT_WEBASSEMBLY },
  ...CONTEST_GROUPS.map(({ name, title, contests }) => ({ name, title, rows: contests.map(contestRow) })),
  {
    name: 'commands',
    title: 'Whole commands',
    rows: [
      commandRow({ name: 'cold', ...IN_CUBE, own: 'hull FILE -f facets', rival: 'qconvex Qt i', floor: 2 }),
      commandRow({ name: 'qconvex-cube', ...IN_CUBE, ...AS_QCONVEX }),
    ],
  },
  {
    name: 'growth',
    title: 'Growth',
    rows: [
      growthRow('growth-cube', '1e5 in a cube', drawn('cube', 1e5, 3), 13),
      growthRow('growth-spiral', "100 on the Quickhull paper's spiral", drawn('spiral', 100, 2), 30),
      growthRow('growth-spiral-3d', '100 on that spiral in 3-d', drawn('spiral', 100, 3), 30),
      growthRow('growth-cone', 'cone over a 1e4-gon', cone(1e4), 30),
    ],
  },
  {
    name: 'memory',
    title: 'Peak memory',
    rows: [
      memoryRow('memory-sphere', '1e6 on a sphere', 'hull', drawn('sphere', 1e6, 3), { share: 0.6 }),
      memoryRow('memory-delaunay', 'Delaunay of 1e6 in a cube', 'delaunay', CUBE, { bytes: 1e9 }),
    ],
  },
  {
    name: 'long',
    title: 'Long runs',
    onRequest: true,
    rows: [
      growthRow('growth-large-cube', '1e6 in a cube', CUBE, 13),
      growthRow('growth-sphere', '1e5 on a sphere', SPHERE, 13),
      memoryRow('memory-6d', '1e4 cospherical in 6-d', 'hull', drawn('cospherical', 1e4, 6), {
        share: 1,
        sooner: true,
      }),
      commandRow({ name: 'qconvex-sphere', ...ON_SPHERE, ...AS_QCONVEX }),
      threadsRow('threads-small', '0.3 GB', 5),
      threadsRow('threads', '3 GB', 50),
    ],
  },
  { name: 'sweep', title: 'The sweep', onRequest: true, terminalOnly: true, rows: SWEEP_CASES.map(sweepRow) },
];

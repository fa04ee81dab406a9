// The pipelines of the differential test. The last command of each is run by both sides on Qhull's input.

const DIMENSIONS = [2, 3, 4, 5];

const cross = (sources: string[], commands: string[]) =>
  sources.flatMap((source) => commands.map((command) => `${source} | ${command}`));

const rbox = (...recipes: string[]) => recipes.map((recipe) => `rbox ${recipe}`);
const inEach = (dimensions: number[], ...recipes: string[]) =>
  dimensions.flatMap((dimension) => rbox(...recipes).map((recipe) => `${recipe} D${dimension}`));
/** The points of each source after Qhull has rotated them, so that their ties hold only up to round-off. */
const turned = (sources: string[]) => sources.map((source) => `${source} | qhull QR7 Qc Qi p`);

const GENERAL = inEach(DIMENSIONS, '24 t3', '18 s W0.3 t4 O2');
const SHAPES = [
  ...inEach(DIMENSIONS, 'c', 'd', 'c d G0.7', 'c 12 W0 t2'),
  ...rbox(
    '16 M1,0 D2',
    '27 M3,4',
    '81 M1,0 D4',
    '64 M0.1,0.2',
    '12 r D2',
    '9 r',
    '6 r s Z1 G0.2',
    '7 r L2',
    '12 l',
    'c d G1',
  ),
];
const SOLIDS = [...SHAPES, ...turned([...inEach(DIMENSIONS, 'c', 'c 12 W0 t2'), ...rbox('64 M1,0', '81 M1,0 D4')])];

const GRIDS = rbox('16 M1,0 D2', '25 M0.1,0 D2', '23 M3,4 D2', '36 M0.1,0.3 D2', '27 M1,0', '64 M0.1,0', '81 M1,0 D4');
const TIED_SITES = [
  ...GRIDS,
  ...inEach(DIMENSIONS, 'c P0', 'c d G0.2'),
  ...rbox('12 r D2 P0.1,0.05', '7 r P0', 'c G2 10 D2 t1', '27 M0.1,0.2'),
  ...turned(rbox('25 M1,0 D2', '27 M1,0')),
];
const COSPHERICAL = [...inEach([2, 3, 4], 'c', 'd'), ...rbox('9 r D2', '100 r D2')];

const halfspaces = (sources: string[], options = 'FV n') => sources.map((source) => `${source} | qconvex ${options}`);

const HULL_FORMATS = 'Fv s i n o p Fa FA Fi Fn FN Fo FQ FS Fs FV Fx';
const DELAUNAY_FORMATS = 'Fv s i o p Fa FA Fn FN FQ FS Fs Fx';
const VORONOI_FORMATS = 'FN s o p Fv Fn Fs Fx';

export const PIPELINES: Record<string, string[]> = {
  'hulls in general position': cross(GENERAL, [
    `qconvex ${HULL_FORMATS}`,
    'qhull Fv Qt i o Ft Fn Qf Q7 Tv s',
    'qhull Fv Qr Qx Qs Q12 Pp Tc i FS',
    'qconvex Fv QJ i Fn Fx s',
    'qconvex Fv FD n p Fo FC',
    'qconvex Qi p Fs s',
  ]),
  'hulls with merged facets': [
    ...cross(SOLIDS, [`qconvex ${HULL_FORMATS}`, 'qconvex Qt Fx p FS FV']),
    // Qhull does not renew the centrum of a facet with many merges.
    ...cross(rbox('c', 'c D4', '9 r', 'c d G1'), ['qconvex Fv FC Ft']),
  ],
  'coplanar and interior points': [
    ...cross(inEach(DIMENSIONS, 'c 10 W0 t5'), ['qconvex Fv Fc FN FP p s Fs', 'qconvex Fv Qc p FN']),
    ...cross(inEach(DIMENSIONS, 'c 6 W0.2 t5 P0.5,0.1'), ['qconvex Fv Qc Qi Fc FN FP p s', 'qconvex Fv Qi Fc s']),
    ...cross(inEach([2, 3], '20 s C1,0'), ['qconvex Qc s Fs FS']),
    ...cross(inEach([2, 3], '50 s C3,1e-15'), ['qconvex s Fs FS']),
    ...cross(rbox('27 M1,0', '16 M3,4 D2'), ['qconvex Qc p s Fs', 'qconvex Qci p s']),
  ],
  'selected facets': [
    ...cross(inEach(DIMENSIONS, 'P1,0.2 14 s t6'), [
      'qconvex Fv QG0 s i Fn FN p Fs o',
      'qconvex Fv QG-0 Pg s n FV',
      'qconvex Fv QV0 s i Fn FN FS',
      'qconvex Fv QV-1 Pg n',
      'qconvex Fv Pd0 PD1:0.4 s n Fa p',
      'qconvex Fv Pd0:0.9999 Pd1:0.9 Pg n',
      'qconvex Fv PA3 s Fa Fn',
      'qconvex Fv PF0.003 Fa',
      'qconvex Fv QG0 PG s i Fn Fs',
      'qconvex Fv QV0 PG Pg s n Fn p',
      'qconvex Fv PA1 PG Fa',
    ]),
    ...cross(rbox('c', 'c D4'), ['qconvex Fv QV1 s i Fs', 'qconvex Fv Pd0:0.5 s n', 'qconvex Fv Pd0:0.5 PG s Fs']),
    ...cross(inEach([2, 3], 'P0.05 20 t6'), [
      'qdelaunay Fv QV0 s i Fn FN Fs Fx',
      'qdelaunay Fv QG0 s i FN',
      'qdelaunay Fv PA4 s Fa',
      'qdelaunay Fv Pd0 s i',
      'qvoronoi FN QV0 s p Fv Fi Fo o',
      'qvoronoi FN QV-1 p o Fv',
      'qconvex Fv QV-0',
      'qvoronoi FN QG0 o Fv Fo',
      'qvoronoi FN PA5 p o Fv',
    ]),
    'rbox 20 D2 | qhull Fv d PD2 i',
    'rbox 10 | qconvex Fv PA0',
    'rbox P0 60 D2 t6 | qdelaunay Fv QV0 PG s i',
    'rbox P0 60 D2 t6 | qdelaunay Fv QV0 PG Pg i',
    'rbox 10 | qhull Fv Qw Qy Pd7 QV i',
  ],
  transforms: [
    ...cross(inEach(DIMENSIONS, '15 B3 t7'), [
      'qconvex Fv QbB o n FS',
      'qconvex Fv Qb0:-4 QB0:9 QB1 Qb1 o FS',
      'qconvex Fv QR5 i Fa FS',
      'qhull Fv d QbB o n Fa',
      'qhull FN v Qb0:-6 p',
      'qdelaunay Fv QR9 Fa',
    ]),
    ...cross(inEach([3, 4, 5], '15 t7'), ['qconvex Fv Qb1:0B1:0 o n QB2:3', 'qhull Fv d Qb0:0B0:0 o']),
    'rbox c | qconvex Fv QR2 s FS',
    'rbox 12 t1 B3 | qconvex Fv QbB QR3 FS',
  ],
  'merging beyond round-off': [
    ...cross(inEach([2, 3, 4], 'c 20 W0 t2 B0.5001 c G0.5'), ['qconvex Fv C0.01 s Fx']),
    ...cross(inEach([2, 3, 4], 'c d G0.501'), ['qconvex Fv C0.01 Fx', 'qconvex Fv C-0.01 Fx', 'qconvex Fv A0.99 Fx']),
    ...cross(inEach([2, 3], 'c d G0.501'), ['qconvex Fv W0.1 Fx']),
    ...cross(GENERAL.slice(0, 4), ['qconvex Fv C-0 i', 'qconvex Fv C1e-9 A0.99999999 i']),
  ],
  'Delaunay triangulations in general position': cross(GENERAL, [
    `qdelaunay ${DELAUNAY_FORMATS} Tv`,
    `qdelaunay Qu ${DELAUNAY_FORMATS} Tv`,
    'qhull Fv d n o FC Ft FV Fi s',
    'qhull Fv d Qt Qbb Qc Qz s i o p FN Fs',
    'qdelaunay Fv QJ i Fn',
  ]),
  'Delaunay triangulations with merged regions': [
    ...cross(TIED_SITES, [
      `qdelaunay ${DELAUNAY_FORMATS}`,
      'qdelaunay Qu Fv s i Fa Fx',
      'qhull Fv d Qz n',
      'qdelaunay Qt FS Fx',
    ]),
    ...cross(GRIDS.slice(0, 5), ['qhull Fv d Ft FC']),
    ...cross(COSPHERICAL, ['qdelaunay Fv Qz s i Fa FN Fs']),
    ...cross(rbox('P0.1 P0.1 P0.1 10 D2', 'P0 P0 12', '8 C1,0 D2'), [
      'qdelaunay s Fs FS p',
      'qhull d s p',
      'qvoronoi s',
    ]),
  ],
  'Voronoi diagrams': [
    ...cross([...GENERAL, ...TIED_SITES], [`qvoronoi ${VORONOI_FORMATS}`, 'qvoronoi Qu FN s o p Fv']),
    // Qhull fits a bisector to Voronoi vertices, which goes wrong for ties and for some ridges in 5-d.
    ...cross([...GENERAL.slice(0, 6), ...GRIDS.slice(0, 6)], ['qvoronoi FN Fi Fo']),
    ...cross(GENERAL.slice(0, 6), ['qvoronoi Qu FN Fi Fo']),
    ...cross([...GENERAL, ...COSPHERICAL], ['qhull v FN Qbb Qz o Fv FD p']),
  ],
  'halfspace intersections': [
    ...cross(halfspaces([...inEach([2, 3], '12 t3 O1'), ...inEach(DIMENSIONS, 'c', 'd', 'y', 'c d G0.7')]), [
      'qhalf Fv s Fp i p Fn FN Fx Fs',
      'qhull Fv H Fp n o FS',
    ]),
    ...cross(halfspaces(inEach(DIMENSIONS, 'c O0.1', 'd'), 'n'), ['qhalf Fv H0.1,0.05 Fp p', 'qhalf Fv H0 QV0 s Fp']),
    ...cross(halfspaces(inEach(DIMENSIONS, 'c', 'd'), 'FD FV n'), ['qhalf Fv Fd Fp FQ']),
    ...cross(halfspaces(inEach([2, 3], '20 s t2'), 'n Pd0'), ['qhalf Fv H0 Fp']),
    'rbox c | qconvex FV n Qt | qhalf s Qc Qi Fs p',
    'rbox c O1 | qconvex FV n | qhalf Fv Qb2:0B2:0 Fp',
  ],
  'cdd input': cross(inEach(DIMENSIONS, '12 h', 'c h z'), ['qconvex Fv Fd i o FQ']),
  graphics: cross(rbox('12 D2', 'c D2', '12', 'c'), ['qconvex m', 'qconvex G']).concat(
    cross(rbox('12 D2', '9 M1,0 D2'), ['qdelaunay m']),
  ),
};

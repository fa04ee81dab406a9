/** How an option compares with Qhull's. `accepted` ones change nothing here; `refused` ones end with status 1. */
export type Standing = 'same' | 'accepted' | 'different' | 'refused';

/** What follows an option's key: a whole number, a real, an optional real, an axis, a list or a file name. */
export type Argument = '' | 'i' | 'n' | '[n]' | 'k:n' | 'n,n' | 'file';

export interface Option {
  readonly key: string;
  readonly argument: Argument;
  readonly standing: Standing;
  readonly meaning: string;
}

type Row = [key: string, argument: Argument, meaning: string];

const SAME: Row[] = [
  ['d', '', 'Delaunay triangulation'],
  ['v', '', 'Voronoi diagram'],
  ['H', 'n,n', 'halfspace intersection about a point'],
  ['Qu', '', 'furthest-site triangulation or diagram'],
  ['Qz', '', 'count a point at infinity after the sites'],
  ['Qa', '', 'allow a wrong count of points'],
  ['Qw', '', 'warn of a mistaken option, and go on without it'],
  ['Qc', '', 'keep coplanar points'],
  ['Qi', '', 'keep interior points'],
  ['QG', 'i', 'select the facets that point n sees, or with -n does not'],
  ['QV', 'i', 'select the facets that have vertex n, or with -n do not'],
  ['Qb', 'k:n', 'scale axis k to start at n; Qbk:0Bk:0 drops it'],
  ['QB', 'k:n', 'scale axis k to end at n'],
  ['QbB', '', 'scale to the unit cube'],
  ['Qbb', '', 'scale the last axis to the size of the others'],
  ['Qf', '', 'give each point to its furthest facet'],
  ['Qr', '', 'add points in random order'],
  ['Q7', '', 'work depth first'],
  ['Pg', '', 'print the closest facet if Pd and PD leave none'],
  ['Pd', 'k:n', 'select the facets with normal[k] >= n'],
  ['PD', 'k:n', 'select the facets with normal[k] <= n'],
  ['PA', 'i', 'select the n largest facets'],
  ['PF', 'n', 'select the facets of area n or more'],
  ['i', '', 'oriented vertices of each facet'],
  ['n', '', 'normal and offset of each facet'],
  ['o', '', 'points and facets, or Voronoi vertices and regions'],
  ['p', '', 'coordinates of the vertices'],
  ['m', '', 'Mathematica graphics'],
  ['FA', '', 'add area and volume to the summary'],
  ['Fa', '', 'area of each facet'],
  ['FC', '', 'centrum of each facet'],
  ['Fc', '', 'kept points of each facet'],
  ['Fd', '', "read cdd's format"],
  ['FD', '', "write n, p, Fi and Fo in cdd's format"],
  ['Fi', '', 'inner planes, or bisectors of bounded Voronoi ridges'],
  ['Fo', '', 'outer planes, or bisectors of unbounded Voronoi ridges'],
  ['Fn', '', 'neighbors of each facet'],
  ['FN', '', 'facets of each point'],
  ['FP', '', 'nearest vertex of each kept point'],
  ['Fp', '', 'intersection points of the halfspaces'],
  ['FQ', '', 'the command'],
  ['FS', '', 'total area and volume'],
  ['Ft', '', 'triangulation through centrums'],
  ['FV', '', 'mean of the vertices'],
  ['Fv', '', 'vertices of each facet, or Voronoi ridges'],
  ['Fx', '', 'extreme points'],
  ['TI', 'file', 'read this file'],
  ['TO', 'file', 'write this file'],
  ['Tz', '', 'send the summary and warnings to the output'],
];

const DIFFERENT: Row[] = [
  ['s', '', 'summary, on standard error'],
  ['Fs', '', 'summary as numbers'],
  ['G', '', 'Geomview graphics'],
  ['Qt', '', 'triangulate merged facets'],
  ['QJ', '[n]', 'simplices only, without joggle'],
  ['Q0', '', 'merge no facets'],
  ['QR', 'i', 'rotate at random with seed n'],
  ['C', 'n', "merge two facets if one's centrum is within n of the other's plane"],
  ['A', 'n', 'merge two facets if their normals have a cosine above n'],
  ['W', 'n', 'leave points up to n outside'],
  ['TA', 'i', 'stop n vertices after the first simplex'],
  ['PG', '', 'print the neighbors of the selected facets; with Pg, those too'],
  ['Tv', '', 'check the result exactly'],
];

const group = (keys: string, argument: Argument, meaning: string): Row[] =>
  keys.split(' ').map((key) => [key, argument, meaning]);

const PRECISION = "steers Qhull's handling of round-off";
const TRACING = "traces Qhull's work";

const ACCEPTED: Row[] = [
  ...group('Qx Qv Qm Q1 Q2 Q3 Q4 Q5 Q6 Q8 Q10 Q11 Q12 Q14 Q15 Pp Po', '', PRECISION),
  ...group('E U V', 'n', PRECISION),
  ...group('Qs Qg Q9', '', "steers Qhull's order of work"),
  ...group('Tc Tf Ts FO', '', TRACING),
  ...group('T TF TM TP TR', 'i', TRACING),
  ['TW', 'n', TRACING],
];

const REFUSED: Row[] = [
  ...group('f FF FI Fm Ta', '', "prints Qhull's own records"),
  ['PM', 'i', "selects by Qhull's count of merges"],
  ['FM', '', 'writes Maple graphics'],
  ...group('Ga Gc Gh Gi Gn Go Gp Gr Gt Gv', '', 'adds to Geomview graphics'),
  ['GD', 'i', 'drops an axis from Geomview graphics'],
  ...group('TC TV', 'i', "stops at a point of Qhull's own order"),
  ['R', 'n', 'perturbs the arithmetic'],
];

const STANDINGS: [Standing, Row[]][] = [
  ['same', SAME],
  ['different', DIFFERENT],
  ['accepted', ACCEPTED],
  ['refused', REFUSED],
];

/** Every option of Qhull 2020.2. */
export const OPTIONS: readonly Option[] = STANDINGS.flatMap(([standing, rows]) =>
  rows.map(([key, argument, meaning]) => ({ key, argument, standing, meaning })),
);

/** An option as Qhull's manual writes it, such as `QGn` or `TO file`. */
export const spellingOf = ({ key, argument }: Option): string =>
  key + (argument === 'file' ? ' file' : argument === 'i' ? 'n' : argument);

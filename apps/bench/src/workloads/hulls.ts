import type { Floors, Workload } from '../bench/speed-row';
import * as shapes from './shapes';

const { drawn, shared } = shapes;
export const CUBE: shapes.Shape = shared(drawn('cube', 1e6, 3));
export const SPHERE: shapes.Shape = shared(drawn('sphere', 1e5, 3));
const GAUSSIAN = shared(drawn('gaussian', 1e6, 3));

/** The floors against Qhull for each kind of call, and the other peers with their warm floors. */
function hull(
  name: string,
  title: string,
  shape: shapes.Shape,
  { first, early, warm = 0 }: { first?: number; early?: number; warm?: number },
  others: Floors = {},
): Workload {
  return {
    name,
    title,
    shape,
    first: first === undefined ? undefined : { qhull: first },
    early: early === undefined ? undefined : { qhull: early },
    warm: { qhull: warm, ...others },
  };
}

const CGAL: Floors = { cgal: 1 };
/** The JavaScript peers take many seconds on most large inputs, so they run on few of them. */
const EVERY_PEER: Floors = { cgal: 1, three: 1, quickhull3d: 1, 'convex-hull': 1 };

export const COMMON_HULLS: readonly Workload[] = [
  { ...hull('bunny', 'the Stanford bunny, 1,839', shapes.bunny, {}, EVERY_PEER), first: { qhull: 0.25, three: 3 } },
  hull('dragon', 'the Stanford dragon, 437,645', shapes.dragon, { first: 2.5 }, { cgal: 1, three: 1 }),
  hull('square', '1e6 in a square', drawn('cube', 1e6, 2), { first: 7, early: 25, warm: 10 }, CGAL),
  hull('circle', '1e5 on a circle', drawn('sphere', 1e5, 2), { early: 25, warm: 15 }, { cgal: 1, 'convex-hull': 1 }),
  hull('cube', '1e6 in a cube', CUBE, { first: 7, early: 18, warm: 10 }, { cgal: 1, three: 1 }),
  hull('ball', '1e6 in a ball', drawn('ball', 1e6, 3), { early: 12, warm: 6 }, CGAL),
  hull('sphere-1e4', '1e4 on a sphere', drawn('sphere', 1e4, 3), { first: 1.8 }, EVERY_PEER),
  hull('sphere', '1e5 on a sphere', SPHERE, { first: 5, early: 12, warm: 8 }, CGAL),
  hull('lattice', '100×100×100 lattice', drawn('lattice', 1e6, 3), { warm: 2 }, CGAL),
  hull('sphere-4d', '5e4 on a 4-d sphere', drawn('sphere', 5e4, 4), { early: 6, warm: 3 }),
  hull('sphere-5d', '5e3 on a 5-d sphere', drawn('sphere', 5e3, 5), { early: 5, warm: 2.5 }),
  hull('sphere-6d', '300 on a 6-d sphere', drawn('sphere', 300, 6), { first: 2, early: 5, warm: 2 }),
  hull('cube-6d', '1e4 in a 6-d cube', drawn('cube', 1e4, 6), { early: 10, warm: 5 }),
  hull('sphere-8d', '100 on an 8-d sphere', drawn('sphere', 100, 8), { early: 4, warm: 1.5 }),
];

/** A variant of the cube should keep half of the cube's warm floor. */
const variant = (name: string, title: string, shape: shapes.Shape): Workload => hull(name, title, shape, { warm: 5 });

export const AWKWARD_HULLS: readonly Workload[] = [
  variant('sorted', '1e6 in a cube, sorted', shapes.sorted(CUBE)),
  hull('sorted-sphere', '1e5 on a sphere, sorted', shapes.sorted(SPHERE), { warm: 4 }),
  variant('clustered', '1e6 in 20 clusters', shapes.clustered(GAUSSIAN, 0.02)),
  variant('tight-clusters', 'those clusters at a hundredth of the size', shapes.clustered(GAUSSIAN, 2e-4)),
  variant('skewed', '1e6 in a tilted box, 1000 × 1 × 0.001', shapes.skewed(CUBE)),
  variant('needle', '1e6 in a tilted box, 1 × 1e-7 × 1e-7', shapes.needle(CUBE)),
  variant('log-normal', '1e6 log-normal', shapes.exponentiated(GAUSSIAN)),
  variant('far-off', '1e6 in a cube, 1e6 from the origin', shapes.farOff(CUBE)),
  variant('gaussian', '1e6 Gaussian', GAUSSIAN),
  variant('duplicated', '1e3 in a cube, 1e3 times each', shapes.duplicated(CUBE, 1e-3)),
  variant('few-distinct', '20 in a cube, 5e4 times each', shapes.duplicated(CUBE, 2e-5)),
  variant('cube-faces', '1e6 on the faces of a cube', drawn('cube-surface', 1e6, 3)),
  hull(
    'rotated-faces',
    '1e5 on the faces of a rotated cube',
    shapes.rotated(drawn('cube-surface', 1e5, 3)),
    {},
    { cgal: 2 },
  ),
  { ...hull('hypercube', '7-d hypercube', shapes.hypercube(7), { warm: 0.5 }), ties: true },
  hull('cross-polytope', '12-d cross-polytope', shapes.crossPolytope(12), { warm: 0.5 }),
  hull('spiral', "1e3 on the Quickhull paper's spiral", drawn('spiral', 1e3, 2), {}, { cgal: 0 }),
  hull('cone', 'cone over a 1e5-gon', shapes.cone(1e5), {}),
];

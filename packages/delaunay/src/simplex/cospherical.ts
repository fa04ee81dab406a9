import { exactDeterminant } from '@hull/geom/internal';
import { BoundedSystem } from '../arithmetic/bounded-system';
import { type Mesh, mirrorSlot, NONE, verticesOf } from '../mesh';
import { PlanePredicates } from '../predicates/plane';
import { SpacePredicates } from '../predicates/space';
import { tame } from '../predicates/tame';
import { Edges } from './edges';
import { exactSimplex } from './exact-simplex';

/** Whether `simplex` and its neighbor opposite vertex `k` have exactly the same centre. False on the boundary. */
type CosphericalTest = (simplex: number, k: number) => boolean;

export function cosphericalTest(mesh: Mesh): CosphericalTest {
  const { simplices, neighbors, rank } = mesh;
  const isOnSphere = inlineTest(mesh) ?? generalTest(mesh);
  return (simplex, k) =>
    neighbors[simplex * (rank + 1) + k] !== NONE && isOnSphere(simplex, simplices[mirrorSlot(mesh, simplex, k)]);
}

type SphereTest = (simplex: number, site: number) => boolean;

function inlineTest({ points, simplices: s, dimension, rank, weights }: Mesh): SphereTest | undefined {
  const coordinates = !weights && rank === dimension && (rank === 2 || rank === 3) && tame(points);
  if (!coordinates) return undefined;
  if (rank === 2) {
    const plane = new PlanePredicates(coordinates);
    return (i, site) => plane.inCircle(s[3 * i], s[3 * i + 1], s[3 * i + 2], site) === 0;
  }
  const space = new SpacePredicates(coordinates);
  return (i, site) => space.inSphere(s[4 * i], s[4 * i + 1], s[4 * i + 2], s[4 * i + 3], site) === 0;
}

function generalTest(mesh: Mesh): SphereTest {
  const { simplices, rank, axes } = mesh;
  const edges = new Edges(mesh);
  const system = new BoundedSystem(rank + 1);
  return (simplex, site) => {
    const start = simplex * (rank + 1);
    edges.loadSimplex(simplices, start);
    edges.loadSite(rank, simplices[start], site);
    for (let i = 0; i <= rank; i++) {
      edges.putRow(system, i);
      edges.putLift(system, i);
    }
    if (system.eliminate() !== 0) return false;
    const exact = exactSimplex(mesh, [...verticesOf(mesh, simplex), site]);
    return exactDeterminant(exact.edges.map((edge, i) => [...axes.map((k) => edge[k]), exact.lifts[i]])) === 0n;
  };
}

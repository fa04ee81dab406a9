import { BoundedSystem, exactDeterminant, signOf, toIntegerRows } from '@hull/geom/internal';
import { type Mesh, mirrorSlot, NONE, verticesOf } from '../mesh';
import { AdaptiveSigns } from '../predicates/adaptive-signs';
import { scaleToSafeRange } from '../predicates/safe-range';
import { Edges } from './edges';
import { exactSimplex } from './exact-simplex';

/** Whether `simplex` and its neighbor opposite vertex `k` have exactly the same center. False on the boundary. */
type CosphericalTest = (simplex: number, k: number) => boolean;

export function cosphericalTest(mesh: Mesh): CosphericalTest {
  const { simplices, neighbors, rank } = mesh;
  const sideOf = sphereTest(mesh);
  return (simplex, k) =>
    neighbors[simplex * (rank + 1) + k] !== NONE && sideOf(simplex, simplices[mirrorSlot(mesh, simplex, k)]) === 0;
}

/**
 * Exactly 1 when a site is inside the sphere of a positive simplex, 0 when on it and -1 when outside. With weights or
 * heights, inside means below the plane of the lifted simplex.
 */
export type SphereTest = (simplex: number, site: number) => number;

export const sphereTest = (mesh: Mesh): SphereTest => inlineTest(mesh) ?? generalTest(mesh);

function inlineTest({ points, simplices: s, dimension, rank, weights, heights }: Mesh): SphereTest | undefined {
  const coordinates =
    !weights && !heights && rank === dimension && (rank === 2 || rank === 3) && scaleToSafeRange(points);
  if (!coordinates) return undefined;
  const signs = new AdaptiveSigns(rank, () => coordinates);
  // The corners of a box share a sphere. On a grid that is the usual tie, and adaptive arithmetic is slowest on ties.
  const isBoxCorner = (start: number, site: number): boolean => {
    for (let axis = 0; axis < rank; axis++) {
      const own = coordinates[site * rank + axis];
      let other = own;
      for (let k = start; k <= start + rank; k++) {
        const x = coordinates[s[k] * rank + axis];
        if (other === own) other = x;
        else if (x !== own && x !== other) return false;
      }
    }
    return true;
  };
  return (simplex, site) => {
    const at = simplex * (rank + 1);
    return isBoxCorner(at, site) ? 0 : signs.adaptiveInSphere(site, s[at], s[at + 1], s[at + 2], s[at + rank]);
  };
}

function generalTest(mesh: Mesh): SphereTest {
  const { simplices, rank, axes, heights } = mesh;
  const edges = new Edges(mesh);
  const system = new BoundedSystem(rank + 1);
  return (simplex, site) => {
    const start = simplex * (rank + 1);
    edges.loadSimplex(simplices, start);
    edges.loadSite(rank, simplices[start], site);
    for (let i = 0; i <= rank; i++) {
      edges.putRow(system, i);
      if (heights)
        system.setRounded(i, rank, heights[i < rank ? simplices[start + i + 1] : site] - heights[simplices[start]]);
      else edges.putLift(system, i);
    }
    const sign = system.eliminate();
    if (sign !== 0) return -sign;
    const sites = [...verticesOf(mesh, simplex), site];
    const exact = exactSimplex(mesh, sites);
    const lifts = heights ? risesOf(sites.map((each) => heights[each])) : exact.lifts;
    return signOf(-exactDeterminant(exact.edges.map((edge, i) => [...axes.map((k) => edge[k]), lifts[i]])));
  };
}

/** How far each height after the first is above it, as integers. */
function risesOf(heights: number[]): bigint[] {
  const [first, ...others] = toIntegerRows([heights]).rows[0];
  return others.map((height) => height - first);
}

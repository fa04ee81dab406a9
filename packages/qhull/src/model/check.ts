import { exactDeterminant, exactDifference, exactDot, gridExponent, signOf, toInteger } from '@hull/geom/internal';
import { range } from './lists';
import { type Mesh, NONE, neighborsOf, simplexOf } from './mesh';
import { pointAt } from './points';

const MOST_FAULTS = 5;

/** Checks in exact integers that each simplex has a volume, meets its neighbors, and has none of them in its sphere. */
export function checkTriangulation(mesh: Mesh): string[] {
  const { sites, width } = mesh;
  const exponent = gridExponent(sites.coordinates);
  const integers = range(sites.count).map((site) => Array.from(pointAt(sites, site), (x) => toInteger(x, exponent)));
  const lifted = (edge: bigint[]): bigint[] => [...edge, exactDot(edge, edge)];
  const faults: string[] = [];
  for (let simplex = 0; simplex < mesh.simplices.length / width && faults.length < MOST_FAULTS; simplex++) {
    const corners = [...simplexOf(mesh, simplex)];
    const edgeTo = (site: number): bigint[] => exactDifference(integers[site], integers[corners[0]]);
    const edges = corners.slice(1).map(edgeTo);
    const report = (fault: string): number => faults.push(`The simplex ${corners.join(' ')} ${fault}.`);
    if (exactDeterminant(edges) <= 0n) report('is flat or inside out');
    neighborsOf(mesh, simplex).forEach((neighbor, slot) => {
      if (neighbor === NONE) return;
      const others = simplexOf(mesh, neighbor);
      const apexes = others.filter((site) => !corners.includes(site));
      if (apexes.length !== 1 || others.includes(corners[slot]) || !neighborsOf(mesh, neighbor).includes(simplex)) {
        report(`does not meet its neighbor ${others.join(' ')} in a ridge`);
      } else if (neighbor > simplex) {
        const outside = signOf(exactDeterminant([...edges, edgeTo(apexes[0])].map(lifted)));
        if (outside === (mesh.reversed ? 1 : -1)) report(`has site ${apexes[0]} on the wrong side of its sphere`);
      }
    });
  }
  return faults;
}

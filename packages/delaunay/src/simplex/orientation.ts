import { BoundedSystem, orientationOfRows } from '@hull/geom/internal';
import { projectSite, type Sites } from '../mesh';
import { Edges } from './edges';

/** The exact orientation, on the sites' axes, of the `rank + 1` vertices from `start`. */
export type OrientationTest = (vertices: Uint32Array, start: number) => number;

/** For sites of rank 1 or more. */
export function orientationTest(sites: Sites): OrientationTest {
  const { rank } = sites;
  const edges = new Edges(sites);
  const system = new BoundedSystem(rank);
  return (vertices, start) => {
    edges.loadSimplex(vertices, start);
    for (let i = 0; i < rank; i++) edges.putRow(system, i);
    const sign = system.eliminate();
    if (sign !== 0) return sign;
    const rows = Array.from(vertices.subarray(start, start + rank + 1), (site) => projectSite(sites, site));
    const isOnWall = rows[0].some((x, k) => rows.every((row) => row[k] === x));
    return isOnWall ? 0 : orientationOfRows(rows);
  };
}

import { dimension } from './sites';
import { insertInSpace, startTetrahedra } from './tetrahedra';
import { resetTies } from './ties';
import { insertInPlane, startTriangles } from './triangles';

/** Begins with one simplex of independent sites. In the plane, `d` is unused. */
export function startMesh(a: i32, b: i32, c: i32, d: i32): void {
  resetTies();
  if (dimension === 2) startTriangles(a, b, c);
  else startTetrahedra(a, b, c, d);
}

/** Adds the sites from `start` to `end`. One that is at a vertex already only lends it its name. */
export function insertSites(start: i32, end: i32): void {
  if (dimension === 2) for (let site = start; site < end; site++) insertInPlane(site);
  else for (let site = start; site < end; site++) insertInSpace(site);
}

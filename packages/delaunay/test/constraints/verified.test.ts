import { expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { triangulatePolygon } from '../../src/polygons/triangulate-polygon';
import { restoreTriangulation } from '../../src/storage/restore';
import { verifyTriangulation } from '../../src/verify/verify-triangulation';
import { PLACES, tangle } from './inputs';

const SEEDS = 3;

it.each(Object.keys(PLACES))('verifies and restores meshes with edges and of polygons, on %s', (name) => {
  const faults = [];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { points, edges } = tangle(PLACES[name], seed, 16, 8);
    const polygons = [[points.slice(0, 6), points.slice(6, 9)], [points.slice(9, 13)]];
    const size = Math.max(...points.flat().map(Math.abs));
    for (const tolerance of [0, 'auto', size / 50]) {
      const meshes = {
        edges: delaunay(points, { edges, tolerance }),
        polygon: triangulatePolygon(polygons, { points: points.slice(13), tolerance }),
      };
      for (const [kind, mesh] of Object.entries(meshes)) {
        const found = verifyTriangulation(points, mesh);
        if (found.length > 0) faults.push(`${kind}, seed ${seed}, tolerance ${tolerance}: ${found[0]}`);
        else expect(restoreTriangulation(mesh.toData()).toJSON()).toEqual(mesh.toJSON());
      }
    }
  }
  expect(faults).toEqual([]);
});

// Runs both columns of the table "From scipy.spatial" in docs/migrating.md on the same points.
import { execFileSync, spawnSync } from 'node:child_process';
import { convexHull, HullBuilder, intersectHalfspaces } from '@hull/core';
import { delaunay, sphericalVoronoi, voronoi } from '@hull/delaunay';
import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';

const PYTHON = '/usr/bin/python3';
const hasScipy = spawnSync(PYTHON, ['-c', 'import scipy.spatial']).status === 0;

const points = toRows(generatePoints('cube', 40, 3), 3);
const values = points.map(([x, y, z]) => x * y + z);
const lonLat = points.map(([x, y]) => [180 * x, 80 * y]);
const halfspaces = points.map((normal) => [...normal, -1]);
const eye = [3, 2, 1];
const inside = [0.1, 0.05, -0.1];

const SCRIPT = `
import json, sys
import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import ConvexHull, Delaunay, HalfspaceIntersection, SphericalVoronoi, Voronoi

points, values, lon_lat, halfspaces, eye, inside = map(np.array, json.load(sys.stdin))
hull = ConvexHull(points)
grown = ConvexHull(points[:10], incremental=True)
grown.add_points(points[10:])
seen = ConvexHull(np.vstack([eye, points]), qhull_options='QG0')
mesh = Delaunay(points)
simplex = mesh.find_simplex(inside)
shares = mesh.transform[simplex, :3] @ (inside - mesh.transform[simplex, 3])
starts, adjacent = mesh.vertex_neighbor_vertices
diagram = Voronoi(points)
lon, lat = np.radians(lon_lat).T
globe = SphericalVoronoi(np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]))
region = HalfspaceIntersection(halfspaces, np.zeros(3))

json.dump(dict(
    vertices=hull.vertices, facets=hull.simplices, equations=hull.equations,
    measures=[hull.volume, hull.area, grown.volume], section=seen.simplices[seen.good] - 1,
    simplices=mesh.simplices, furthest=Delaunay(points, furthest_site=True).simplices,
    coplanar=Delaunay(np.vstack([points, points[7]])).coplanar, located=mesh.simplices[simplex],
    shares=[*shares, 1 - shares.sum()], adjacent=adjacent[starts[0]:starts[1]],
    interpolated=LinearNDInterpolator(mesh, values)([inside]),
    isOpen=[-1 in diagram.regions[i] for i in diagram.point_region], ridges=diagram.ridge_points,
    areas=globe.calculate_areas(), intersections=region.intersections, active=region.dual_vertices,
), sys.stdout, default=lambda array: array.tolist())
`;

const ascending = (numbers) => Array.from(numbers).sort((a, b) => a - b);
const asSets = (rows) => rows.map((row) => ascending(row).join()).sort();
const byFirst = (rows) => rows.toSorted((a, b) => a[0] - b[0]).flat();
const closeTo = (numbers) => numbers.map((x) => expect.closeTo(x, 9));

describe.skipIf(!hasScipy)('the table for users of scipy (needs python3-scipy)', () => {
  const input = JSON.stringify([points, values, lonLat, halfspaces, eye, inside]);
  const scipy = hasScipy && JSON.parse(execFileSync(PYTHON, ['-c', SCRIPT], { input, encoding: 'utf8' }));

  it('holds for ConvexHull', () => {
    const hull = convexHull(points).toJSON();
    const grown = new HullBuilder().add(points.slice(0, 10)).add(points.slice(10)).hull();
    const seen = convexHull(points, { visibleFrom: eye }).toJSON();
    expect(hull.vertices).toEqual(scipy.vertices);
    expect(asSets(hull.facets)).toEqual(asSets(scipy.facets));
    expect(byFirst(hull.equations)).toEqual(closeTo(byFirst(scipy.equations)));
    expect([hull.volume, hull.surface, grown.volume]).toEqual(closeTo(scipy.measures));
    expect(asSets(seen.section.map((facet) => seen.facets[facet]))).toEqual(asSets(scipy.section));
  });

  it('holds for Delaunay', () => {
    const mesh = delaunay(points);
    const { simplices } = mesh.toJSON();
    expect(asSets(simplices)).toEqual(asSets(scipy.simplices));
    expect(asSets(delaunay(points, { furthest: true }).toJSON().simplices)).toEqual(asSets(scipy.furthest));
    expect(ascending(simplices[mesh.locate(inside)])).toEqual(ascending(scipy.located));
    expect(ascending(mesh.barycentric(mesh.locate(inside), inside))).toEqual(closeTo(ascending(scipy.shares)));
    expect([...mesh.adjacent(0)]).toEqual(ascending(scipy.adjacent));
    expect([...mesh.interpolateEach(values, [inside])]).toEqual(closeTo(scipy.interpolated));

    // Of two equal points, scipy may keep either.
    const { omitted, representatives } = delaunay([...points, points[7]]);
    const pairs = Array.from(omitted, (point) => [point, representatives[point]]);
    expect(asSets(pairs)).toEqual(asSets(scipy.coplanar.map(([point, , vertex]) => [point, vertex])));
  });

  it('holds for Voronoi and SphericalVoronoi', () => {
    const diagram = voronoi(points);
    expect(diagram.cells().map((cell) => cell.rays.length > 0)).toEqual(scipy.isOpen);

    const theirs = new Set(asSets(scipy.ridges));
    const extra = diagram.ridges.filter(({ sites }) => !theirs.has(sites.join()));
    expect(diagram.ridges.length - extra.length).toBe(theirs.size);
    expect(extra.filter(({ bounded }) => bounded)).toEqual([]);

    const cells = sphericalVoronoi(lonLat).cells();
    expect(cells.map((cell) => cell.area)).toEqual(closeTo(scipy.areas));
  });

  it('holds for HalfspaceIntersection', () => {
    const { vertices, active } = intersectHalfspaces(halfspaces).toJSON();
    expect(byFirst(vertices)).toEqual(closeTo(byFirst(scipy.intersections)));
    expect(active).toEqual(ascending(scipy.active));
  });
});

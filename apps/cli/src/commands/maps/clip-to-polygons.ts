import {
  type ClippedCell,
  clipCells,
  type Polygons,
  triangulatePolygon,
  type VoronoiOptions,
  voronoi,
} from '@hull/delaunay';
import { HullError } from '@hull/geom';
import { toRows } from '@hull/geom/internal';
import type { OutputFormat } from '@hull/io';
import type { Cloud } from '../../input/read-all';
import type { Computed } from '../sites';

export type ClippedDiagram = (sites: Cloud, options: VoronoiOptions, format: OutputFormat) => Computed;

const MESH_FORMATS: readonly OutputFormat[] = ['oogl', 'off', 'obj', 'stl', 'ply'];

export function clipToPolygons(polygons: Polygons): ClippedDiagram {
  return ({ coordinates, dimension }, options, format) => {
    if (dimension !== 2) {
      const found = `The polygons of --clip need points in 2-d, but these are in ${dimension}-d.`;
      throw new HullError('INVALID_INPUT', `${found} Pick two coordinates with --columns.`);
    }
    const result = voronoi(coordinates, options);
    const cells = clipCells(result, polygons);
    return { result, clipped: MESH_FORMATS.includes(format) ? cells.map((cell) => cell && inTriangles(cell)) : cells };
  };
}

/** The same cell in triangles, since the faces of a mesh are convex. */
function inTriangles(cell: ClippedCell): ClippedCell {
  const { points, simplices } = triangulatePolygon(cell.polygons);
  const positionOf = (point: number): [number, number] => [points[2 * point], points[2 * point + 1]];
  return { ...cell, polygons: toRows(simplices, 3).map(([a, b, c]) => [[a, b, c, a].map(positionOf)]) };
}

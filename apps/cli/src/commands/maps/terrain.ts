import { type DelaunayOptions, delaunay, type Triangulation, triangulatePolygon } from '@hull/delaunay';
import { type FlatPoints, HullError } from '@hull/geom';
import { toRows } from '@hull/geom/internal';
import type { Line, Polygon, Position } from '@hull/io/internal';
import type { Cloud } from '../../input/read-all';
import { sourceName } from '../../input/source';
import { polygonsIn, readSideFile } from './side-file';

/** What --polygon and --edges lay over the points. */
export interface Constraints {
  readonly polygons: Polygon[] | undefined;
  readonly lines: readonly Line[];
  /** Flat pairs of indexes into the points. */
  readonly pairs: ArrayLike<number>;
}

/** A constrained triangulation, and where its points came from. */
export interface Terrain {
  readonly mesh: Triangulation;
  /** The positions of the polygons, which come before the points of the input. */
  readonly before: readonly Position[];
  /** The positions of the lines that are not among the points of the input, and come after them. */
  readonly after: readonly Position[];
}

const invalid = (path: string, message: string): HullError =>
  new HullError('INVALID_INPUT', `${sourceName(path)}: ${message}`);

async function readPolygons(path: string): Promise<Polygon[]> {
  const file = await readSideFile(path);
  if ('polygons' in file) return polygonsIn(file, '--polygon', path);
  if (file.dimension === 2 || file.dimension === 3) return [[toRows(file.coordinates, file.dimension)]];
  throw invalid(
    path,
    `Its rows have ${file.dimension} numbers. Give --polygon GeoJSON, WKT, or the x and y of one ring.`,
  );
}

function pairsIn({ coordinates, dimension, count }: FlatPoints, path: string): Float64Array {
  if (count === 0 || (dimension === 2 && coordinates.every(Number.isInteger))) return coordinates;
  throw invalid(
    path,
    'Its rows are not pairs of whole numbers. Give --edges lines in GeoJSON or WKT, or point indexes.',
  );
}

export async function readConstraints(polygonPath?: string, edgesPath?: string): Promise<Constraints> {
  const polygons = polygonPath === undefined ? undefined : await readPolygons(polygonPath);
  if (edgesPath === undefined) return { polygons, lines: [], pairs: [] };
  const file = await readSideFile(edgesPath);
  if (!('polygons' in file)) return { polygons, lines: [], pairs: pairsIn(file, edgesPath) };
  const rings = file.polygons.flat().filter((ring) => ring.length > 0);
  const lines = [...file.lines, ...rings.map((ring) => [...ring, ring[0]])];
  if (lines.length === 0) throw invalid(edgesPath, 'It has no line or polygon to give --edges.');
  return { polygons, lines, pairs: [] };
}

export const keyOf = (x: number, y: number): string => `${x} ${y}`;

/** For each position among 2-d points, the lowest index that has it. */
export function indexByPosition({ coordinates, count }: Cloud): Map<string, number> {
  const indexes = new Map<string, number>();
  for (let point = count - 1; point >= 0; point--) {
    indexes.set(keyOf(coordinates[2 * point], coordinates[2 * point + 1]), point);
  }
  return indexes;
}

/** Triangulates 2-d sites under their constraints. A position of a line becomes a new point unless a site is there. */
export function buildTerrain(sites: Cloud, { polygons, lines, pairs }: Constraints, options: DelaunayOptions): Terrain {
  const edges = Array.from(pairs);
  const stray = edges.findIndex((index) => index < 0 || index >= sites.count);
  if (stray >= 0) {
    const found = `Row ${Math.floor(stray / 2) + 1} of --edges names point ${edges[stray]}`;
    throw new HullError('INVALID_INPUT', `${found}, but there are ${sites.count} points, counted from 0.`);
  }
  const after: Position[] = [];
  const indexes = lines.length > 0 ? indexByPosition(sites) : new Map<string, number>();
  for (const line of lines) {
    const path = line.map((position) => {
      const key = keyOf(position[0], position[1]);
      if (!indexes.has(key)) {
        indexes.set(key, sites.count + after.length);
        after.push(position);
      }
      return indexes.get(key) as number;
    });
    for (let k = 1; k < path.length; k++) if (path[k] !== path[k - 1]) edges.push(path[k - 1], path[k]);
  }
  const points = new Float64Array(2 * (sites.count + after.length));
  points.set(sites.coordinates);
  points.set(
    after.flatMap((position) => position.slice(0, 2)),
    2 * sites.count,
  );

  const planar = { ...options, dimension: 2 };
  if (!polygons) return { mesh: delaunay(points, { ...planar, edges }), before: [], after };
  const before = polygons.flat(2);
  const mesh = triangulatePolygon(polygons, { ...planar, points, edges: edges.map((index) => before.length + index) });
  return { mesh, before, after };
}

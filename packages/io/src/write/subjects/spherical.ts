import { toRows } from '@hull/geom/internal';
import type { WriteOptions } from '../options';
import type { Feature } from '../shape/drawing';
import { countUpTo, distinct, eachList, type Lists, listsOf, pickRows, pointAt } from '../shape/lists';
import { type Mesh, meshOf } from '../shape/mesh';
import { mapPolygons, mapSegments, snapToPoles } from '../sphere/antimeridian';
import { RADIANS_PER_DEGREE } from '../sphere/arcs';
import { cellProperties, eachCell } from './cells';
import { indexColumns, rowsOf, type Subject, simplexTable, toleranceFacts } from './subject';

/** The parts of a diagram on the sphere that are written. Places are flat longitudes and latitudes in degrees. */
export interface SphericalVoronoiLike {
  /** The places of all input points. */
  readonly points: Float64Array;
  /** Three input indexes a triangle, counter-clockwise from outside. */
  readonly triangles: Uint32Array;
  /** The input indexes of the hull's corners, none if it is the whole sphere, and its area in steradians. */
  readonly hull: { readonly vertices: Uint32Array; readonly area: number };
  /** The distance within which points counted as one; 0 for an exact diagram. */
  readonly tolerance?: number;
  /** The cell of an input point; `null` for a repeated point. */
  cell(
    index: number,
  ): { readonly vertices: Float64Array; readonly neighbors: Uint32Array; readonly area: number } | null;
  /** What the format `json` writes. */
  toJSON(): object;
}

type Part = Omit<Subject, 'dimension' | 'rank' | 'input'>;

const AXES = ['longitude', 'latitude'];
const AREA = 'area in steradians';

/** Polygons whose corners are on the unit sphere, with z toward the north pole. */
function sphereMesh(lonLat: ArrayLike<number>, elements: Lists): Mesh {
  const coordinates = toRows(lonLat, 2).flatMap((place) => {
    const [longitude, latitude] = place.map((degrees) => degrees * RADIANS_PER_DEGREE);
    return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
  });
  return meshOf(3, coordinates, elements);
}

function cellsPart(diagram: SphericalVoronoiLike, options: WriteOptions): Part {
  const { points } = diagram;
  const cells = [...eachCell({ pointCount: points.length / 2, cell: (site) => diagram.cell(site) })];
  const corners = (): number[] => cells.flatMap(([, cell]) => [...cell.vertices]);
  function polygons(): number[][] {
    let next = 0;
    return cells
      .map(([, cell]) => countUpTo(cell.vertices.length / 2).map(() => next++))
      .filter((ring) => ring.length > 0);
  }
  const id = indexColumns(options);
  return {
    name: 'spherical Voronoi diagram',
    facts: () => [
      ['cells', cells.length],
      [AREA, cells.reduce((sum, [, cell]) => sum + cell.area, 0)],
    ],
    facets: polygons,
    points: corners,
    data: () => diagram.toJSON(),
    table: () => ({
      header: [...id.header, ...AXES, 'area', 'neighbors'],
      rows: cells.map(([site, { area, neighbors }]) => [
        ...id.of(site),
        ...pointAt(points, 2, site),
        area,
        neighbors.join(' '),
      ]),
    }),
    mesh: () => sphereMesh(corners(), polygons()),
    drawing: () => ({
      dots: points,
      frame: () => ({ min: [-180, -90], max: [180, 90] }),
      *features() {
        for (const [site, { vertices, area, neighbors }] of cells) {
          const properties = cellProperties(points, site, area, neighbors, options);
          yield { site, properties, pieces: mapPolygons(snapToPoles(vertices)) };
        }
      },
    }),
  };
}

function trianglesPart({ points, triangles, hull }: SphericalVoronoiLike): Part {
  const lists = listsOf(triangles, 3);
  function* features(): Generator<Feature> {
    for (const vertices of eachList(lists))
      yield { properties: { vertices }, pieces: mapPolygons(pickRows(points, 2, vertices)) };
  }
  return {
    name: 'spherical Delaunay triangulation',
    facts: () => [
      ['triangles', lists.length],
      [AREA, hull.area],
    ],
    facets: () => lists,
    points: () => pickRows(points, 2, distinct(triangles, points.length / 2)),
    data: () => ({ points: toRows(points, 2), triangles: toRows(triangles, 3) }),
    table: () => simplexTable(lists, 3),
    mesh: () => sphereMesh(points, lists),
    drawing: () => ({
      dots: points,
      features,
      extent: () => Array.from(features(), ({ pieces }) => pieces.flat()).flat(),
    }),
  };
}

function hullPart({ points, triangles, hull: { vertices, area } }: SphericalVoronoiLike, options: WriteOptions): Part {
  const corners = pickRows(points, 2, vertices);
  const properties = { vertices: [...vertices], area };
  function features(): Feature[] {
    if (area > 0) return [{ properties, pieces: mapPolygons(corners) }];
    if (vertices.length === 1) return [{ properties, pieces: [[corners]] }];
    const path = vertices.length > 2 ? [...corners, corners[0], corners[1]] : corners;
    return mapSegments(path).map((segment) => ({ properties, pieces: [[segment]] }));
  }
  const id = indexColumns(options);
  // A hull covers at most a hemisphere, 2π, or else all 4π. The threshold between them leaves room for round-off.
  const coversSphere = area > 2.5 * Math.PI;
  // Two vertices have one side between them, and a single vertex has none.
  const sideCount = vertices.length > 2 ? vertices.length : Math.floor(vertices.length / 2);
  return {
    name: 'spherical convex hull',
    facts: () => [
      ['vertices', vertices.length],
      [AREA, area],
      ...(coversSphere ? [['covers', 'the whole sphere, since the points fit in no hemisphere'] as const] : []),
    ],
    facets: () => ({ length: sideCount, at: (k) => [vertices[k], vertices[(k + 1) % vertices.length]] }),
    points: () => corners,
    data: () => ({ vertices: [...vertices], points: toRows(corners, 2), area }),
    table: () => ({
      header: [...id.header, ...AXES],
      rows: rowsOf(vertices.length, (k) => [...id.of(vertices[k]), corners[2 * k], corners[2 * k + 1]]),
    }),
    mesh: () => sphereMesh(points, listsOf(triangles, 3)),
    drawing: () => ({ dots: points, features, extent: () => features().flatMap(({ pieces }) => pieces.flat()) }),
  };
}

const PARTS = { cells: cellsPart, triangles: trianglesPart, hull: hullPart };

export function sphericalSubject(diagram: SphericalVoronoiLike, options: WriteOptions): Subject {
  const count = diagram.points.length / 2;
  const part = PARTS[options.part ?? 'cells'](diagram, options);
  return {
    dimension: 2,
    rank: count > 0 ? 2 : -1,
    input: ['point', count],
    ...part,
    facts: () => [...part.facts(), ...toleranceFacts(diagram)],
  };
}

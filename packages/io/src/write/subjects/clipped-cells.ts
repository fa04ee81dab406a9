import { HullError } from '@hull/geom';
import { orientationOfRows } from '@hull/geom/internal';
import type { WriteOptions } from '../options';
import type { ClippedCellLike, VoronoiLike } from '../results';
import { frameAround } from '../shape/frame';
import { type Mesh, meshOf } from '../shape/mesh';
import { type CellMeasures, cellProperties, cellTable } from './cells';
import { checkPerPoint } from './map-options';
import { type Subject, type Table, toleranceFacts } from './subject';

type Ring = readonly (readonly number[])[];

/** Flat coordinates, without the position that closes the ring. */
const flatRing = (ring: Ring): number[] => ring.slice(0, -1).flat();

/** For each cell, the sites of the others with which it still shares an edge. */
function neighborsOf(cells: readonly ClippedCellLike[]): number[][] {
  const edgesOf = ({ polygons }: ClippedCellLike): Ring[] =>
    polygons.flat().flatMap((ring) => ring.slice(1).map((to, k) => [ring[k], to]));
  const siteOnLeft = new Map<string, number>();
  for (const cell of cells) for (const [from, to] of edgesOf(cell)) siteOnLeft.set(`${from} ${to}`, cell.site);
  return cells.map((cell) => {
    const sites = new Set(edgesOf(cell).map(([from, to]) => siteOnLeft.get(`${to} ${from}`) ?? cell.site));
    return [...sites].filter((site) => site !== cell.site);
  });
}

const isConvex = (ring: Ring): boolean =>
  ring.slice(1).every((corner, k) => orientationOfRows([ring[k], corner, ring[k + 2] ?? ring[1]]) >= 0);

function meshOfPieces(cells: readonly ClippedCellLike[]): Mesh {
  const coordinates: number[] = [];
  const faces: number[][] = [];
  for (const { site, polygons } of cells) {
    for (const [outline, ...holes] of polygons) {
      if (holes.length > 0 || !isConvex(outline)) {
        throw new HullError(
          'INVALID_OPTION',
          `The faces of a mesh are convex, and the cell of point ${site} is not. ` +
            'Cut it with triangulatePolygon first, or write geojson or svg.',
        );
      }
      faces.push(outline.slice(1).map((_, k) => coordinates.length / 2 + k));
      for (const value of flatRing(outline)) coordinates.push(value);
    }
  }
  return meshOf(2, coordinates, faces);
}

function tableOf(cells: readonly ClippedCellLike[], { triangulation }: VoronoiLike, options: WriteOptions): Table {
  const { points, pointCount } = triangulation;
  const neighbors = neighborsOf(cells);
  const bySite = new Map<number, CellMeasures>();
  for (const [k, { site, volume, centroid }] of cells.entries()) {
    bySite.set(site, { bounded: true, volume, centroid, neighbors: Uint32Array.from(neighbors[k]) });
  }
  return cellTable({ dimension: 2, points, pointCount, cell: (site) => bySite.get(site) ?? null }, options);
}

/** The forms of a diagram that change when its cells are cut to polygons. */
export function clippedCellForms(
  diagram: VoronoiLike,
  clipped: readonly (ClippedCellLike | null)[],
  options: WriteOptions,
): Partial<Subject> {
  const { points, pointCount } = diagram.triangulation;
  checkPerPoint('clipped', clipped.length, pointCount, diagram.dimension);
  const cells = clipped.filter((cell) => cell !== null);
  return {
    facts: () => [
      ['cells', cells.length],
      ['pieces', cells.reduce((count, cell) => count + cell.polygons.length, 0)],
      ['area', cells.reduce((area, cell) => area + cell.volume, 0)],
      ...toleranceFacts(diagram.triangulation),
    ],
    data: () => ({
      ...diagram.toJSON(),
      cells: clipped.map((cell) => cell && { ...cell, centroid: Array.from(cell.centroid) }),
    }),
    table: () => tableOf(cells, diagram, options),
    mesh: () => meshOfPieces(cells),
    drawing: () => ({
      dots: points,
      frame: (margin) =>
        frameAround(
          cells.flatMap((cell) => cell.polygons.map(([outline]) => outline.flat())),
          margin,
        ),
      *features() {
        const neighbors = neighborsOf(cells);
        for (const [k, { site, volume, polygons }] of cells.entries()) {
          const properties = cellProperties(points, site, volume, neighbors[k], options);
          yield { site, properties, pieces: polygons.map((rings) => rings.map(flatRing)) };
        }
      },
    }),
    howToClose: undefined,
  };
}

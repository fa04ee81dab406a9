// What all diagrams of cells write alike: plain, clipped, periodic and spherical ones.
import type { WriteOptions } from '../options';
import type { CellLike } from '../results';
import type { Drawing, Feature } from '../shape/drawing';
import { countUpTo, pointAt } from '../shape/lists';
import { type Mesh, meshOf } from '../shape/mesh';
import { sharedPolygons } from '../shape/polygon';
import { axisNames, indexColumns, measureName, type Table } from './subject';

/** Input points, and the cells of those that have one. */
export interface Cells<Cell = CellLike> {
  readonly dimension: number;
  readonly points: Float64Array;
  readonly pointCount: number;
  cell(site: number): Cell | null;
}

/** The cells one at a time, since all at once can outgrow memory. */
export function* eachCell<Cell>(
  cells: Pick<Cells<Cell>, 'pointCount' | 'cell'>,
): Generator<[site: number, cell: Cell], void, undefined> {
  for (let site = 0; site < cells.pointCount; site++) {
    const cell = cells.cell(site);
    if (cell) yield [site, cell];
  }
}

export function hasOpenCell(cells: Cells): boolean {
  for (const [, cell] of eachCell(cells)) if (!cell.bounded) return true;
  return false;
}

function polygonsOf({ vertices, faces }: CellLike, dimension: number): number[][] {
  if (dimension < 3) return [countUpTo(vertices.length / dimension)];
  const corners = faces.map((face) => [...face.vertices]);
  return dimension === 3 ? corners : sharedPolygons(corners, vertices);
}

/** Each cell as a closed surface with its own vertices. */
export function cellMesh(cells: Cells): Mesh {
  const { dimension } = cells;
  const coordinates: number[] = [];
  const elements: number[][] = [];
  for (const [, cell] of eachCell(cells)) {
    const first = coordinates.length / dimension;
    for (const value of cell.vertices) coordinates.push(value);
    for (const polygon of polygonsOf(cell, dimension)) elements.push(polygon.map((corner) => first + corner));
  }
  return meshOf(dimension, coordinates, elements);
}

/** What a table says of a cell. */
export type CellMeasures = Pick<CellLike, 'bounded' | 'volume' | 'centroid' | 'neighbors'>;

/** A row for each cell. An open cell has blanks for its volume and centroid. */
export function cellTable(cells: Cells<CellMeasures>, options: WriteOptions): Table {
  const { dimension, points } = cells;
  const id = indexColumns(options);
  const axes = axisNames(dimension, options);
  function* rows(): Generator<(number | string)[]> {
    for (const [site, { bounded, volume, centroid, neighbors }] of eachCell(cells)) {
      const measures = bounded && centroid ? [volume, ...centroid] : ['', ...axes.map(() => '')];
      yield [...id.of(site), ...pointAt(points, dimension, site), `${bounded}`, ...measures, neighbors.join(' ')];
    }
  }
  const centroid = axes.map((axis) => `centroid_${axis}`);
  return { header: [...id.header, ...axes, 'bounded', measureName(dimension), ...centroid, 'neighbors'], rows: rows() };
}

/** The GeoJSON properties of the cell of one of the 2-d `points`. */
export function cellProperties(
  points: Float64Array,
  site: number,
  area: number,
  neighbors: Iterable<number>,
  { labels }: WriteOptions,
): Feature['properties'] {
  return { index: site, label: labels?.[site], site: pointAt(points, 2, site), area, neighbors: [...neighbors] };
}

export function cellDrawing(cells: Cells, options: WriteOptions): Drawing {
  return {
    dots: cells.points,
    // Cells that are all closed fill a region. Otherwise some vertices lie very far out, and the sites set the view.
    *extent() {
      if (!hasOpenCell(cells)) for (const [, cell] of eachCell(cells)) yield cell.vertices;
    },
    *features() {
      for (const [site, cell] of eachCell(cells)) {
        const properties = cellProperties(cells.points, site, cell.volume, cell.neighbors, options);
        yield cell.bounded
          ? { site, properties, pieces: [[cell.vertices]] }
          : { site, properties, pieces: [], open: cell };
      }
    },
  };
}

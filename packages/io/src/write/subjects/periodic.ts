import type { WriteOptions } from '../options';
import type { CellLike } from '../results';
import { cellDrawing, cellMesh, cellTable, eachCell } from './cells';
import { type Fact, measureName, type Subject, toleranceFacts } from './subject';

/** The parts of a periodic Voronoi diagram that are written. */
export interface PeriodicVoronoiLike {
  /** Coordinates a point. */
  readonly dimension: number;
  /** The edge vectors of the cell that repeats, flat. */
  readonly lattice: Float64Array;
  /** The flat coordinates of all input points. */
  readonly points: Float64Array;
  /** How many input points there are, repeats included. */
  readonly pointCount: number;
  /** The distance within which points counted as one; 0 for an exact diagram. */
  readonly tolerance?: number;
  /** The cell of an input point; `null` for a repeated point and for an empty cell. */
  cell(index: number): CellLike | null;
  /** What the format `json` writes. */
  toJSON(): object;
}

function factsOf(diagram: PeriodicVoronoiLike): Fact[] {
  let cells = 0;
  let neighbors = 0;
  let volume = 0;
  for (const [, cell] of eachCell(diagram)) {
    cells++;
    neighbors += cell.neighbors.length;
    volume += cell.volume;
  }
  return [
    ['cells', cells],
    ['neighbors a cell', cells > 0 ? neighbors / cells : 0],
    [measureName(diagram.dimension), volume],
    ...toleranceFacts(diagram),
  ];
}

export function periodicSubject(diagram: PeriodicVoronoiLike, options: WriteOptions): Subject {
  const { dimension, pointCount } = diagram;
  return {
    name: 'periodic Voronoi diagram',
    dimension,
    rank: pointCount > 0 ? dimension : -1,
    input: ['point', pointCount],
    facts: () => factsOf(diagram),
    // The cells share no list of vertices, so the points and facets are those of their mesh.
    facets: () => cellMesh(diagram).elements,
    points: () => cellMesh(diagram).coordinates,
    data: () => diagram.toJSON(),
    table: () => cellTable(diagram, options),
    mesh: () => cellMesh(diagram),
    drawing: () => cellDrawing(diagram, options),
  };
}

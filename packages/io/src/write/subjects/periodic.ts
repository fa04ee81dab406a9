import type { WriteOptions } from '../options';
import type { CellLike, VoronoiLike } from '../results';
import { countUpTo } from '../shape/lists';
import { measureName, type Subject } from './subject';
import { voronoiSubject } from './voronoi';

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
  /** The cell of an input point; `null` for a repeated point and for an empty cell. */
  cell(index: number): CellLike | null;
  /** What the format `json` writes. */
  toJSON(): object;
}

/** Its cells are written as those of any diagram. They share no list of vertices, so each brings its own. */
export function periodicSubject(diagram: PeriodicVoronoiLike, options: WriteOptions): Subject {
  const { dimension, points, pointCount } = diagram;
  const cellsOnly = {
    dimension,
    rank: pointCount > 0 ? dimension : -1,
    triangulation: { points, pointCount },
    cell: (index: number) => diagram.cell(index),
    toJSON: () => diagram.toJSON(),
  };
  const plain = voronoiSubject(cellsOnly as VoronoiLike, options);
  return {
    ...plain,
    name: 'periodic Voronoi diagram',
    facts() {
      let [cells, faces, volume] = [0, 0, 0];
      for (const site of countUpTo(pointCount)) {
        const cell = diagram.cell(site);
        if (cell) [cells, faces, volume] = [cells + 1, faces + cell.neighbors.length, volume + cell.volume];
      }
      return [
        ['cells', cells],
        ['neighbors a cell', faces / cells || 0],
        [measureName(dimension), volume],
      ];
    },
    facets: () => plain.mesh().elements,
    points: () => plain.mesh().coordinates,
    openness: undefined,
  };
}

import { type MemoryBudget, toRows } from '@hull/geom/internal';
import { checkIndex } from '../arguments';
import type { Triangulation } from '../triangulation';
import { CellBuilder } from './cell/cell-builder';
import { Dual } from './dual';
import type { VoronoiJSON } from './json';
import type { Region } from './region';
import { ridgesOf } from './ridges';
import type { VoronoiCell, VoronoiRidge } from './types';
import { type Numbering, numberVertices } from './vertices';

/**
 * A Voronoi or power diagram, as a view of its triangulation. `vertices` and `ridges` describe the whole diagram;
 * only cells are clipped.
 */
export class Voronoi {
  /** The Delaunay triangulation that the diagram is dual to. */
  readonly triangulation: Triangulation;
  /** Coordinates per point. */
  readonly dimension: number;
  /** The dimension of the flat that the sites span. */
  readonly rank: number;
  readonly #dual: Dual;
  readonly #builder: CellBuilder;
  #numbering: Numbering | undefined;
  #ridges: VoronoiRidge[] | undefined;

  /** @internal */
  constructor(triangulation: Triangulation, region: Region, budget: MemoryBudget) {
    this.triangulation = triangulation;
    this.dimension = triangulation.dimension;
    this.rank = triangulation.rank;
    this.#dual = new Dual(triangulation, region, budget);
    this.#builder = new CellBuilder(this.#dual);
  }

  /** Flat coordinates: the centre of each circumsphere, once however many simplices share it. */
  get vertices(): Float64Array {
    this.#numbering ??= numberVertices(this.#dual);
    return this.#numbering.vertices;
  }

  /** The number of vertices. */
  get vertexCount(): number {
    return this.rank < 0 ? 0 : this.vertices.length / this.dimension;
  }

  /** For each simplex of the triangulation, the number of the vertex at its centre. */
  get vertexOfSimplex(): Uint32Array {
    this.#numbering ??= numberVertices(this.#dual);
    return this.#numbering.vertexOfSimplex;
  }

  /** Flat orthonormal directions at right angles to flat sites. Every vertex and ridge extends along them both ways. */
  get lines(): Float64Array {
    return this.#dual.basisOf(this.#dual.lines);
  }

  /** One for each pair of sites whose cells share a face, ordered by those sites. */
  get ridges(): readonly VoronoiRidge[] {
    this.#ridges ??= ridgesOf(this.#dual, this.vertexOfSimplex);
    return this.#ridges;
  }

  /** Computes the cell of a point: null if the point is a repeat, or if its cell has no interior within the region. */
  cell(index: number): VoronoiCell | null {
    checkIndex(index, this.triangulation.pointCount, 'point');
    return this.#builder.cellOf(index);
  }

  /** Computes every cell. Entry `i` is `cell(i)`, so some may be null. */
  cells(): (VoronoiCell | null)[] {
    const { pointCount, simplices, rank } = this.triangulation;
    const { start } = this.#dual.stars;
    const cells = new Array<VoronoiCell | null>(pointCount).fill(null);
    // Simplices that are near in space are near in memory, so their order keeps the stars in the cache.
    for (let simplex = 0, at = 0; at < simplices.length; simplex++) {
      for (let slot = 0; slot <= rank; slot++, at++) {
        if (start[simplices[at]] === simplex) cells[simplices[at]] = this.#builder.cellOf(simplices[at]);
      }
    }
    return cells;
  }

  /** The same fields and the cells, with nested arrays, for `JSON.stringify`. The triangulation has its own. */
  toJSON(): VoronoiJSON {
    const { dimension, rank, vertexCount } = this;
    const { points, pointCount } = this.triangulation;
    return {
      dimension,
      rank,
      points: toRows(points, dimension),
      vertexCount,
      vertices: toRows(this.vertices, dimension),
      lines: toRows(this.lines, dimension),
      ridges: this.ridges.map(({ sites, vertices, rays, bounded }) => ({
        sites: [...sites],
        vertices: Array.from(vertices),
        rays: toRows(rays, dimension),
        bounded,
      })),
      cells: Array.from({ length: pointCount }, (_, site) => this.cell(site)?.toJSON() ?? null),
    };
  }
}

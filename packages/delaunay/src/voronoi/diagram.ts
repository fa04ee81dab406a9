import { findFlat, type MemoryBudget, toRows } from '@hull/geom/internal';
import { checkIndex } from '../arguments';
import { budgetBeside } from '../budget';
import { meshOf } from '../mesh';
import { flatPointsOf } from '../tolerance/scale';
import { type TolerantMesh, tolerantMeshOf } from '../tolerance/tolerant-mesh';
import type { Triangulation } from '../triangulation';
import type { CellParts } from './cell/cell';
import { CellBuilder } from './cell/cell-builder';
import { Slab } from './cell/slab';
import { Dual } from './dual';
import type { VoronoiJSON } from './json';
import { tolerantView } from './merged/tolerant-view';
import type { Region } from './region';
import type { VoronoiCell, VoronoiRidge } from './types';
import type { Numbering } from './vertices';
import { ExactView, type View } from './view';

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
  /** The distance that the option `tolerance` stood for; 0 for an exact diagram. */
  readonly tolerance: number;
  readonly #region: Region;
  readonly #view: View;
  #numbering: Numbering | undefined;
  #ridges: VoronoiRidge[] | undefined;

  /** @internal */
  constructor(triangulation: Triangulation, region: Region, budget: MemoryBudget, tolerant?: TolerantMesh) {
    this.triangulation = triangulation;
    this.dimension = triangulation.dimension;
    this.rank = triangulation.rank;
    this.tolerance = triangulation.tolerance;
    this.#region = region;
    const mesh = meshOf(triangulation, triangulation);
    const source = tolerant ?? tolerantMeshBehind(triangulation, budget);
    this.#view = source ? tolerantView(mesh, source, region, budget) : new ExactView(mesh, region, budget);
  }

  /** @internal */
  get region(): Region {
    return this.#region;
  }

  /** Flat coordinates: the center of each circumsphere, once however many simplices share it. */
  get vertices(): Float64Array {
    return this.#number().vertices;
  }

  /** The number of vertices. */
  get vertexCount(): number {
    return this.rank < 0 ? 0 : this.vertices.length / this.dimension;
  }

  /** For each simplex of the triangulation, the number of the vertex at its center. */
  get vertexOfSimplex(): Uint32Array {
    return this.#number().vertexOfSimplex;
  }

  /** Flat orthonormal directions at right angles to flat sites. Every vertex and ridge extends along them both ways. */
  get lines(): Float64Array {
    return this.#view.lines();
  }

  /** One for each pair of sites whose cells share a face, ordered by those sites. */
  get ridges(): readonly VoronoiRidge[] {
    this.#ridges ??= this.#view.ridges(this.#number());
    return this.#ridges;
  }

  /** Computes the cell of a point: null if the point is a repeat, or if its cell has no interior within the region. */
  cell(index: number): VoronoiCell | null {
    checkIndex(index, this.triangulation.pointCount, 'point');
    return this.#view.cellOf(index, new Slab(0));
  }

  /** Computes every cell. Entry `i` is `cell(i)`, so some may be null. */
  cells(): (VoronoiCell | null)[] {
    const view = this.#view;
    const slab = new Slab();
    return view.dual.stars.mapSites((site) => view.cellOf(site, slab));
  }

  /** @internal The cells as they are in another region, without their faces. */
  cellsWithin(region: Region): (CellParts | null)[] {
    const budget = budgetBeside(this.triangulation);
    if (this.tolerance > 0) return new Voronoi(this.triangulation, region, budget).cells();
    const { dual } = this.#view;
    const builder = new CellBuilder(new Dual(dual.mesh, region, budget, dual));
    const slab = new Slab();
    return dual.stars.mapSites((site) => builder.partsOf(site, slab));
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
      ...(this.tolerance > 0 && { tolerance: this.tolerance }),
    };
  }

  #number(): Numbering {
    this.#numbering ??= this.#view.numbering();
    return this.#numbering;
  }
}

/** Computes again what a triangulation with a tolerance was peeled from. */
function tolerantMeshBehind(triangulation: Triangulation, budget: MemoryBudget): TolerantMesh | undefined {
  if (triangulation.tolerance === 0) return undefined;
  const { simplex, axes } = findFlat(flatPointsOf(triangulation));
  const sites = { ...meshOf(triangulation, triangulation), rank: simplex.length - 1, axes };
  return sites.rank > 0 ? tolerantMeshOf(sites, triangulation.tolerance, budget) : undefined;
}

import type { VoronoiCellJSON } from '../voronoi/json';
import type { VoronoiCell, VoronoiFace } from '../voronoi/types';

/** Gives the whole of a cell whose measures are known. */
export type CellCompleter = (measured: VoronoiCell) => VoronoiCell;

/** Accessors of each cell's own, so that spreading, cloning and comparing see them as they would fields. */
const lazyField = (name: 'vertices' | 'neighbors' | 'faces'): PropertyDescriptor => ({
  enumerable: true,
  get(this: MeasuredCell): unknown {
    return MeasuredCell.wholeOf(this)[name];
  },
});
const LAZY_VERTICES = /* @__PURE__ */ lazyField('vertices');
const LAZY_NEIGHBORS = /* @__PURE__ */ lazyField('neighbors');
const LAZY_FACES = /* @__PURE__ */ lazyField('faces');

/** A closed cell that has its volume and centroid, and lists its vertices, neighbors and faces on first use. */
export class MeasuredCell implements VoronoiCell {
  readonly site: number;
  readonly bounded = true;
  readonly rays: Float64Array;
  readonly lines: Float64Array;
  readonly volume: number;
  readonly centroid: Float64Array;
  declare readonly vertices: Float64Array;
  declare readonly neighbors: Uint32Array;
  declare readonly faces: readonly VoronoiFace[];
  readonly #complete: CellCompleter;
  #whole: VoronoiCell | undefined;

  constructor(complete: CellCompleter, site: number, volume: number, centroid: Float64Array, empty: Float64Array) {
    this.site = site;
    this.rays = empty;
    this.lines = empty;
    this.volume = volume;
    this.centroid = centroid;
    this.#complete = complete;
    Object.defineProperty(this, 'vertices', LAZY_VERTICES);
    Object.defineProperty(this, 'neighbors', LAZY_NEIGHBORS);
    Object.defineProperty(this, 'faces', LAZY_FACES);
  }

  static wholeOf(cell: MeasuredCell): VoronoiCell {
    cell.#whole ??= cell.#complete(cell);
    return cell.#whole;
  }

  toJSON(): VoronoiCellJSON {
    return MeasuredCell.wholeOf(this).toJSON();
  }
}

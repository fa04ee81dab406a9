import { toRows } from '@hull/geom/internal';
import type { VoronoiCellJSON } from '../json';
import type { VoronoiCell, VoronoiFace } from '../types';

/** The fields of a cell that are computed at once. */
export type CellParts = Pick<VoronoiCell, 'vertices' | 'rays' | 'lines' | 'neighbors' | 'volume' | 'centroid'>;

/** Where a cell gets the rest. */
export interface FaceSource {
  readonly dimension: number;
  facesOf(site: number): VoronoiFace[];
}

/** An accessor of each cell's own, so that spreading, cloning and comparing see the faces as they would a field. */
const LAZY_FACES: PropertyDescriptor = {
  enumerable: true,
  get(this: Cell): readonly VoronoiFace[] {
    return Cell.facesOf(this);
  },
};

export class Cell implements VoronoiCell {
  readonly site: number;
  readonly bounded: boolean;
  readonly vertices: Float64Array;
  readonly rays: Float64Array;
  readonly lines: Float64Array;
  readonly neighbors: Uint32Array;
  readonly volume: number;
  readonly centroid: Float64Array | null;
  declare readonly faces: readonly VoronoiFace[];
  readonly #source: FaceSource;
  #faces: readonly VoronoiFace[] | undefined;

  constructor(source: FaceSource, site: number, parts: CellParts) {
    this.site = site;
    this.bounded = parts.centroid !== null;
    this.vertices = parts.vertices;
    this.rays = parts.rays;
    this.lines = parts.lines;
    this.neighbors = parts.neighbors;
    this.volume = parts.volume;
    this.centroid = parts.centroid;
    this.#source = source;
    Object.defineProperty(this, 'faces', LAZY_FACES);
  }

  static facesOf(cell: Cell): readonly VoronoiFace[] {
    cell.#faces ??= cell.#source.facesOf(cell.site);
    return cell.#faces;
  }

  toJSON(): VoronoiCellJSON {
    const { dimension } = this.#source;
    return {
      site: this.site,
      bounded: this.bounded,
      vertices: toRows(this.vertices, dimension),
      rays: toRows(this.rays, dimension),
      lines: toRows(this.lines, dimension),
      faces: this.faces.map(({ neighbor, vertices, rays, equation, area }) => ({
        neighbor,
        vertices: Array.from(vertices),
        rays: Array.from(rays),
        equation: Array.from(equation),
        area,
      })),
      neighbors: Array.from(this.neighbors),
      volume: this.volume,
      centroid: this.centroid && Array.from(this.centroid),
    };
  }
}

import { NONE } from '../../mesh';
import type { Dual } from '../dual';
import { Frame } from '../polyhedron/frame';
import { clippedShape, type Shape } from '../polyhedron/shape';
import type { VoronoiCell, VoronoiFace } from '../types';
import { BorderPolygon } from './border-polygon';
import { Cell, type CellParts, type FaceSource } from './cell';
import { facesOf, partsOf } from './from-shape';
import { InnerPolygon } from './inner-polygon';
import { InnerPolyhedron } from './inner-polyhedron';
import type { Slab } from './slab';

/** Builds each cell by a short way if it can, and otherwise as a general polyhedron. */
export class CellBuilder implements FaceSource {
  readonly dimension: number;
  readonly #dual: Dual;
  readonly #inner: InnerPolygon | InnerPolyhedron | null;
  readonly #border: BorderPolygon | null;
  /** Shapes are too large to keep, but faces are often wanted straight after their cell. */
  #latest: Shape | null = null;

  constructor(dual: Dual) {
    const { dimension, rank, furthest } = dual.mesh;
    const Inner = dimension === 2 ? InnerPolygon : dimension === 3 ? InnerPolyhedron : null;
    this.dimension = dimension;
    this.#dual = dual;
    this.#inner = Inner && rank === dimension ? new Inner(dual) : null;
    this.#border = dimension === 2 && rank === 2 && !furthest && dual.region.isBox ? new BorderPolygon(dual) : null;
  }

  cellOf(site: number, slab: Slab): VoronoiCell | null {
    const parts = this.partsOf(site, slab);
    return parts && new Cell(this, site, parts);
  }

  partsOf(site: number, slab: Slab): CellParts | null {
    if (this.#dual.stars.start[site] === NONE) return null;
    let parts = this.#inner?.partsOf(site, slab);
    if (parts === undefined) parts = this.#border?.partsOf(site, slab);
    if (parts === undefined) {
      const shape = this.shapeOf(site);
      parts = shape && partsOf(shape, slab);
    }
    return parts;
  }

  facesOf(site: number): VoronoiFace[] {
    return facesOf(this.shapeOf(site) as Shape);
  }

  shapeOf(site: number): Shape | null {
    if (this.#latest?.frame.site !== site) this.#latest = clippedShape(new Frame(this.#dual, site));
    return this.#latest;
  }
}

import { NONE } from '../../mesh';
import type { Dual } from '../dual';
import { Frame } from '../polyhedron/frame';
import { clippedShape, type Shape } from '../polyhedron/shape';
import type { VoronoiCell, VoronoiFace } from '../types';
import { Cell, type FaceSource } from './cell';
import { facesOf, partsOf } from './from-shape';
import type { InnerCell } from './inner-cell';
import { InnerPolygon } from './inner-polygon';
import { InnerPolyhedron } from './inner-polyhedron';
import { Slab } from './slab';

/** Builds each cell by the short way if it can, and otherwise as a general polyhedron. */
export class CellBuilder implements FaceSource {
  readonly dimension: number;
  readonly #dual: Dual;
  readonly #slab = new Slab();
  readonly #inner: InnerCell | null;
  /** Shapes are too large to keep, but faces are often wanted straight after their cell. */
  #latest: Shape | null = null;

  constructor(dual: Dual) {
    const { dimension, rank } = dual.mesh;
    const Inner = dimension === 2 ? InnerPolygon : dimension === 3 ? InnerPolyhedron : null;
    this.dimension = dimension;
    this.#dual = dual;
    this.#inner = Inner && rank === dimension ? new Inner(dual, this.#slab) : null;
  }

  cellOf(site: number): VoronoiCell | null {
    if (this.#dual.stars.start[site] === NONE) return null;
    let parts = this.#inner?.partsOf(site);
    if (parts === undefined) {
      const shape = this.#shapeOf(site);
      parts = shape && partsOf(shape, this.#slab);
    }
    return parts && new Cell(this, site, parts);
  }

  facesOf(site: number): VoronoiFace[] {
    return facesOf(this.#shapeOf(site) as Shape);
  }

  #shapeOf(site: number): Shape | null {
    if (this.#latest?.frame.site !== site) this.#latest = clippedShape(new Frame(this.#dual, site));
    return this.#latest;
  }
}

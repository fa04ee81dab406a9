import { isModerate, ROUNDING } from '../../arithmetic/rounding';
import type { Dual } from '../dual';
import type { CellParts } from './cell';
import type { Slab } from './slab';

/** Cells with more vertices are rare, and take the general path. */
export const MOST_VERTICES = 128;

/**
 * The short way to the common cell, which is closed, not touched by the region's walls, and not too thin for doubles.
 * A subclass walks the site's star in its own dimension. The order of vertices and neighbors is that of the general
 * path, which later gives the cell its faces.
 */
export abstract class InnerCell {
  protected readonly dual: Dual;
  /** The vertices found, relative to the site. */
  protected readonly positions: Float64Array;
  /** The leading simplex of each. */
  protected readonly simplices = new Int32Array(MOST_VERTICES);
  protected readonly neighbors = new Uint32Array(MOST_VERTICES);
  /** Relative to the site. */
  protected readonly centroid: Float64Array;
  protected vertexCount = 0;
  protected neighborCount = 0;
  readonly #origin: Float64Array;

  constructor(dual: Dual) {
    const { dimension } = dual.mesh;
    this.dual = dual;
    this.positions = new Float64Array(MOST_VERTICES * dimension);
    this.centroid = new Float64Array(dimension);
    this.#origin = new Float64Array(dimension);
  }

  /** For a site that has a star: its cell, null if that is outside the region, or undefined if it is not common. */
  partsOf(site: number, slab: Slab): CellParts | null | undefined {
    if (!this.walk(site)) return undefined;
    const { positions, simplices, vertexCount } = this;
    const origin = this.#origin;
    const { centers, mesh, region } = this.dual;
    const { dimension, points } = mesh;
    for (let axis = 0; axis < dimension; axis++) origin[axis] = points[site * dimension + axis];
    let reach = 0;
    let error = 0;
    for (let k = 0, at = 0; k < vertexCount; k++) {
      error = Math.max(error, centers.error(simplices[k]));
      for (let axis = 0; axis < dimension; axis++, at++) {
        positions[at] = centers.relative(simplices[k], axis, origin[axis]);
        reach = Math.max(reach, Math.abs(positions[at]));
      }
    }
    // The rounding of products and sums is charged to the positions as well.
    error += (vertexCount + 8) * ROUNDING * reach;
    if (!isModerate(reach * reach)) return undefined;

    const placement = region.place(origin, positions, vertexCount, reach, error);
    if (placement !== 'inside') return placement === 'outside' ? null : undefined;
    const volume = this.measure(reach, error);
    return Number.isNaN(volume) ? undefined : this.#copy(volume, slab);
  }

  /** Finds `simplices` and `neighbors`. False if the cell is open or too large. */
  protected abstract walk(site: number): boolean;

  /** Sets `centroid` and returns the volume, or NaN if an `error` in each of the `positions` leaves it in doubt. */
  protected abstract measure(reach: number, error: number): number;

  #copy(volume: number, slab: Slab): CellParts {
    const { simplices, vertexCount, neighborCount } = this;
    const { centers, mesh } = this.dual;
    const { dimension } = mesh;
    const vertices = slab.doubles(vertexCount * dimension);
    for (let k = 0, at = 0; k < vertexCount; k++) {
      for (let axis = 0; axis < dimension; axis++) {
        vertices[at++] = centers.coordinate(simplices[k], axis);
      }
    }
    const centroid = slab.doubles(dimension);
    for (let axis = 0; axis < dimension; axis++) centroid[axis] = this.#origin[axis] + this.centroid[axis];
    const neighbors = slab.indexes(neighborCount);
    for (let k = 0; k < neighborCount; k++) neighbors[k] = this.neighbors[k];
    return { vertices, rays: slab.empty(), lines: slab.empty(), neighbors, volume, centroid };
  }
}

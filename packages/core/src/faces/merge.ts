import { addMultiple, dot, normalize } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { BoxTree } from '../query/box-tree';
import type { Turns } from './convexity';
import { Groups, UNGROUPED } from './groups';
import type { FacetPlanes } from './planes';
import { Ring } from './ring';
import type { Slab, ToleranceSpace } from './tolerance-space';

/** Fitting a plane takes a pass over the face. A face that still grows after this many is curved, and may stop. */
const MOST_FITS = 16;

/** Degrees of care. A cell may join any face whose slab it lies in… */
export const FREE = 0;
/** …or only one that it faces the same way as… */
export const FACING = 1;
/** …or only one whose outline then stays convex with all of its vertices as corners. */
export const CONVEX = 2;

/** What each attempt at merging starts from. */
export interface MergeInput {
  readonly boundary: Boundary;
  readonly space: ToleranceSpace;
  readonly planes: FacetPlanes;
  readonly turns: Turns;
  readonly cells: Groups;
  readonly areas: Float64Array;
  /** The cells, from the largest down. */
  readonly order: readonly number[];
  /** The degree of care for each cell. A face has one degree throughout. */
  readonly care: Uint8Array;
}

/**
 * Grows faces from the largest cells outward. A cell joins a face when its vertices lie in the face's slab, so a sliver
 * is judged by where it is and not by its normal, and nothing drifts: a new slab must hold all that the old one did.
 */
export class FaceMerger {
  readonly faces: Groups;
  /** The slab of each face that has more than one cell. */
  readonly slabs: Map<number, Slab> = new Map();
  readonly space: ToleranceSpace;
  readonly #input: MergeInput;
  /** The outline of the open face, at rank 3. */
  readonly #ring: Ring | undefined;
  #tree: BoxTree | undefined;

  constructor(input: MergeInput) {
    const { boundary, cells } = input;
    this.#input = input;
    this.space = input.space;
    this.faces = new Groups(input.areas.length);
    this.#ring = boundary.rank === 3 ? new Ring(boundary, cells) : undefined;
    for (const cell of input.order) {
      if (this.faces.owners[cells.members[cells.starts[cell]]] === UNGROUPED) this.#grow(cell);
    }
  }

  slabOf(face: number): Slab {
    return this.slabs.get(face) ?? this.#input.planes.slabOf(this.faces.largestOf(face, this.#input.areas));
  }

  #grow(cell: number): void {
    const { faces } = this;
    const care = this.#input.care[cell];
    this.#ring?.start(cell);
    this.#take(cell);
    let slab = this.slabOf(faces.count);
    const alone = faces.size;
    for (let fits = 0, fitted = faces.starts[faces.count] + 1; fits < MOST_FITS; fits++) {
      this.#flood(slab, care);
      if (faces.size === fitted) break;
      fitted = faces.size;
      slab = this.#fit(care) ?? slab;
    }
    if (faces.size > alone) this.slabs.set(faces.count, slab);
    faces.close();
  }

  #take(cell: number): void {
    for (const facet of this.#input.cells.facetsOf(cell)) this.faces.add(facet);
  }

  #flood(slab: Slab, care: number): void {
    const { faces } = this;
    const { boundary, cells, planes, turns } = this.#input;
    const { rank, neighbors } = boundary;
    const isLeft = care === CONVEX ? (a: number, b: number, c: number) => turns.isLeft(a, b, c, slab) : undefined;
    // The first face keeps to its own side too, or it would wrap all round a hull that is thinner than the tolerance.
    const mustFace = care !== FREE || faces.count === 0;
    for (let i = faces.starts[faces.count]; i < faces.size; i++) {
      for (let k = 0; k < rank; k++) {
        const neighbor = neighbors[faces.members[i] * rank + k];
        const cell = cells.owners[neighbor];
        if (faces.owners[neighbor] !== UNGROUPED || this.#input.care[cell] !== care || !this.#liesIn(cell, slab))
          continue;
        if (mustFace && dot(planes.roughNormalOf(neighbor), slab.normal) <= 0) continue;
        if (!this.#ring || this.#ring.join(cell, isLeft)) this.#take(cell);
      }
    }
  }

  #liesIn(cell: number, slab: Slab): boolean {
    const { cells, space, boundary } = this.#input;
    const { rank, corners } = boundary;
    for (let i = cells.starts[cell]; i < cells.starts[cell + 1]; i++) {
      for (let k = 0; k < rank; k++) if (!space.holds(slab, corners[cells.members[i] * rank + k])) return false;
    }
    return true;
  }

  /** The slab of the open face's mean plane, if it holds the face and no vertex of the hull is above it. */
  #fit(care: number): Slab | undefined {
    const { space, areas, planes, turns, boundary } = this.#input;
    const { rank, dimension, corners } = boundary;
    const facets = this.faces.facetsOf(this.faces.count);
    // Summing what differs from the first normal keeps the digits of a face of many facets.
    const first = planes.normalOf(facets[0]);
    const weight = facets.reduce((sum, facet) => sum + areas[facet], 0);
    const tilt = new Float64Array(dimension);
    for (const facet of facets)
      addMultiple(
        tilt,
        planes.normalOf(facet).map((x, k) => x - first[k]),
        areas[facet] / weight,
      );
    const slab = space.slabThrough(corners[facets[0] * rank], normalize(tilt.map((x, k) => x + first[k])));
    let [low, high, mean] = [0, 0, 0];
    for (const facet of facets) {
      if (care !== FREE && dot(planes.roughNormalOf(facet), slab.normal) <= 0) return undefined;
      for (let k = 0; k < rank; k++) {
        const height = space.heightOf(corners[facet * rank + k], slab);
        low = Math.min(low, height);
        high = Math.max(high, height);
        mean += (height * areas[facet]) / (rank * weight);
      }
    }
    // A plane that only just held a vertex would lose it to the rounding of its level.
    const reach = slab.reach * (1 - 2 ** -10);
    if (!(high - low <= 2 * reach)) return undefined;
    slab.level += Math.min(low + reach, Math.max(high - reach, mean));
    if (care === CONVEX && this.#ring && !turns.isConvex(this.#ring.vertices(), slab)) return undefined;
    this.#tree ??= new BoxTree(space.points, dimension);
    return this.#tree.search(slab.direction, 0, slab.level + slab.reach).length === 0 ? slab : undefined;
  }
}

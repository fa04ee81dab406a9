import { addMultiple, difference, dot, normalize } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { BoxTree } from '../query/box-tree';
import type { Turns } from './convexity';
import { Groups, UNGROUPED } from './groups';
import type { FacetPlanes } from './planes';
import { Ring } from './ring';
import type { Slab, ToleranceSpace } from './tolerance-space';

/** Fitting a plane takes a pass over the face. A face that still grows after this many is curved, and may stop. */
const MOST_FITS = 16;

// The degrees of care with which a cell joins a face. At degree 0 it need only lie in the face's slab, and each higher
// degree adds a condition.
/** The cell faces the same way as the face. */
const FACING = 1;
/** The face's outline stays convex, with all of its vertices as corners. */
export const CONVEX = 2;

/** What each attempt at merging starts from. */
export interface MergeInput {
  readonly boundary: Boundary;
  readonly space: ToleranceSpace;
  readonly planes: FacetPlanes;
  readonly turns: Turns;
  /** The faces in exact arithmetic, which are never split. */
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
    const sizeAlone = faces.size;
    // The first slab is fitted to one facet. Flooding and fitting take turns until a flood adds nothing.
    let sizeFitted = faces.starts[faces.count] + 1;
    for (let fits = 0; fits < MOST_FITS; fits++) {
      this.#flood(slab, care);
      if (faces.size === sizeFitted) break;
      sizeFitted = faces.size;
      slab = this.#fit(care) ?? slab;
    }
    if (faces.size > sizeAlone) this.slabs.set(faces.count, slab);
    faces.close();
  }

  #take(cell: number): void {
    for (const facet of this.#input.cells.facetsOf(cell)) this.faces.add(facet);
  }

  /** Spreads the open face to every cell that it can reach within the slab. */
  #flood(slab: Slab, care: number): void {
    const { faces } = this;
    const { boundary, cells, planes, turns } = this.#input;
    const { rank, neighbors } = boundary;
    const isLeft = care === CONVEX ? (a: number, b: number, c: number) => turns.isLeft(a, b, c, slab) : undefined;
    // The first face keeps to its own side too, or it would wrap all round a hull that is thinner than the tolerance.
    const mustFace = care >= FACING || faces.count === 0;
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

  /** The mean of the facets' normals, by their areas, which sum to `weight`. */
  #meanNormal(facets: Uint32Array, weight: number): Float64Array {
    const { areas, planes } = this.#input;
    // Summing what differs from the first normal keeps the digits of a face of many facets.
    const first = planes.normalOf(facets[0]);
    const sum = new Float64Array(first.length);
    for (const facet of facets) addMultiple(sum, difference(planes.normalOf(facet), first), areas[facet] / weight);
    addMultiple(sum, first, 1);
    return normalize(sum);
  }

  /** The slab of the open face's mean plane, if it holds the face and no vertex of the hull is above it. */
  #fit(care: number): Slab | undefined {
    const { space, areas, planes, turns, boundary } = this.#input;
    const { rank, dimension, corners } = boundary;
    const facets = this.faces.facetsOf(this.faces.count);
    const weight = facets.reduce((sum, facet) => sum + areas[facet], 0);
    const slab = space.slabThrough(corners[facets[0] * rank], this.#meanNormal(facets, weight));
    let low = 0;
    let high = 0;
    let mean = 0;
    for (const facet of facets) {
      if (care >= FACING && dot(planes.roughNormalOf(facet), slab.normal) <= 0) return undefined;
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

import { addMultiple, dot, normalize } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import type { Solid } from '../measure/solid';
import { BoxTree } from '../query/box-tree';
import type { Gauge, Slab } from './gauge';
import { Groups, UNGROUPED } from './groups';

/** Fitting a plane takes a pass over the face. A face that still grows after this many is curved, and may stop. */
const MOST_FITS = 16;

/**
 * Grows faces from the largest cells outward. A cell joins a face when its vertices lie in the face's slab, so a sliver
 * is judged by where it is and not by its normal, and nothing drifts: a new slab must hold all that the old one did.
 */
export class FaceMerger {
  readonly faces: Groups;
  /** The slab of each face that has more than one cell. */
  readonly slabs: Map<number, Slab> = new Map();
  readonly gauge: Gauge;
  private readonly boundary: Boundary;
  private readonly equations: Float64Array;
  private readonly cells: Groups;
  private readonly areas: Float64Array;
  // For each vertex, the last face that took it.
  private readonly takers: Int32Array;
  private tree: BoxTree | undefined;

  constructor({ boundary, equations }: Solid, gauge: Gauge, cells: Groups, areas: Float64Array) {
    this.boundary = boundary;
    this.equations = equations;
    this.gauge = gauge;
    this.cells = cells;
    this.areas = areas;
    this.faces = new Groups(areas.length);
    this.takers = new Int32Array(boundary.vertices.length).fill(UNGROUPED);
    const sizes = new Float64Array(cells.count);
    for (let facet = 0; facet < areas.length; facet++) sizes[cells.owners[facet]] += areas[facet];
    for (const cell of Array.from(sizes.keys()).sort((a, b) => sizes[b] - sizes[a])) {
      if (this.faces.owners[cells.members[cells.starts[cell]]] === UNGROUPED) this.#grow(cell);
    }
  }

  slabOf(face: number): Slab {
    const { corners, rank } = this.boundary;
    const fitted = this.slabs.get(face);
    if (fitted) return fitted;
    const facet = this.faces.largestOf(face, this.areas);
    return this.gauge.slabThrough(corners[facet * rank], this.#normalOf(facet));
  }

  #normalOf(facet: number): Float64Array {
    const { dimension } = this.boundary;
    return this.equations.subarray(facet * (dimension + 1), facet * (dimension + 1) + dimension);
  }

  #grow(cell: number): void {
    const { faces } = this;
    this.#take(cell);
    let slab = this.slabOf(faces.count);
    const alone = faces.size;
    for (let fits = 0, fitted = faces.starts[faces.count] + 1; fits < MOST_FITS; fits++) {
      this.#flood(slab);
      if (faces.size === fitted) break;
      fitted = faces.size;
      slab = this.#fit() ?? slab;
    }
    if (faces.size > alone) this.slabs.set(faces.count, slab);
    faces.close();
  }

  #take(cell: number): void {
    const { faces, cells, takers } = this;
    const { rank, corners } = this.boundary;
    for (let i = cells.starts[cell]; i < cells.starts[cell + 1]; i++) {
      const facet = cells.members[i];
      faces.add(facet);
      for (let k = 0; k < rank; k++) takers[corners[facet * rank + k]] = faces.count;
    }
  }

  #flood(slab: Slab): void {
    const { faces, cells } = this;
    const { rank, neighbors } = this.boundary;
    for (let i = faces.starts[faces.count]; i < faces.size; i++) {
      for (let k = 0; k < rank; k++) {
        const neighbor = neighbors[faces.members[i] * rank + k];
        const cell = cells.owners[neighbor];
        if (faces.owners[neighbor] !== UNGROUPED || !this.#liesIn(cell, slab)) continue;
        // The first face keeps to its own side, or it would wrap all round a hull that is thinner than the tolerance.
        if (faces.count === 0 && dot(this.#normalOf(neighbor), slab.normal) <= 0) continue;
        if (rank !== 3 || this.#keepsOneOutline(cell)) this.#take(cell);
      }
    }
  }

  #liesIn(cell: number, slab: Slab): boolean {
    const { cells, gauge } = this;
    const { rank, corners } = this.boundary;
    for (let i = cells.starts[cell]; i < cells.starts[cell + 1]; i++) {
      for (let k = 0; k < rank; k++) if (!gauge.holds(slab, corners[cells.members[i] * rank + k])) return false;
    }
    return true;
  }

  /** Whether the cell touches the open face along one run of edges, so that together they are a simple polygon. */
  #keepsOneOutline(cell: number): boolean {
    const { faces, cells, takers } = this;
    const { corners, neighbors } = this.boundary;
    let runs = 0;
    for (const facet of cells.facetsOf(cell)) {
      for (let k = 0; k < 3; k++) {
        const neighbor = neighbors[3 * facet + k];
        if (cells.owners[neighbor] === cell || faces.owners[neighbor] === faces.count) continue;
        if (takers[corners[3 * facet + ((k + 1) % 3)]] === faces.count) runs++;
      }
    }
    return runs === 1;
  }

  /** The slab of the open face's mean plane, if it holds the face and no vertex of the hull is above it. */
  #fit(): Slab | undefined {
    const { faces, gauge, areas } = this;
    const { rank, dimension, corners } = this.boundary;
    const facets = faces.facetsOf(faces.count);
    const sum = new Float64Array(dimension);
    for (const facet of facets) addMultiple(sum, this.#normalOf(facet), areas[facet]);
    const slab = gauge.slabThrough(corners[facets[0] * rank], normalize(sum));
    let [low, high, moment, weight] = [0, 0, 0, 0];
    for (const facet of facets) {
      for (let k = 0; k < rank; k++) {
        const height = gauge.heightOf(corners[facet * rank + k], slab);
        low = Math.min(low, height);
        high = Math.max(high, height);
        moment += height * areas[facet];
        weight += areas[facet];
      }
    }
    if (!(high - low <= 2 * slab.reach)) return undefined;
    slab.level += Math.min(low + slab.reach, Math.max(high - slab.reach, moment / weight));
    this.tree ??= new BoxTree(gauge.points, dimension);
    return this.tree.search(slab.direction, 0, slab.level + 1).length === 0 ? slab : undefined;
  }
}

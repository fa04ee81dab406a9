import type { FlatPoints } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { NONE } from '../mesh';
import { SpacePredicates } from '../predicates/space';
import { CellStore, cellOf, GHOST, type Inserter, isFree, TWIN } from './cells';
import { StarLinker } from './star';

/** Evenly spread points have about 6.8 tetrahedra each. */
const CELLS_PER_POINT = 7;

/**
 * Insertion in space. For any side s of a tetrahedron, s, s ^ 1, s ^ 2 and s ^ 3 are an even permutation of its
 * vertices, so they are positively oriented too and no table of facets is needed.
 */
export class Tetrahedra implements Inserter {
  readonly store: CellStore;
  private readonly predicates: SpacePredicates;
  private readonly linker: StarLinker;
  private readonly budget: MemoryBudget;
  /** In turn: the sides met by the search for the cavity, the outer sides of its surface, and the cells that fill it. */
  private queue: Int32Array;
  /** A tetrahedron on the point that was added last, where the next walk begins. */
  private latest: number;

  constructor({ coordinates, count }: FlatPoints, [a, b, c, d]: readonly number[], budget: MemoryBudget) {
    this.budget = budget;
    this.predicates = new SpacePredicates(coordinates);
    this.linker = new StarLinker(count, budget);
    this.queue = new Int32Array(budget.allocate('the cavity', 1024));
    this.store = new CellStore(CELLS_PER_POINT * count, budget);
    const first = this.store.allocate();
    this.store.cells.set(this.predicates.orientation(a, b, c, d) > 0 ? [a, b, c, d] : [a, b, d, c], first);
    this.queue.set([first, first + 1, first + 2, first + 3]);
    this.latest = first;
    this.#fillCavity(GHOST, 4);
  }

  insert(point: number): number {
    const { cells } = this.store;
    const cell = this.#locate(point);
    for (let k = 0; k < 4; k++) {
      const vertex = cells[cell + k];
      if (vertex !== GHOST && this.predicates.coincide(vertex, point)) return vertex;
      this.queue[k] = cells[cell + k + TWIN];
    }
    this.store.release(cell);
    this.#fillCavity(point, this.#digCavity(point));
    return NONE;
  }

  /** Walks to the tetrahedron that holds the point, or to a ghost whose facet it is strictly beyond. */
  #locate(point: number): number {
    const { predicates, latest } = this;
    const { cells } = this.store;
    let entry = latest;
    for (let k = 0; k < 4; k++) if (cells[latest + k] === GHOST) entry = cells[latest + k + TWIN];
    for (let k = 0; k < 4; k++) {
      const side = entry ^ k;
      if (predicates.orientation(point, cells[side ^ 1], cells[side ^ 2], cells[side ^ 3]) >= 0) continue;
      entry = cells[side + TWIN];
      if (cells[entry] === GHOST) break;
      // The point is not beyond the facet through which the walk came, so go on with the other three.
      k = 0;
    }
    return cellOf(entry);
  }

  /**
   * Frees the tetrahedra whose spheres hold the point, breadth first from four queued sides, and returns the size of
   * the cavity's surface. A point on a sphere counts as outside, so it is in the plane of no facet of that surface.
   */
  #digCavity(point: number): number {
    const { store, predicates } = this;
    const { cells } = store;
    let { queue } = this;
    let size = 0;
    for (let head = 0, tail = 4; head < tail; head++) {
      const side = queue[head];
      const cell = cellOf(side);
      if (isFree(cells, cell)) continue;
      const a = cells[cell];
      const b = cells[cell + 1];
      const c = cells[cell + 2];
      const d = cells[cell + 3];
      if ((a | b | c | d) >= 0 ? predicates.inSphere(a, b, c, d, point) > 0 : this.#ghostConflicts(cell, point)) {
        if (tail + 3 > queue.length) queue = this.#growQueue();
        queue[tail++] = cells[(side ^ 1) + TWIN];
        queue[tail++] = cells[(side ^ 2) + TWIN];
        queue[tail++] = cells[(side ^ 3) + TWIN];
        store.release(cell);
      } else {
        queue[size++] = side;
      }
    }
    return size;
  }

  /** A ghost's sphere is the open halfspace beyond its facet, and the inside of that facet's circle. */
  #ghostConflicts(cell: number, point: number): boolean {
    const { cells } = this.store;
    let ghost = cell;
    while (cells[ghost] !== GHOST) ghost++;
    const sign = this.predicates.orientation(point, cells[ghost ^ 1], cells[ghost ^ 2], cells[ghost ^ 3]);
    if (sign !== 0) return sign > 0;
    // The sphere of the tetrahedron behind the facet cuts its plane in that circle.
    const inner = cellOf(cells[ghost + TWIN]);
    if (isFree(cells, inner)) return true;
    return this.predicates.inSphere(cells[inner], cells[inner + 1], cells[inner + 2], cells[inner + 3], point) > 0;
  }

  #fillCavity(point: number, size: number): void {
    const { store, queue } = this;
    store.reserve(size);
    const { cells } = store;
    for (let i = 0; i < size; i++) {
      const outer = queue[i];
      const cell = store.allocate();
      cells[cell] = point;
      cells[cell + 1] = cells[outer ^ 1];
      cells[cell + 2] = cells[outer ^ 3];
      cells[cell + 3] = cells[outer ^ 2];
      cells[cell + TWIN] = outer;
      cells[outer + TWIN] = cell;
      queue[i] = cell;
    }
    this.linker.link(cells, queue, size);
    this.latest = queue[0];
  }

  #growQueue(): Int32Array {
    this.queue = new Int32Array(this.budget.grow('the cavity', this.queue.buffer, this.queue.byteLength + 12));
    return this.queue;
  }
}

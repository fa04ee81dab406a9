import type { FlatPoints } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { NONE } from '../mesh';
import { PlanePredicates } from '../predicates/plane';
import { CellStore, cellOf, GHOST, type Inserter, TWIN } from './cells';

/** The next side counter-clockwise. The constant holds, two bits each, what to flip in 0, 1 and 2 to get 1, 2 and 0. */
const next = (side: number): number => side ^ ((0b10_11_01 >> (2 * (side & 3))) & 3);
const previous = (side: number): number => side ^ ((0b11_01_10 >> (2 * (side & 3))) & 3);

/** Insertion in the plane. */
export class Triangles implements Inserter {
  readonly store: CellStore;
  private readonly predicates: PlanePredicates;
  /** The outer sides of the cavity's edges that are still to be looked at, the next one counter-clockwise on top. */
  private readonly pending: Int32Array;
  /** A triangle on the point that was added last, where the next walk begins. */
  private latest: number;

  constructor({ coordinates, count }: FlatPoints, [a, b, c]: readonly number[], budget: MemoryBudget) {
    this.predicates = new PlanePredicates(coordinates);
    this.pending = new Int32Array(budget.allocate('the cavity', 4 * (count + 3)));
    this.store = new CellStore(2 * count, budget);
    const first = this.store.allocate();
    this.store.cells.set(this.predicates.orientation(a, b, c) > 0 ? [a, b, c] : [a, c, b], first);
    this.pending.set([first, first + 1, first + 2]);
    this.latest = first;
    this.#fillCavity(GHOST);
  }

  insert(point: number): number {
    this.store.reserve(2);
    const { store, pending } = this;
    const { cells } = store;
    const cell = this.#locate(point);
    for (let k = 0; k < 3; k++) {
      const vertex = cells[cell + k];
      if (vertex !== GHOST && this.predicates.coincide(vertex, point)) return vertex;
      pending[2 - k] = cells[cell + k + TWIN];
    }
    store.release(cell);
    this.#fillCavity(point);
    return NONE;
  }

  /** Walks to the triangle that holds the point, or to a ghost whose edge it is strictly beyond. */
  #locate(point: number): number {
    const { predicates, latest } = this;
    const { cells } = this.store;
    let side = latest;
    for (let k = 0; k < 3; k++) if (cells[latest + k] === GHOST) side = cells[latest + k + TWIN];
    if (predicates.orientation(point, cells[next(side)], cells[previous(side)]) < 0) side = cells[side + TWIN];
    // The point is never beyond the edge through which the walk came.
    for (let apex = cells[side]; apex !== GHOST; apex = cells[side]) {
      const left = next(side);
      const right = previous(side);
      if (predicates.orientation(point, cells[right], apex) < 0) side = cells[left + TWIN];
      else if (predicates.orientation(point, apex, cells[left]) < 0) side = cells[right + TWIN];
      else break;
    }
    return cellOf(side);
  }

  /**
   * Removes the triangles whose circles hold the point, beginning with three pending edges, and joins the point to the
   * edges that remain. The cavity has no inner vertex, so a depth-first search meets each triangle once and the edges
   * in order around the point.
   */
  #fillCavity(point: number): void {
    const { store, pending, predicates } = this;
    const { cells } = store;
    let first = NONE;
    let last = NONE;
    for (let top = 3; top > 0; ) {
      const side = pending[--top];
      const left = next(side);
      const right = previous(side);
      const apex = cells[side];
      const a = cells[left];
      const b = cells[right];
      if (
        (apex | a | b | point) >= 0 ? predicates.inCircle(apex, a, b, point) > 0 : this.#ghostConflicts(side, point)
      ) {
        pending[top++] = cells[right + TWIN];
        pending[top++] = cells[left + TWIN];
        store.release(cellOf(side));
        continue;
      }
      const cell = store.allocate();
      cells[cell] = point;
      cells[cell + 1] = b;
      cells[cell + 2] = a;
      join(cells, cell, side);
      if (last === NONE) first = cell;
      else join(cells, last + 1, cell + 2);
      last = cell;
    }
    join(cells, last + 1, first + 2);
    this.latest = last;
  }

  /** A ghost's circle is the open half-plane beyond its edge, and the inside of that edge. */
  #ghostConflicts(side: number, point: number): boolean {
    if (point === GHOST) return false;
    const { cells } = this.store;
    let ghost = side;
    while (cells[ghost] !== GHOST) ghost = next(ghost);
    const a = cells[next(ghost)];
    const b = cells[previous(ghost)];
    const sign = this.predicates.orientation(point, a, b);
    return sign === 0 ? this.predicates.isBetween(point, a, b) : sign > 0;
  }
}

function join(cells: Int32Array, side: number, twin: number): void {
  cells[side + TWIN] = twin;
  cells[twin + TWIN] = side;
}

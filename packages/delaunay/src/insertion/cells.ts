import type { MemoryBudget } from '@hull/geom/internal';
import { type Connectivity, NONE } from '../mesh';

/** The vertex at infinity. A ghost cell joins it to each boundary facet, so every facet has two sides. */
export const GHOST = -1;
/** In place of the first vertex of a cell that is free. */
const FREE = -2;

/**
 * A cell, triangle or tetrahedron, is a record of four vertices and four twins, named by its offset. The offset of its
 * vertex k also names its side of the facet opposite that vertex. TWIN further on is the other side of that facet.
 */
export const TWIN = 4;
const CELL_BITS = 3;
const CELL_SIZE = 1 << CELL_BITS;

export const cellOf = (side: number): number => side & -CELL_SIZE;
export const isFree = (cells: Int32Array, cell: number): boolean => cells[cell] === FREE;

const PURPOSE = 'the simplices';

/** The cells of a growing triangulation, in one array with a free list. */
export class CellStore {
  /** Replaced when {@link reserve} needs more room. */
  cells: Int32Array;
  private end = 0;
  /** Each free cell holds the next one in place of its second vertex. */
  private firstFree = NONE;
  private readonly budget: MemoryBudget;

  constructor(expectedCells: number, budget: MemoryBudget) {
    this.budget = budget;
    this.cells = budget.borrow(PURPOSE, Int32Array, 8 * CELL_SIZE, expectedCells * CELL_SIZE);
  }

  /** Makes room for this many calls of {@link allocate}. */
  reserve(count: number): void {
    const needed = this.end + count * CELL_SIZE;
    if (needed > this.cells.length) this.cells = this.budget.extend(PURPOSE, this.cells, needed, 1.5);
  }

  allocate(): number {
    const cell = this.firstFree;
    if (cell === NONE) {
      this.end += CELL_SIZE;
      return this.end - CELL_SIZE;
    }
    this.firstFree = this.cells[cell + 1];
    return cell;
  }

  /** The cell's twins stay readable until it is allocated again. */
  release(cell: number): void {
    this.cells[cell] = FREE;
    this.cells[cell + 1] = this.firstFree;
    this.firstFree = cell;
  }

  /** The finite cells, of `width` vertices each, with vertex v renamed `names[v]`. */
  compact(width: number, names: Uint32Array): Connectivity {
    const { cells, end, budget } = this;
    const numbers = budget.borrow(PURPOSE, Int32Array, end >> CELL_BITS);
    const size = width * numberCells(cells, end, width, numbers);
    budget.reserve(8 * size, PURPOSE);
    const result = { simplices: new Uint32Array(size), neighbors: new Int32Array(size) };
    copyCells(cells, end, width, numbers, names, result);
    return result;
  }
}

/** Counts the finite cells, and gives each its number and the others NONE. */
function numberCells(cells: Int32Array, end: number, width: number, numbers: Int32Array): number {
  let count = 0;
  for (let cell = 0; cell < end; cell += CELL_SIZE) {
    const isReal = (cells[cell] | cells[cell + 1] | cells[cell + 2] | cells[cell + width - 1]) >= 0;
    numbers[cell >> CELL_BITS] = isReal ? count++ : NONE;
  }
  return count;
}

function copyCells(
  cells: Int32Array,
  end: number,
  width: number,
  numbers: Int32Array,
  names: Uint32Array,
  { simplices, neighbors }: Connectivity,
): void {
  for (let cell = 0, to = 0; cell < end; cell += CELL_SIZE) {
    if (numbers[cell >> CELL_BITS] === NONE) continue;
    for (let side = cell; side < cell + width; side++, to++) {
      simplices[to] = names[cells[side]];
      neighbors[to] = numbers[cells[side + TWIN] >> CELL_BITS];
    }
  }
}

/** A Delaunay triangulation that takes one point at a time, by the method of Bowyer and Watson (1981). */
export interface Inserter {
  readonly store: CellStore;
  /** Adds a point and returns NONE, or returns the vertex that is at its position already. */
  insert(point: number): number;
}

// The cells of a growing triangulation, in one array with a free list.
//
// A cell, triangle or tetrahedron, is four vertices and four links, and is named by its offset. The offset of its vertex k
// also names its side of the facet opposite that vertex. `OPPOSITE` further on is the other side of that facet.
import { NONE } from '@hull/geom/kernel';
import { bit, choose, List, newWords, noWords, smaller, type Words } from '@hull/set/kernel';
import { dimension, names } from './sites';

/** The vertex at infinity. A ghost cell joins it to each boundary facet, so every facet has two sides. */
export const GHOST: i32 = -1;
/** In place of the first vertex of a cell that is free. */
export const FREE: i32 = -2;

export const OPPOSITE: i32 = 4;
const CELL_BITS = 3;
const CELL_WORDS = 1 << CELL_BITS;
/** Cells are copied out this many at a time. */
const BATCH = 4096;

/** Its items are replaced when {@link reserveCells} needs more room. */
export const store = new List();
/** Each free cell holds the next one in place of its second vertex. */
let firstFree: i32 = NONE;
/** For each cell, its number in the result, or NONE. */
let numbers: Words = noWords();
let batch: Words = noWords();

export function resetCells(expected: i32): void {
  store.items = newWords(expected * CELL_WORDS);
  store.capacity = expected * CELL_WORDS;
  store.length = 0;
  firstFree = NONE;
}

/** @inline */
export function cellOf(side: i32): i32 {
  return side & -CELL_WORDS;
}

/**
 * Makes room for this many calls of {@link takeCell}, and returns the array of cells.
 * @inline
 */
export function reserveCells(count: i32): Words {
  return store.reserve(store.length + count * CELL_WORDS);
}

/** @inline */
export function takeCell(cells: Words): i32 {
  const cell = firstFree;
  if (cell !== NONE) {
    firstFree = cells[cell + 1];
    return cell;
  }
  store.length += CELL_WORDS;
  return store.length - CELL_WORDS;
}

/**
 * The cell's links stay readable until it is taken again.
 * @inline
 */
export function freeCell(cells: Words, cell: i32): void {
  cells[cell] = FREE;
  cells[cell + 1] = firstFree;
  firstFree = cell;
}

/** @inline */
export function join(cells: Words, side: i32, other: i32): void {
  cells[side + OPPOSITE] = other;
  cells[other + OPPOSITE] = side;
}

/** Numbers the finite cells, and returns how many there are. */
export function numberCells(): i32 {
  const cells = store.items;
  numbers = newWords(store.length >> CELL_BITS);
  let count = 0;
  for (let cell = 0; cell < store.length; cell += CELL_WORDS) {
    const isReal = (cells[cell] | cells[cell + 1] | cells[cell + 2] | cells[cell + dimension]) >= 0;
    numbers[cell >> CELL_BITS] = choose(isReal, count, NONE);
    count += bit(isReal);
  }
  return count;
}

/** Room for what {@link copyBatch} writes, when there are `count` finite cells. */
export function newBatch(count: i32): Words {
  batch = newWords((dimension + 1) * smaller(count, BATCH));
  return batch;
}

/** Writes the vertices, by their names, or else the neighbors, of batch number `index`. Returns how many words. */
export function copyBatch(index: i32, ofVertices: bool): i32 {
  const cells = store.items;
  const width = dimension + 1;
  const first = index * BATCH * CELL_WORDS;
  const last = smaller(store.length, first + BATCH * CELL_WORDS);
  let end = 0;
  for (let cell = first; cell < last; cell += CELL_WORDS) {
    if (numbers[cell >> CELL_BITS] === NONE) continue;
    if (ofVertices) for (let k = 0; k < width; k++) batch[end++] = names[cells[cell + k]];
    else for (let k = 0; k < width; k++) batch[end++] = numbers[cells[cell + k + OPPOSITE] >> CELL_BITS];
  }
  return end;
}

// Insertion in the plane, by the method of Bowyer and Watson (1981).
import { NONE } from '@hull/geom/kernel';
import { newWords, noWords, type Words } from '@hull/set/kernel';
import { cellOf, freeCell, GHOST, join, OPPOSITE, reserveCells, resetCells, takeCell } from './cells';
import { inCircle, isBetween, turn } from './plane-signs';
import { coincide, merge, siteCount } from './sites';

/** The outer sides of the cavity's edges that are still to be looked at, the next one counter-clockwise on top. */
let pending: Words = noWords();
/** A triangle on the site that was added last, where the next walk begins. */
let latest: i32 = 0;

/**
 * The next side counter-clockwise. Of the slots 0, 1 and 2, it gives 1, 2 and 0, more quickly than a remainder would.
 * @inline
 */
function next(side: i32): i32 {
  return cellOf(side) + ((1 << (side & 3)) & 3);
}

/**
 * Of the slots 0, 1 and 2, it gives 2, 0 and 1.
 * @inline
 */
function previous(side: i32): i32 {
  return cellOf(side) + ((0b01_00_10 >> (2 * (side & 3))) & 3);
}

/** A ghost's circle is the open half-plane beyond its edge, and the inside of that edge. */
function ghostConflicts(cells: Words, side: i32, site: i32): bool {
  if (site === GHOST) return false;
  let ghost = side;
  while (cells[ghost] !== GHOST) ghost = next(ghost);
  const a = cells[next(ghost)];
  const b = cells[previous(ghost)];
  const sign = turn(site, a, b);
  return sign === 0 ? isBetween(site, a, b) : sign > 0;
}

/**
 * Removes the triangles whose circles hold the site, beginning with three pending edges, and joins the site to the
 * edges that remain. The cavity has no inner vertex, so a depth-first search meets each triangle once and the edges
 * in order around the site.
 */
function fillCavity(cells: Words, site: i32): void {
  const stack = pending;
  let first = NONE;
  let last = NONE;
  for (let top = 3; top > 0; ) {
    const side = stack[--top];
    const left = next(side);
    const right = previous(side);
    const apex = cells[side];
    const a = cells[left];
    const b = cells[right];
    const hasGhost = (apex | a | b | site) < 0;
    if (hasGhost ? ghostConflicts(cells, side, site) : inCircle(apex, a, b, site) > 0) {
      stack[top++] = cells[right + OPPOSITE];
      stack[top++] = cells[left + OPPOSITE];
      freeCell(cells, cellOf(side));
      continue;
    }
    const cell = takeCell(cells);
    cells[cell] = site;
    cells[cell + 1] = b;
    cells[cell + 2] = a;
    join(cells, cell, side);
    if (last === NONE) first = cell;
    else join(cells, last + 1, cell + 2);
    last = cell;
  }
  join(cells, last + 1, first + 2);
  latest = last;
}

/** Walks to the triangle that holds the site, or to a ghost whose edge it is strictly beyond. */
function locate(cells: Words, site: i32): i32 {
  let side = latest;
  for (let k = 0; k < 3; k++) if (cells[latest + k] === GHOST) side = cells[latest + k + OPPOSITE];
  if (turn(site, cells[next(side)], cells[previous(side)]) < 0) side = cells[side + OPPOSITE];
  // The site is never beyond the edge through which the walk came.
  for (let apex = cells[side]; apex !== GHOST; apex = cells[side]) {
    const left = next(side);
    const right = previous(side);
    if (turn(site, cells[right], apex) < 0) side = cells[left + OPPOSITE];
    else if (turn(site, apex, cells[left]) < 0) side = cells[right + OPPOSITE];
    else break;
  }
  return cellOf(side);
}

export function startTriangles(a: i32, b: i32, c: i32): void {
  pending = newWords(siteCount + 3);
  resetCells(2 * siteCount + 4);
  const cells = reserveCells(4);
  const first = takeCell(cells);
  const isPositive = turn(a, b, c) > 0;
  cells[first] = a;
  cells[first + 1] = isPositive ? b : c;
  cells[first + 2] = isPositive ? c : b;
  for (let k = 0; k < 3; k++) pending[k] = first + k;
  fillCavity(cells, GHOST);
}

export function insertInPlane(site: i32): void {
  const cells = reserveCells(2);
  const cell = locate(cells, site);
  for (let k = 0; k < 3; k++) {
    const vertex = cells[cell + k];
    if (vertex !== GHOST && coincide(vertex, site, 2)) {
      merge(vertex, site);
      return;
    }
    pending[2 - k] = cells[cell + k + OPPOSITE];
  }
  freeCell(cells, cell);
  fillCavity(cells, site);
}

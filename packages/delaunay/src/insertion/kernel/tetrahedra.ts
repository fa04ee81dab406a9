// Insertion in space, by the method of Bowyer and Watson (1981). For any side s of a tetrahedron, s, s ^ 1, s ^ 2 and
// s ^ 3 are an even permutation of its vertices, so they are positively oriented too and no table of facets is needed.
import { List, type Words } from '@hull/set/kernel';
import { cellOf, FREE, freeCell, GHOST, join, OPPOSITE, reserveCells, resetCells, store, takeCell } from './cells';
import { coincide, merge, siteCount } from './sites';
import { inSphere, orientation } from './space-signs';
import { linkStar, resetStar } from './star';

/** Evenly spread points have about 6.8 tetrahedra each. */
const CELLS_PER_SITE = 7;

/** In turn: the sides met by the search for the cavity, the outer sides of its surface, and the cells that fill it. */
const queue = new List();
/** A tetrahedron on the site that was added last, where the next walk begins. */
let latest: i32 = 0;

/** Walks to the tetrahedron that holds the site, or to a ghost whose facet it is strictly beyond. */
function locate(cells: Words, site: i32): i32 {
  let entry = latest;
  for (let k = 0; k < 4; k++) if (cells[latest + k] === GHOST) entry = cells[latest + k + OPPOSITE];
  for (let k = 0; k < 4; k++) {
    const side = entry ^ k;
    if (orientation(site, cells[side ^ 1], cells[side ^ 2], cells[side ^ 3]) >= 0) continue;
    entry = cells[side + OPPOSITE];
    if (cells[entry] === GHOST) break;
    // The site is not beyond the facet through which the walk came, so go on with the other three.
    k = 0;
  }
  return cellOf(entry);
}

/** A ghost's sphere is the open halfspace beyond its facet, and the inside of that facet's circle. */
function ghostConflicts(cells: Words, cell: i32, site: i32): bool {
  let ghost = cell;
  while (cells[ghost] !== GHOST) ghost++;
  const sign = orientation(site, cells[ghost ^ 1], cells[ghost ^ 2], cells[ghost ^ 3]);
  if (sign !== 0) return sign > 0;
  // The sphere of the tetrahedron behind the facet cuts its plane in that circle.
  const inner = cellOf(cells[ghost + OPPOSITE]);
  return (
    cells[inner] === FREE || inSphere(cells[inner], cells[inner + 1], cells[inner + 2], cells[inner + 3], site) > 0
  );
}

/**
 * Frees the tetrahedra whose spheres hold the site, breadth first from four queued sides, and returns the size of the
 * cavity's surface. A site on a sphere counts as outside, so it is in the plane of no facet of that surface.
 */
function digCavity(cells: Words, site: i32): i32 {
  let size = 0;
  let tail = 4;
  for (let head = 0; head < tail; head++) {
    const sides = queue.reserve(tail + 3);
    const side = sides[head];
    const cell = cellOf(side);
    const a = cells[cell];
    if (a === FREE) continue;
    const b = cells[cell + 1];
    const c = cells[cell + 2];
    const d = cells[cell + 3];
    const hasGhost = (a | b | c | d) < 0;
    if (hasGhost ? ghostConflicts(cells, cell, site) : inSphere(a, b, c, d, site) > 0) {
      sides[tail++] = cells[(side ^ 1) + OPPOSITE];
      sides[tail++] = cells[(side ^ 2) + OPPOSITE];
      sides[tail++] = cells[(side ^ 3) + OPPOSITE];
      freeCell(cells, cell);
    } else {
      sides[size++] = side;
    }
  }
  return size;
}

function fillCavity(site: i32, size: i32): void {
  const cells = reserveCells(size);
  const sides = queue.items;
  for (let i = 0; i < size; i++) {
    const outer = sides[i];
    const cell = takeCell(cells);
    cells[cell] = site;
    cells[cell + 1] = cells[outer ^ 1];
    cells[cell + 2] = cells[outer ^ 3];
    cells[cell + 3] = cells[outer ^ 2];
    join(cells, cell, outer);
    sides[i] = cell;
  }
  linkStar(cells, sides, size);
  latest = sides[0];
}

export function startTetrahedra(a: i32, b: i32, c: i32, d: i32): void {
  queue.reset();
  queue.reserve(256);
  resetStar();
  resetCells(CELLS_PER_SITE * siteCount);
  const cells = reserveCells(1);
  const first = takeCell(cells);
  const isPositive = orientation(a, b, c, d) > 0;
  cells[first] = a;
  cells[first + 1] = b;
  cells[first + 2] = isPositive ? c : d;
  cells[first + 3] = isPositive ? d : c;
  for (let k = 0; k < 4; k++) queue.items[k] = first + k;
  fillCavity(GHOST, 4);
}

export function insertInSpace(site: i32): void {
  const cells = store.items;
  const cell = locate(cells, site);
  for (let k = 0; k < 4; k++) {
    const vertex = cells[cell + k];
    if (vertex !== GHOST && coincide(vertex, site, 3)) {
      merge(vertex, site);
      return;
    }
    queue.items[k] = cells[cell + k + OPPOSITE];
  }
  freeCell(cells, cell);
  fillCavity(site, digCavity(cells, site));
}

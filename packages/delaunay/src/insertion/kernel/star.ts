// Joins the new tetrahedra around a site to each other. Each is (site, a, b, c), and its sides 1, 2 and 3 stand on the
// edges b → c, c → a and a → b of the cavity's surface. The side opposite to one stands on the same edge, reversed.
import { NONE } from '@hull/geom/kernel';
import {
  bit,
  choose,
  fillWords,
  List,
  leadingZeros,
  newWords,
  noWords,
  smaller,
  type Words,
  wrappingProduct,
} from '@hull/set/kernel';
import { cellOf, GHOST, join, OPPOSITE } from './cells';
import { siteCount } from './sites';

/** Up to this many vertices, the edges of a surface go in a square table. Beyond, they are hashed. */
const MOST_VERTICES = 64;
/** The labels start again from here, long before they overflow. */
const LAST_LABEL = 1 << 30;

/** For each vertex, after the ghost, the label that it last had. Each surface takes the next few, so none is cleared. */
let labels: Words = noWords();
let nextLabel: i32 = 0;
/** The side that stands on each directed edge. */
const edges = new List();

export function resetStar(): void {
  labels = newWords(siteCount + 1);
  nextLabel = LAST_LABEL;
  edges.reset();
}

/** The vertex at which the edge under a side starts, for `end` 0, or ends, for `end` 1. */
function endOf(cells: Words, side: i32, end: i32): i32 {
  const cell = cellOf(side);
  return cells[cell + 1 + ((side - cell + end) % 3)];
}

function linkByHash(cells: Words, star: Words, size: i32): void {
  const shift = leadingZeros(3 * size);
  const places = 1 << (32 - shift);
  const table = edges.reserve(places);
  fillWords(table, NONE, places);
  for (let i = 0; i < size; i++) {
    for (let side = star[i] + 1; side <= star[i] + 3; side++) {
      const from = endOf(cells, side, 0);
      const to = endOf(cells, side, 1);
      const key = (wrappingProduct(smaller(from, to), 0x2c1b3c6d) + from + to) | 0;
      let place = wrappingProduct(key ^ (key >>> 15), 0x297a2d39) >>> shift;
      while (
        table[place] !== NONE &&
        (endOf(cells, table[place], 0) !== to || endOf(cells, table[place], 1) !== from)
      ) {
        place = (place + 1) & (places - 1);
      }
      if (table[place] === NONE) table[place] = side;
      else join(cells, side, table[place]);
    }
  }
}

/**
 * The number of a vertex within the surface whose labels start at `first`.
 * @inline
 */
function numberOf(vertex: i32, first: i32): i32 {
  const last = labels[vertex - GHOST];
  const label = choose(last < first, nextLabel, last);
  labels[vertex - GHOST] = label;
  nextLabel += bit(last < first);
  return label - first;
}

export function linkStar(cells: Words, star: Words, size: i32): void {
  // This is Euler's formula, since the surface is a sphere of triangles.
  const vertices = (size >> 1) + 2;
  if (vertices > MOST_VERTICES) {
    linkByHash(cells, star, size);
    return;
  }
  if (nextLabel >= LAST_LABEL) {
    fillWords(labels, NONE, siteCount + 1);
    nextLabel = 0;
  }
  const first = nextLabel;
  // No entry is read before it is written, so the table is never cleared.
  const table = edges.reserve(vertices * vertices);
  for (let i = 0; i < size; i++) {
    const cell = star[i];
    const a = numberOf(cells[cell + 1], first);
    const b = numberOf(cells[cell + 2], first);
    const c = numberOf(cells[cell + 3], first);
    table[b * vertices + c] = cell + 1;
    table[c * vertices + a] = cell + 2;
    table[a * vertices + b] = cell + 3;
    // Until the next pass, each side holds the place in the table of its opposite.
    cells[cell + 1 + OPPOSITE] = c * vertices + b;
    cells[cell + 2 + OPPOSITE] = a * vertices + c;
    cells[cell + 3 + OPPOSITE] = b * vertices + a;
  }
  for (let i = 0; i < size; i++) {
    const links = star[i] + OPPOSITE;
    cells[links + 1] = table[cells[links + 1]];
    cells[links + 2] = table[cells[links + 2]];
    cells[links + 3] = table[cells[links + 3]];
  }
}

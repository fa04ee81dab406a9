import { type PointList, scales, shifts } from '@hull/geom/kernel';
import { type Doubles, leadingZeros, newDoubles, noDoubles, smaller, truncate } from '@hull/set/kernel';

/** This many points show the density well enough for the finest fitted sieve. */
const MOST_CROWD = 8192;

/** The cells of a sieve along one axis. Cells 1 to `count` lie strictly within a range; 0 and `count + 1` are the rest. */
export class Cells {
  count: i32 = 0;
  start: f64 = 0;
  /** The mean width of a cell; not positive if the range is too short. */
  width: f64 = 0;
  /** Where each cell starts. */
  edges: Doubles = noDoubles();
}

/** Cells of equal width over the range of some values, which keep `padding` from its ends. */
export function evenCells(values: Doubles, length: i32, count: i32, padding: f64): Cells {
  let least = values[0];
  let most = least;
  for (let i = 1; i < length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  const cells = new Cells();
  cells.count = count;
  cells.start = least + padding;
  cells.width = (most - padding - cells.start) / count;
  cells.edges = newDoubles(count + 2);
  for (let cell = 0; cell < count + 2; cell++) cells.edges[cell] = cells.start + (cell - 1) * cells.width;
  return cells;
}

/** Shell's sort, with the gaps 1, 3, 7 and so on. */
function sort(values: Doubles, length: i32): void {
  for (let gap = (MOST_CROWD >> 1) - 1; gap > 0; gap >>= 1) {
    for (let i = gap; i < length; i++) {
      const value = values[i];
      let at = i;
      for (; at >= gap && values[at - gap] > value; at -= gap) values[at] = values[at - gap];
      values[at] = value;
    }
  }
}

/** Moves the inner edges so that the cells hold equal shares of a crowd. A point counts as `byX` · x + `byY` · y, scaled. */
export function fitCells(cells: Cells, crowd: PointList, byX: f64, byY: f64): void {
  const length = smaller(crowd.count, MOST_CROWD);
  const total: f64 = crowd.count;
  const values = newDoubles(length);
  for (let i = 0; i < length; i++) {
    const start = truncate((i * total) / length) * crowd.dimension;
    const x = (crowd.coordinates[start] - shifts[0]) * scales[0];
    const y = (crowd.coordinates[start + 1] - shifts[1]) * scales[1];
    values[i] = byX * x + byY * y;
  }
  sort(values, length);
  const share: f64 = length;
  for (let cell = 2; cell <= cells.count; cell++) {
    const edge = values[truncate(((cell - 1) * share) / cells.count)];
    cells.edges[cell] = Math.min(Math.max(edge, cells.start), cells.edges[cells.count + 1]);
  }
}

/** Writes the edges, in mean widths, as the search tree that begins at `tree`. There must be a power of two of them. */
export function writeTree(cells: Cells, terms: Doubles, tree: i32): void {
  const side = cells.count + 2;
  terms[tree] = 0;
  for (let node = 1; node < side; node++) {
    const depth = 31 - leadingZeros(node);
    const span = side >> depth;
    const middle = (node - (1 << depth)) * span + (span >> 1);
    terms[tree + node] = 1 + (cells.edges[middle] - cells.start) / cells.width;
  }
}

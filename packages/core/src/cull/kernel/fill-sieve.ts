// Lays a sieve strictly inside the hull that the engine has just built.
import { coordinates, dimension, type PointList, scales, shifts } from '@hull/geom/kernel';
import { type Doubles, doubleAt, isFree, recordIn, slabCount, slabSize } from '@hull/set/kernel';
import { marks } from '../../quickhull/kernel/compact';
import { cornerOf, type Facet, planeOf, sharpenIfSliver } from '../../quickhull/kernel/facet';
import { type Cells, evenCells, fitCells, writeTree } from './cells';
import { fillBall } from './fill-ball';
import { type Shear, shearOf } from './shear';
import { ACROSS, HEIGHT, limitCount, ORIGIN, ROW, SIDE, type Sieve, TREES } from './sieve';

/** Round-off in finding a point's cell is far below this share of the largest coordinate. */
const PADDING: f64 = 2 ** -44;
/** Beyond this scale, either way, the terms of a sieve could overflow or underflow. */
const MOST_SCALE: f64 = 2 ** 900;

/** No coordinate in the grid, sheared or not, exceeds this. */
function reachOf(shear: Shear): f64 {
  const lean = 1 + Math.abs(shear.c);
  return 2 * (1 + Math.abs(shear.a)) * lean + 2 * Math.abs(shear.b) + lean;
}

/** The column of a row's first cell. */
function firstColumn(sieve: Sieve, row: i32): i32 {
  return sieve.dimension === 3 ? row * sieve.side + 1 : row;
}

/** Narrows a row's columns to the heights z with `base + slope · y + factor · z < 0` for all y between their edges. */
function narrow(limits: Doubles, first: i32, across: Cells, base: f64, slope: f64, factor: f64): void {
  const edges = across.edges;
  const count = across.count;
  const scale = -1 / factor;
  const worst = slope > 0 ? 2 : 1;
  if (scale < 0 && scale > -Infinity) {
    for (let i = 0; i < count; i++) {
      const ceiling = (base + slope * edges[worst + i]) * scale;
      if (ceiling < limits[2 * (first + i) + 1]) limits[2 * (first + i) + 1] = ceiling;
    }
  } else if (scale > 0 && scale < Infinity) {
    for (let i = 0; i < count; i++) {
      const floor = (base + slope * edges[worst + i]) * scale;
      if (floor > limits[2 * (first + i)]) limits[2 * (first + i)] = floor;
    }
  } else {
    // A facet so steep that the scale overflows is vertical, as far as the clearance can tell.
    for (let i = 0; i < count; i++) if (base + slope * edges[worst + i] >= 0) limits[2 * (first + i)] = Infinity;
  }
}

/** Bounds by a facet just the rows that it reaches. */
function applyFacet(sieve: Sieve, facet: Facet, shear: Shear, rows: Cells, across: Cells): void {
  const d = dimension;
  const plane = planeOf(facet);
  let least: f64 = Infinity;
  let most: f64 = -Infinity;
  for (let k = 0; k < d; k++) {
    const x = coordinates[cornerOf(facet, k, d) * d];
    if (x < least) least = x;
    if (x > most) most = x;
  }
  sharpenIfSliver(facet);

  const nz = doubleAt(plane, d - 1);
  const ny = d === 3 ? doubleAt(plane, 1) + shear.c * nz : 0;
  const nx = doubleAt(plane, 0) + shear.a * ny + shear.b * nz;
  // In units of a plane's error bound, the plane errs by the reach at most, and the fewer than 64 roundings here and in
  // sifting by a sixteenth of that each.
  const clearance = 8 * reachOf(shear);
  const padding = PADDING * reachOf(shear);
  for (let row = 1; row <= rows.count && rows.edges[row] <= most + padding; row++) {
    if (rows.edges[row + 1] < least - padding) continue;
    const base = doubleAt(plane, d) + clearance + nx * rows.edges[nx > 0 ? row + 1 : row];
    narrow(sieve.limits, firstColumn(sieve, row), across, base, ny, nz);
  }
}

/** Opens the inner columns from the bottom of the hull to its top, and closes those at the rim of the grid. */
function openColumns(sieve: Sieve, rows: Cells, across: Cells, heights: Cells): void {
  const limits = sieve.limits;
  for (let i = limitCount(sieve) - 1; i >= 0; i--) limits[i] = 0;
  for (let row = 1; row <= rows.count; row++) {
    for (let column = firstColumn(sieve, row); column < firstColumn(sieve, row) + across.count; column++) {
      limits[2 * column] = heights.edges[1];
      limits[2 * column + 1] = heights.edges[2];
    }
  }
}

function writeTerms(sieve: Sieve, shear: Shear, rows: Cells, across: Cells): void {
  const terms = sieve.terms;
  terms[ORIGIN] = shifts[0];
  terms[ORIGIN + 1] = shifts[1];
  terms[ORIGIN + 2] = shifts[dimension - 1];
  terms[ROW] = scales[0] / rows.width;
  terms[ROW + 1] = 1 - rows.start / rows.width;
  terms[ACROSS] = (-shear.a * scales[0]) / across.width;
  terms[ACROSS + 1] = scales[1] / across.width;
  terms[ACROSS + 2] = 1 - across.start / across.width;
  terms[HEIGHT] = -shear.b * scales[0];
  terms[HEIGHT + 1] = -shear.c * scales[1];
  terms[HEIGHT + 2] = scales[dimension - 1];
  terms[SIDE] = sieve.side;
  terms[SIDE + 1] = sieve.side - 1;
  if (!sieve.isFitted) return;
  writeTree(rows, terms, TREES);
  writeTree(dimension === 3 ? across : rows, terms, TREES + sieve.side);
}

/**
 * Fills a sieve from a finished hull with `vertexCount` marked vertices. The columns of a fitted one are narrow
 * where the `crowd` is dense. Returns false if the hull is too thin or too extreme in scale.
 */
export function fillSieve(sieve: Sieve, vertexCount: i32, crowd: PointList): bool {
  for (let axis = 0; axis < dimension; axis++) {
    if (scales[axis] > MOST_SCALE || scales[axis] * MOST_SCALE < 1) return false;
  }
  if (dimension > 3) return fillBall(sieve.terms, crowd);
  const isSolid = dimension === 3;
  const count = sieve.side - 2;
  const shear = shearOf(marks, vertexCount);
  const padding = PADDING * reachOf(shear);
  const rows = evenCells(shear.xs, vertexCount, count, padding);
  const across = evenCells(shear.ys, vertexCount, isSolid ? count : 1, isSolid ? padding : 0);
  const narrowest = isSolid && across.width < rows.width ? across.width : rows.width;
  if (!(narrowest > padding / count)) return false;
  if (sieve.isFitted) fitCells(rows, crowd, 1, 0);
  if (sieve.isFitted && isSolid) fitCells(across, crowd, -shear.a, 1);

  openColumns(sieve, rows, across, evenCells(shear.zs, vertexCount, 1, padding));
  for (let slab = 0; slab < slabCount(); slab++) {
    for (let position = 0; position < slabSize(slab); position++) {
      if (!isFree(recordIn(slab, position))) applyFacet(sieve, recordIn(slab, position), shear, rows, across);
    }
  }
  writeTerms(sieve, shear, rows, across);
  return true;
}

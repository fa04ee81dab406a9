import type { FlatPoints } from '@hull/geom';
import { EPSILON } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import type { ConeWalker } from '../query/cone-walker';
import { type Cover, INSIDE } from './cover';

/** Points and facets are padded with zeros to this many coordinates and corners, so that no loop runs over them. */
const BULK_DIMENSION = 4;
/** A facet's record is its inverse by rows, and then the doubt of that. */
const DOUBT = BULK_DIMENSION ** 2;
const RECORD = DOUBT + 1;
/** Spokes are sorted into a grid of 2^CELL_BITS cells, each of which remembers where its last walk ended. */
const CELL_BITS = 12;
const CELLS = 2 ** CELL_BITS;
/** A longer walk may be going round in circles. */
const MOST_STEPS = 16;
const UNKNOWN = -1;

/** The number, or 0 if it is negative. A branch here would often be mispredicted on a lattice. */
const positivePart = (x: number): number => (x + Math.abs(x)) / 2;

function padded(vector: Float64Array): Float64Array {
  const longer = new Float64Array(BULK_DIMENSION);
  longer.set(vector);
  return longer;
}

/** The padded inverses of the cones. */
function recordsOf({ dimension, corners }: Boundary, { cones }: ConeWalker): Float64Array {
  const facetCount = corners.length / dimension;
  const records = new Float64Array(facetCount * RECORD);
  for (let facet = 0; facet < facetCount; facet++) {
    let from = cones.inverseOf(facet);
    for (let i = 0; i < dimension; i++) {
      for (let k = 0; k < dimension; k++) records[facet * RECORD + i * BULK_DIMENSION + k] = cones.inverses[from++];
    }
    records[facet * RECORD + DOUBT] = cones.inverses[from];
  }
  return records;
}

/**
 * A bound on the distance from the point at `source[from]` to the mean that the weights give. The heaviest corner
 * takes whatever weight the others leave, so this is a mean however wrong the weights are.
 */
function gapToMean(
  boundary: Boundary,
  facet: number,
  weights: Float64Array,
  source: Float64Array,
  from: number,
): number {
  const { coordinates, corners, dimension } = boundary;
  let heaviest = 0;
  for (let i = 1; i < dimension; i++) if (weights[i] > weights[heaviest]) heaviest = i;
  const start = facet * dimension;
  const origin = corners[start + heaviest] * dimension;
  // The other three corners. One that is only padding has weight 0, and any corner may stand for it.
  const last = dimension - 1;
  const first = corners[start + Math.min(last, heaviest ^ 1)] * dimension;
  const second = corners[start + Math.min(last, heaviest ^ 2)] * dimension;
  const third = corners[start + Math.min(last, heaviest ^ 3)] * dimension;
  const firstWeight = positivePart(weights[heaviest ^ 1]);
  const secondWeight = positivePart(weights[heaviest ^ 2]);
  const thirdWeight = positivePart(weights[heaviest ^ 3]);
  // It covers products that underflow.
  let square = 1e-300;
  for (let k = 0; k < dimension; k++) {
    const base = coordinates[origin + k];
    const offset = source[from + k] - base;
    const a = firstWeight * (coordinates[first + k] - base);
    const b = secondWeight * (coordinates[second + k] - base);
    const c = thirdWeight * (coordinates[third + k] - base);
    // The offset and each sum are rounded once, and each term twice.
    const terms = Math.abs(a) + Math.abs(b) + Math.abs(c);
    const rounded = Math.abs(offset) + Math.abs(offset - a) + Math.abs(b + c) + 2 * terms;
    const most = Math.abs(offset - a - (b + c)) + EPSILON * rounded;
    square += most * most;
  }
  return firstWeight + secondWeight + thirdWeight < 0.99 ? 1.001 * Math.sqrt(square) : Infinity;
}

/**
 * The common case of a `Cover` of full rank, in a few dozen operations a point: a short walk over the cones, and then
 * either a proof that the point is inside or a mean of one facet's corners that is near it. It writes the gap of each
 * such pending point, and returns the others, which it moves to the front.
 */
export function siftInBulk(
  cover: Cover,
  { coordinates, dimension }: FlatPoints,
  pending: Uint32Array,
  gaps: Float64Array,
): Uint32Array {
  const { boundary } = cover;
  // Each facet costs as much to prepare as several points do to sift.
  if (dimension > BULK_DIMENSION || pending.length < 2 * boundary.corners.length) return pending;
  const walker = cover.walker as ConeWalker;
  const { cones } = walker;
  // Half of the tolerance is kept for when vertices are removed.
  const reach = cover.tolerance / 2;
  const vertexCount = boundary.vertices.length;
  const records = recordsOf(boundary, walker);
  // The weights in a flat cone mean nothing. The first walk that would enter one is told by the walker where to go.
  const across = boundary.neighbors.map((facet) => (records[facet * RECORD + DOUBT] < Infinity ? facet : UNKNOWN));
  const starts = new Int32Array(CELLS).fill(UNKNOWN);
  const weights = new Float64Array(BULK_DIMENSION);
  const origin = padded(boundary.coordinates.subarray(0, dimension));
  const scales = padded(cones.scales);
  const center = padded(cones.center);
  // An axis that is only padding has scale 0, and any coordinate may stand for it.
  const zAxis = Math.min(2, dimension - 1);
  const wAxis = Math.min(3, dimension - 1);
  const bits = Math.floor(CELL_BITS / dimension);
  // The hull is at most one unit across. A spoke that runs off the grid still falls in some cell.
  const cellsPerUnit = 1 << bits;
  let facet = 0;
  let kept = 0;
  for (let i = 0; i < pending.length; i++) {
    const point = pending[i];
    const from = point * dimension;
    const x = (coordinates[from] - origin[0]) * scales[0] - center[0];
    const y = (coordinates[from + 1] - origin[1]) * scales[1] - center[1];
    const z = (coordinates[from + zAxis] - origin[2]) * scales[2] - center[2];
    const w = (coordinates[from + wAxis] - origin[3]) * scales[3] - center[3];
    const high = (((w + 1) * cellsPerUnit) << (3 * bits)) + (((z + 1) * cellsPerUnit) << (2 * bits));
    const cell = (high + (((y + 1) * cellsPerUnit) << bits) + (((x + 1) * cellsPerUnit) | 0)) & (CELLS - 1);
    if (starts[cell] !== UNKNOWN) facet = starts[cell];
    let gap = Infinity;
    for (let step = 0; step < MOST_STEPS; step++) {
      const at = facet * RECORD;
      const a = records[at] * x + records[at + 1] * y + records[at + 2] * z + records[at + 3] * w;
      const b = records[at + 4] * x + records[at + 5] * y + records[at + 6] * z + records[at + 7] * w;
      const c = records[at + 8] * x + records[at + 9] * y + records[at + 10] * z + records[at + 11] * w;
      const d = records[at + 12] * x + records[at + 13] * y + records[at + 14] * z + records[at + 15] * w;
      const size = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
      const error = records[at + DOUBT] * (1 + size);
      // The sum of the negative weights. All spokes sum to zero, so each is a positive weight on all the others.
      const deficit = (size - (a + b + c + d)) / 2;
      if (size + vertexCount * (deficit + 8 * error) < 1) {
        gap = INSIDE;
        break;
      }
      if (deficit <= error && error < Infinity) {
        weights[0] = a;
        weights[1] = b;
        weights[2] = c;
        weights[3] = d;
        gap = gapToMean(boundary, facet, weights, coordinates, from);
        break;
      }
      const lightest = a <= b && a <= c && a <= d ? 0 : b <= c && b <= d ? 1 : c <= d ? zAxis : wAxis;
      const slot = facet * dimension + lightest;
      if (across[slot] === UNKNOWN) {
        walker.side(coordinates, from, true);
        across[slot] = walker.facet;
      }
      facet = across[slot];
    }
    starts[cell] = facet;
    if (gap <= reach) gaps[point] = gap;
    else pending[kept++] = point;
  }
  return pending.subarray(0, kept);
}

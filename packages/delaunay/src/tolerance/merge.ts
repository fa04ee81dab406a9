import { boundsOf, lengthOf, type MemoryBudget } from '@hull/geom/internal';
import { NONE, type Sites } from '../mesh';
import { addToHash, slotOf, tableSizeAbove } from '../position-hash';
import { flatPointsOf, scaleOf } from './scale';

/** A box is this many tolerances wide, so that most points need look in their own box only. */
const BOX_WIDTH = 8;
/** With coordinates below 1, the number of a box this wide cannot overflow. */
const NARROWEST_BOX = 2 ** -1022;
const HASHED_AXES = 4;

/**
 * For each site, the one that stands for it. Sites take turns, by index or from the strongest weight down. Each joins
 * the nearest earlier representative within `tolerance`, or becomes one. So no site moves by more than the tolerance,
 * however long a chain of near ones is, and representatives are more than that apart.
 */
export function mergeNearSites(sites: Sites, tolerance: number, budget: MemoryBudget): Int32Array {
  const { points, pointCount, dimension } = sites;
  const tableSize = tableSizeAbove(pointCount);
  const scratchBytes = 4 * tableSize + 8 * pointCount;
  budget.reserve(scratchBytes + 4 * pointCount, 'the search for near points');
  const representatives = new Int32Array(pointCount);
  /** A hash table of the representatives, by their boxes on the widest axes, with a linked list in each slot. */
  const firstInSlot = new Int32Array(tableSize).fill(NONE);
  const nextInSlot = new Int32Array(pointCount);
  const axes = widestAxes(sites);
  const scale = scaleOf(points);
  const reach = Math.min(tolerance * scale, 4 * dimension);
  const width = Math.max(BOX_WIDTH * reach, NARROWEST_BOX);
  const step = new Float64Array(dimension);
  let nearest = NONE;
  let least = 0;

  // Boxes are centered on round numbers, which are the likeliest coordinates.
  const boxOf = (site: number, k: number, shift: number): number =>
    Math.round((points[site * dimension + axes[k]] * scale + shift) / width);
  const search = (site: number, k: number, hash: number): void => {
    if (k < axes.length) {
      // A box is wider than twice the reach, so no third one lies between these.
      const first = boxOf(site, k, -reach);
      const last = boxOf(site, k, reach);
      search(site, k + 1, addToHash(hash, first));
      if (last !== first) search(site, k + 1, addToHash(hash, last));
      return;
    }
    for (let other = firstInSlot[slotOf(hash, tableSize)]; other !== NONE; other = nextInSlot[other]) {
      for (let axis = 0; axis < dimension; axis++) {
        step[axis] = points[site * dimension + axis] - points[other * dimension + axis];
      }
      const distance = lengthOf(step);
      if (distance > least || (distance === least && nearest !== NONE && nearest < other)) continue;
      least = distance;
      nearest = other;
    }
  };

  for (const site of turnsOf(sites)) {
    nearest = NONE;
    least = tolerance;
    search(site, 0, 0);
    representatives[site] = nearest === NONE ? site : nearest;
    if (nearest !== NONE) continue;
    let hash = 0;
    for (let k = 0; k < axes.length; k++) hash = addToHash(hash, boxOf(site, k, 0));
    const slot = slotOf(hash, tableSize);
    nextInSlot[site] = firstInSlot[slot];
    firstInSlot[slot] = site;
  }
  budget.release(scratchBytes);
  return representatives;
}

function widestAxes(sites: Sites): number[] {
  const { min, max } = boundsOf(flatPointsOf(sites));
  const widthOf = (axis: number): number => max[axis] / 2 - min[axis] / 2;
  return [...min.keys()].sort((a, b) => widthOf(b) - widthOf(a)).slice(0, HASHED_AXES);
}

/** The sites in the order in which they would win a shared position. */
function turnsOf({ pointCount, weights, heights, furthest }: Sites): Uint32Array {
  const turns = new Uint32Array(pointCount).map((_, site) => site);
  const values = heights ?? weights;
  const sign = heights || furthest ? 1 : -1;
  return values ? turns.sort((a, b) => sign * (values[a] - values[b]) || a - b) : turns;
}

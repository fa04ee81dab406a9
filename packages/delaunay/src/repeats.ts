import { NONE } from './mesh';
import { addToHash, slotOf, tableSizeAbove } from './position-hash';

/**
 * For each point, the lowest index of a point at its position. Outlines that share their borders repeat nearly every
 * point, so this hashes where a sort would cost more than the triangulation.
 */
export function firstAtEachPosition(points: Float64Array, dimension = 2): Int32Array {
  const firsts = new Int32Array(points.length / dimension);
  const table = new Int32Array(tableSizeAbove(2 * firsts.length)).fill(NONE);
  for (let point = 0; point < firsts.length; point++) {
    let hash = 0;
    for (let axis = 0; axis < dimension; axis++) hash = addToHash(hash, points[point * dimension + axis]);
    let slot = slotOf(hash, table.length);
    while (table[slot] !== NONE && !areEqual(points, dimension, table[slot], point))
      slot = (slot + 1) & (table.length - 1);
    if (table[slot] === NONE) table[slot] = point;
    firsts[point] = table[slot];
  }
  return firsts;
}

function areEqual(points: Float64Array, dimension: number, a: number, b: number): boolean {
  for (let axis = 0; axis < dimension; axis++) {
    if (points[a * dimension + axis] !== points[b * dimension + axis]) return false;
  }
  return true;
}

import { NONE } from '../mesh';

/** Odd multipliers with well-mixed bits: 2^32 over the golden ratio, and one of MurmurHash3's. */
const FIRST_MIXER = 0x9e3779b1;
const SECOND_MIXER = 0x85ebca6b;

/**
 * For each 2-d point, the lowest index of a point at its position. Outlines that share their borders repeat nearly
 * every point, so this hashes where a sort would cost more than the triangulation.
 */
export function firstAtEachPosition(points: Float64Array): Int32Array {
  const firsts = new Int32Array(points.length / 2);
  const shift = Math.clz32(points.length | 1);
  const table = new Int32Array(2 ** (32 - shift)).fill(NONE);
  const position = new Float64Array(2);
  const words = new Int32Array(position.buffer);
  for (let point = 0; point < firsts.length; point++) {
    // Adding 0 turns -0 into 0, whose bits differ.
    position[0] = points[2 * point] + 0;
    position[1] = points[2 * point + 1] + 0;
    let hash = 0;
    for (let k = 0; k < 4; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[k], FIRST_MIXER);
    let slot = Math.imul(hash ^ (hash >>> 16), SECOND_MIXER) >>> shift;
    while (table[slot] !== NONE) {
      if (points[2 * table[slot]] === position[0] && points[2 * table[slot] + 1] === position[1]) break;
      slot = (slot + 1) & (table.length - 1);
    }
    if (table[slot] === NONE) table[slot] = point;
    firsts[point] = table[slot];
  }
  return firsts;
}

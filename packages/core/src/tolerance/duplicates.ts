import type { FlatPoints } from '@hull/geom';
import { rowAt } from '@hull/geom/internal';
import { INSIDE } from './cover';

/**
 * Each vertex replaced by the lowest index of a point that equals it. Only a point with a gap can be one: any other is
 * inside, or has been through the exact engine, which keeps the lowest itself.
 */
export function lowestDuplicates(
  { coordinates, dimension }: FlatPoints,
  vertices: Uint32Array,
  gaps: Float64Array,
): Uint32Array {
  const blend = new Float64Array(1);
  const words = new Int32Array(blend.buffer);
  const shift = Math.max(8, Math.clz32(vertices.length) - 8);
  const slotOf = (point: number): number => {
    let sum = 0;
    for (let k = 0; k < dimension; k++) sum = sum * Math.SQRT1_2 + coordinates[point * dimension + k];
    blend[0] = sum;
    return Math.imul(words[0] ^ words[1], 0x9e3779b1) >>> shift;
  };
  // Nearly every point is told from all the vertices by this table alone.
  const isTaken = new Uint8Array(2 ** (32 - shift));
  const positions = new Map<number, number[]>();
  vertices.forEach((vertex, position) => {
    const slot = slotOf(vertex);
    isTaken[slot] = 1;
    positions.set(slot, [...(positions.get(slot) ?? []), position]);
  });
  const lowest = vertices.slice();
  const compare = (point: number, slot: number): void => {
    for (const position of positions.get(slot) as number[]) {
      if (lowest[position] <= point) continue;
      const row = rowAt(coordinates, dimension, lowest[position]);
      if (row.every((x, k) => x === coordinates[point * dimension + k])) lowest[position] = point;
    }
  };
  for (let point = 0; point < gaps.length; point++) {
    if (gaps[point] === INSIDE) continue;
    const slot = slotOf(point);
    if (isTaken[slot]) compare(point, slot);
  }
  return lowest;
}

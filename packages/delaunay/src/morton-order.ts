const SITES_PER_BOX = 4;

/**
 * Sites with coordinates from 0 to 1, in the order of Morton's curve through a grid. Those in one box of it keep their
 * order. Stored so, sites that are near in space are near in memory.
 */
export function mortonOrder(fractions: Float64Array, dimension: number): Uint32Array {
  const count = fractions.length / dimension;
  const levels = Math.max(0, Math.round(Math.log2(count / SITES_PER_BOX) / dimension));
  const side = 2 ** levels;
  const boxes = new Uint32Array(count);
  const starts = new Uint32Array(side ** dimension + 1);
  for (let site = 0; site < count; site++) {
    for (let k = 0; k < dimension; k++) {
      const column = Math.min(Math.max(Math.floor(fractions[site * dimension + k] * side), 0), side - 1);
      for (let level = 0; level < levels; level++) boxes[site] |= ((column >> level) & 1) << (level * dimension + k);
    }
    starts[boxes[site] + 1]++;
  }
  for (let box = 1; box < starts.length; box++) starts[box] += starts[box - 1];
  const order = new Uint32Array(count);
  for (let site = 0; site < count; site++) order[starts[boxes[site]]++] = site;
  return order;
}

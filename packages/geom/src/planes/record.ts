// A facet is a record at an even offset in a buffer that is seen both as `planes` and as `words`. It holds its normal
// and offset, d + 1 doubles; above `LAST_UNROLLED` dimensions one more, the least determinant that a height of 1 can
// stand for; then the indexes of its d corners; and in the engine, its d neighbors.
//
// A plane is stored divided by its own error bound. So a height above 1 or below -1 has the true sign.

/** Expansion by minors takes d · 2^(d - 1) products, so above this dimension other methods win. */
export const LAST_UNROLLED = 6;

/** Where a facet's corners start, in words from its record. */
export const cornersOffset = (dimension: number): number => 2 * (dimension + (dimension > LAST_UNROLLED ? 2 : 1));

/** The height of a point above a facet, in units of the facet's error bound. */
export function heightAbove(
  planes: Float64Array,
  facet: number,
  coordinates: Float64Array,
  point: number,
  dimension: number,
): number {
  const at = facet >> 1;
  const start = Math.imul(point, dimension);
  let height = planes[at + dimension];
  for (let k = 0; k < dimension; k++) height += planes[(at + k) | 0] * coordinates[(start + k) | 0];
  return height;
}

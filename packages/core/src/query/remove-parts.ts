import { addMultiple, dot } from '@hull/geom/internal';

/**
 * Takes out of `vector` its parts along the first `count` rows of an orthonormal basis, and writes them from
 * `parts[to]` on. The second pass removes what round-off left in the first.
 */
export function removeParts(
  vector: Float64Array,
  basis: readonly Float64Array[],
  count: number,
  parts: Float64Array,
  to: number,
): void {
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < count; i++) {
      const part = dot(vector, basis[i]);
      addMultiple(vector, basis[i], -part);
      parts[to + i] = pass === 0 ? part : parts[to + i] + part;
    }
  }
}

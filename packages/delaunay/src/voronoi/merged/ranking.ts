import type { Mesh } from '../../mesh';

/**
 * The simplices by ascending grade, and within a grade by their sorted vertices. Unlike the order of the mesh, that is
 * the same in each copy of a periodic pattern, so all the copies of a Voronoi vertex are merged alike.
 */
export function rankSimplices(mesh: Mesh, grades: Uint8Array): Uint32Array {
  const width = mesh.rank + 1;
  const vertices = withSortedRows(mesh.simplices, width);
  let order = new Uint32Array(mesh.simplexCount).map((_, simplex) => simplex);
  let spare = new Uint32Array(mesh.simplexCount);

  // A radix sort: each pass is stable, and the key that matters most comes last.
  const sortBy = (keys: Uint32Array | Uint8Array, stride: number, offset: number, limit: number): void => {
    const ends = new Uint32Array(limit);
    for (let at = offset; at < keys.length; at += stride) ends[keys[at]]++;
    for (let key = 1; key < limit; key++) ends[key] += ends[key - 1];
    for (let k = order.length - 1; k >= 0; k--) spare[--ends[keys[order[k] * stride + offset]]] = order[k];
    [order, spare] = [spare, order];
  };
  for (let k = width - 1; k >= 0; k--) sortBy(vertices, width, k, mesh.pointCount);
  sortBy(grades, 1, 0, 2 ** 8);
  return order;
}

/** A copy with each row sorted, by insertion since the rows are short. */
function withSortedRows(rows: Uint32Array, width: number): Uint32Array {
  const sorted = new Uint32Array(rows.length);
  for (let start = 0; start < rows.length; start += width) {
    for (let from = start; from < start + width; from++) {
      let at = from;
      for (; at > start && sorted[at - 1] > rows[from]; at--) sorted[at] = sorted[at - 1];
      sorted[at] = rows[from];
    }
  }
  return sorted;
}

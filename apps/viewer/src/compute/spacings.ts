/** A box with this few points is not split. */
const LEAF_SIZE = 8;

/** For each point, about how far its neighbors are: the size of its leaf in a k-d tree, shared among the leaf's points. */
export function spacingsOf(positions: Float32Array): Float32Array {
  const order = new Uint32Array(positions.length / 3).map((_, point) => point);
  const spacings = new Float32Array(order.length);

  function split(start: number, end: number, spacing: number): void {
    let [axis, middle, width] = [0, 0, 0];
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start; i < end; i++) {
        low = Math.min(low, positions[3 * order[i] + k]);
        high = Math.max(high, positions[3 * order[i] + k]);
      }
      if (high - low > width) [axis, middle, width] = [k, (low + high) / 2, high - low];
    }
    // A point or two that a split leaves alone keep the spacing of the box that they came from.
    const own = end - start > 2 && width > 0 ? width / Math.sqrt(end - start) : spacing;
    if (end - start <= LEAF_SIZE || width === 0) {
      for (let i = start; i < end; i++) spacings[order[i]] = own;
      return;
    }
    let border = start;
    for (let i = start; i < end; i++) {
      const point = order[i];
      if (positions[3 * point + axis] >= middle) continue;
      order[i] = order[border];
      order[border++] = point;
    }
    split(start, border, own);
    split(border, end, own);
  }

  split(0, order.length, 1);
  return spacings;
}

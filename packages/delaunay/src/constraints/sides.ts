// Position `3t + k` names both corner `k` of triangle `t` and the side that lies opposite it. The side runs from the
// corner at `next` to the corner at `previous`, with its triangle on the left.

export const next = (position: number): number => (position % 3 === 2 ? position - 2 : position + 1);

export const previous = (position: number): number => (position % 3 === 0 ? position + 2 : position - 1);

export const triangleOf = (position: number): number => (position / 3) | 0;

/** The same side as its other triangle has it. It must not be on the boundary. */
export function oppositeSide(neighbors: Int32Array, side: number): number {
  const first = 3 * neighbors[side];
  const triangle = triangleOf(side);
  return neighbors[first] === triangle ? first : neighbors[first + 1] === triangle ? first + 1 : first + 2;
}

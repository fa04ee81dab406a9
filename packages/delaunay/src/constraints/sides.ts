// Position `3t + k` names both corner `k` of triangle `t` and the side that lies opposite it. The side runs from the
// corner at `next` to the corner at `previous`, with its triangle on the left.

export const next = (position: number): number => (position % 3 === 2 ? position - 2 : position + 1);

export const previous = (position: number): number => (position % 3 === 0 ? position + 2 : position - 1);

export const triangleOf = (position: number): number => (position / 3) | 0;

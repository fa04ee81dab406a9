import type { Links } from '../mesh';

/** The position after this one, going round its triangle. */
const following = (position: number): number => (position % 3 === 2 ? position - 2 : position + 1);

function hashOf(a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x9e3779b1) + b, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** Pairs each edge with its reverse, through a hash table of the edges that run upward. */
function neighborsOf(corners: Uint32Array): Int32Array {
  const neighbors = new Int32Array(corners.length);
  const mask = -1 >>> Math.clz32(corners.length);
  // 1 more than the position of the corner opposite an edge; 0 is a free place.
  const table = new Uint32Array(mask + 1);
  for (const upward of [true, false]) {
    for (let side = 0; side < corners.length; side++) {
      const from = corners[following(side)];
      const to = corners[following(following(side))];
      if (from < to !== upward) continue;
      let place = hashOf(Math.min(from, to), Math.max(from, to)) & mask;
      for (; table[place] !== 0; place = (place + 1) & mask) {
        const other = table[place] - 1;
        if (upward || corners[following(other)] !== to || corners[following(following(other))] !== from) continue;
        neighbors[side] = other / 3;
        neighbors[other] = side / 3;
        break;
      }
      if (upward) table[place] = side + 1;
    }
  }
  return neighbors;
}

/** The links of a 3-d hull. Its neighbors are a third of its memory and often go unread, so they wait for first use. */
export class TriangleLinks implements Links {
  readonly corners: Uint32Array;
  #neighbors: Int32Array | undefined;

  constructor(corners: Uint32Array) {
    this.corners = corners;
  }

  get neighbors(): Int32Array {
    this.#neighbors ??= neighborsOf(this.corners);
    return this.#neighbors;
  }
}

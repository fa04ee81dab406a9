import { NONE } from '../mesh';
import { writeDirection } from './degrees';
import { DIRECTION_ERROR } from './directions';

/** Points in chains by the hash of a key of two or three numbers. A chain may hold points with other keys too. */
class Chains {
  readonly next: Int32Array;
  readonly #heads: Int32Array;
  readonly #key = new Float64Array(3);
  readonly #words = new Int32Array(this.#key.buffer);

  constructor(count: number) {
    this.next = new Int32Array(count);
    this.#heads = new Int32Array(2 ** (33 - Math.clz32(count))).fill(NONE);
  }

  first(x: number, y: number, z: number): number {
    return this.#heads[this.#slot(x, y, z)];
  }

  add(point: number, x: number, y: number, z: number): void {
    const slot = this.#slot(x, y, z);
    this.next[point] = this.#heads[slot];
    this.#heads[slot] = point;
  }

  #slot(x: number, y: number, z: number): number {
    this.#key[0] = x;
    this.#key[1] = y;
    this.#key[2] = z;
    let hash = 0;
    for (let k = 0; k < 6; k++) {
      hash = Math.imul(hash ^ this.#words[k], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash & (this.#heads.length - 1);
  }
}

/** The indexes of the canonical places that repeat no earlier one. */
export function unrepeated(places: Float64Array): Uint32Array {
  const chains = new Chains(places.length / 2);
  const kept = new Uint32Array(places.length / 2);
  let count = 0;
  for (let point = 0; point < kept.length; point++) {
    const longitude = places[2 * point];
    const latitude = places[2 * point + 1];
    let other = chains.first(longitude, latitude, 0);
    while (other !== NONE && (places[2 * other] !== longitude || places[2 * other + 1] !== latitude))
      other = chains.next[other];
    if (other !== NONE) continue;
    chains.add(point, longitude, latitude, 0);
    kept[count++] = point;
  }
  return kept.slice(0, count);
}

/** Those of the `candidates` that are not within the straight distance `tolerance` of an earlier one that is kept. */
export function spacedOut(places: Float64Array, candidates: Uint32Array, tolerance: number): Uint32Array {
  const chains = new Chains(places.length / 2);
  const vectors = new Float64Array(1.5 * places.length);
  // In a grid of cubes this wide, a point's surroundings reach at most two of them on each axis.
  const side = 4 * Math.max(tolerance, DIRECTION_ERROR);
  const cubeOf = (x: number): number => Math.floor(x / side) + 0;
  return candidates.filter((point) => {
    writeDirection(places[2 * point], places[2 * point + 1], vectors, 3 * point);
    const [x, y, z] = vectors.subarray(3 * point, 3 * point + 3);
    for (let i = cubeOf(x - tolerance); i <= cubeOf(x + tolerance); i++) {
      for (let j = cubeOf(y - tolerance); j <= cubeOf(y + tolerance); j++) {
        for (let k = cubeOf(z - tolerance); k <= cubeOf(z + tolerance); k++) {
          for (let other = chains.first(i, j, k); other !== NONE; other = chains.next[other]) {
            const at = 3 * other;
            if (Math.hypot(vectors[at] - x, vectors[at + 1] - y, vectors[at + 2] - z) <= tolerance) return false;
          }
        }
      }
    }
    chains.add(point, cubeOf(x), cubeOf(y), cubeOf(z));
    return true;
  });
}

import { orientationOfRows } from '@hull/geom/internal';
import { next, previous } from '../constraints/sides';
import { type Mesh, NONE } from '../mesh';

/** A group of triangles with one label that are joined by edges. */
export interface Piece {
  readonly label: number;
  readonly triangles: readonly number[];
  /** Point indexes: the outer ring, then the holes. Rings may touch at a point, but none touches itself. */
  readonly rings: number[][];
}

/** The pieces of a 2-d mesh whose triangles have labels. Those with the label 0 are left out. */
export function piecesOf(mesh: Mesh, labels: ArrayLike<number>): Piece[] {
  const { neighbors, simplexCount } = mesh;
  const pieces: Piece[] = [];
  const border = new Border(mesh);
  const isReached = new Uint8Array(simplexCount);
  for (let first = 0; first < simplexCount; first++) {
    const label = labels[first];
    if (label === 0 || isReached[first]) continue;
    const triangles = [first];
    isReached[first] = 1;
    for (let k = 0; k < triangles.length; k++) {
      for (let side = 3 * triangles[k]; side < 3 * triangles[k] + 3; side++) {
        const beyond = neighbors[side];
        if (beyond === NONE || labels[beyond] !== label) {
          border.add(side);
        } else if (!isReached[beyond]) {
          isReached[beyond] = 1;
          triangles.push(beyond);
        }
      }
    }
    const rings = border.takeRings();
    const outer = rings.length === 1 ? 0 : rings.findIndex((ring) => isCounterClockwise(mesh, ring));
    if (outer > 0) rings.unshift(...rings.splice(outer, 1));
    pieces.push({ label, triangles, rings });
  }
  return pieces;
}

/** Collects the sides round one piece, and joins them into rings. */
class Border {
  readonly #simplices: Uint32Array;
  /** For each point, a side that leaves it, or NONE. */
  readonly #leaving: Int32Array;
  /** For each side, another that leaves the same point, or NONE. */
  readonly #alternative: Int32Array;
  /** For each point, its position on the path that is being followed, or NONE. */
  readonly #positions: Int32Array;
  #starts: number[] = [];

  constructor({ simplices, pointCount }: Mesh) {
    this.#simplices = simplices;
    this.#leaving = new Int32Array(pointCount).fill(NONE);
    this.#alternative = new Int32Array(simplices.length);
    this.#positions = new Int32Array(pointCount).fill(NONE);
  }

  add(side: number): void {
    const from = this.#simplices[next(side)];
    this.#alternative[side] = this.#leaving[from];
    this.#leaving[from] = side;
    this.#starts.push(from);
  }

  /**
   * Follows the sides, and cuts off a ring whenever the path meets itself. Rings that touched in a cycle would part the
   * piece, so the only loops are its rings, whichever way the path turns where two touch.
   */
  takeRings(): number[][] {
    const positions = this.#positions;
    const rings: number[][] = [];
    const path: number[] = [];
    for (const start of this.#starts) {
      for (let point = start, side = this.#leaving[start]; side !== NONE; side = this.#leaving[point]) {
        positions[point] = path.push(point) - 1;
        this.#leaving[point] = this.#alternative[side];
        point = this.#simplices[previous(side)];
        if (positions[point] === NONE) continue;
        const ring = path.splice(positions[point]);
        for (const passed of ring) positions[passed] = NONE;
        rings.push(ring);
      }
    }
    this.#starts = [];
    return rings;
  }
}

/** A simple ring turns its own way at its least point, which is a corner of its convex hull. */
function isCounterClockwise({ points }: Mesh, ring: readonly number[]): boolean {
  const pointAt = (k: number): number[] => {
    const index = ring[k % ring.length];
    return [points[2 * index], points[2 * index + 1]];
  };
  let least = 0;
  for (let k = 1; k < ring.length; k++) {
    const [here, best] = [2 * ring[k], 2 * ring[least]];
    if ((points[here] - points[best] || points[here + 1] - points[best + 1]) < 0) least = k;
  }
  return orientationOfRows([pointAt(least + ring.length - 1), pointAt(least), pointAt(least + 1)]) > 0;
}

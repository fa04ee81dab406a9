import { NONE } from '../mesh';
import type { EditableMesh } from './editable-mesh';
import type { PlanePoints } from './plane-points';
import { next, previous } from './sides';

/** Follows a segment between two vertices through a mesh that covers their convex hull. */
export class Trace {
  /** The end of the segment that the trace set out from. */
  start = NONE;
  /** The first vertex that it met: the other end, or one on the way. */
  stop = NONE;
  /** The side that joins `start` and `stop`, or NONE. */
  side = NONE;
  /** Without such a side, those that were crossed, in order. Each runs from the right of the segment to its left. */
  crossed: number[] = [];
  readonly #mesh: EditableMesh;
  readonly #points: PlanePoints;

  constructor(mesh: EditableMesh, points: PlanePoints) {
    this.#mesh = mesh;
    this.#points = points;
  }

  /** It turns round both ends at once and sets out from that with fewer neighbors, since the other may be a hub. */
  follow(a: number, b: number): void {
    const mesh = this.#mesh;
    const firstAtA = mesh.corners[a];
    const firstAtB = mesh.corners[b];
    for (let atA = firstAtA, atB = firstAtB; !this.#finishAt(atA, b) && !this.#finishAt(atB, a); ) {
      atA = mesh.turn(atA);
      atB = mesh.turn(atB);
      if (atA !== firstAtA && atB !== firstAtB) continue;
      if (atA === firstAtA) this.#leave(a, b);
      else this.#leave(b, a);
      return;
    }
  }

  /** Completes the trace if the corner's triangle has `end` too, and says whether it did. */
  #finishAt(corner: number, end: number): boolean {
    const mesh = this.#mesh;
    const side = mesh.from(corner) === end ? previous(corner) : mesh.to(corner) === end ? next(corner) : NONE;
    if (side === NONE) return false;
    this.start = mesh.vertices[corner];
    this.stop = end;
    this.side = side;
    return true;
  }

  /** Finds the corner of `start` that opens towards `end`, and goes on from there. */
  #leave(start: number, end: number): void {
    const mesh = this.#mesh;
    for (let corner = mesh.corners[start]; ; corner = mesh.turn(corner)) {
      const right = this.#points.orientation(start, end, mesh.from(corner));
      if (right > 0) continue;
      const left = this.#points.orientation(start, end, mesh.to(corner));
      if (left < 0) continue;
      if (right === 0) this.#finishAt(corner, mesh.from(corner));
      else if (left === 0) this.#finishAt(corner, mesh.to(corner));
      else this.#cross(start, end, corner);
      return;
    }
  }

  #cross(start: number, end: number, first: number): void {
    const mesh = this.#mesh;
    this.start = start;
    this.side = NONE;
    this.crossed = [];
    for (let side = first; ; ) {
      this.crossed.push(side);
      const entry = mesh.opposite(side);
      this.stop = mesh.vertices[entry];
      const orientation = this.stop === end ? 0 : this.#points.orientation(start, end, this.stop);
      if (orientation === 0) return;
      side = orientation > 0 ? next(entry) : previous(entry);
    }
  }
}

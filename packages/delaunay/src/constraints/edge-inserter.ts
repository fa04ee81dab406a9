import { NONE } from '../mesh';
import { addVertex, placeOf } from './add-vertex';
import { Bundles } from './bundles';
import type { EditableMesh } from './editable-mesh';
import { intersectionOf, isOnLineButForRounding, type Segment } from './intersection';
import type { PlanePoints } from './plane-points';
import { openChannel, restoreDelaunay } from './retriangulate';
import { triangleOf } from './sides';
import { Trace } from './trace';

/**
 * Forces edges into a Delaunay triangulation, which stays constrained Delaunay.
 *
 * An edge goes in as pieces, split at the vertices on it and at its crossings. A crossing is rounded, which bends both
 * edges a little and can make them cross others. So a piece that misses a vertex only by rounding is led through it,
 * and no second point is made. Every split leaves two pieces that are both shorter, so the work ends.
 */
export class EdgeInserter {
  readonly bundles: Bundles;
  readonly #mesh: EditableMesh;
  readonly #points: PlanePoints;
  /** Two vertices an edge. */
  readonly #edges: Uint32Array;
  readonly #tolerance: number;
  readonly #trace: Trace;
  /** The pieces that wait: two vertices and a bundle each. */
  readonly #pending: number[] = [];
  /** The sides that may not be Delaunay. */
  readonly #doubtful: number[] = [];

  constructor(mesh: EditableMesh, points: PlanePoints, edges: Uint32Array, tolerance: number) {
    this.bundles = new Bundles(edges.length / 2);
    this.#mesh = mesh;
    this.#points = points;
    this.#edges = edges;
    this.#tolerance = tolerance;
    this.#trace = new Trace(mesh, points);
  }

  /** Most edges of real outlines are sides already, and are only marked. The others go in once, however often given. */
  insertAll(): void {
    const edges = this.#edges;
    const missing = new Map<number, number>();
    for (let edge = 0; 2 * edge < edges.length; edge++) {
      const a = edges[2 * edge];
      const b = edges[2 * edge + 1];
      if (a === b) continue;
      const side = this.#tolerance > 0 ? NONE : this.#mesh.findSideQuickly(a, b);
      if (side !== NONE) {
        this.#mark(side, edge);
      } else {
        const key = Math.min(a, b) * this.#points.inputCount + Math.max(a, b);
        missing.set(key, this.bundles.join(missing.get(key) ?? NONE, edge));
      }
    }
    for (const bundle of missing.values()) this.#insert(bundle);
  }

  #mark(side: number, bundle: number): void {
    this.#mesh.setBundle(side, this.bundles.join(this.#mesh.bundles[side], bundle));
  }

  #insert(whole: number): void {
    const pending = this.#pending;
    pending.push(...this.#edgeOf(whole), whole);
    while (pending.length > 0) {
      const bundle = pending.pop() as number;
      const a = pending.pop() as number;
      const b = pending.pop() as number;
      this.#insertPiece(a, b, bundle);
    }
  }

  #insertPiece(a: number, b: number, bundle: number): void {
    if (a === b) return;
    const mesh = this.#mesh;
    this.#trace.follow(a, b);
    const { start, stop, crossed } = this.#trace;
    const end = start === a ? b : a;
    if (stop !== end) this.#pending.push(stop, end, bundle);

    let { side } = this.#trace;
    const near = this.#tolerance > 0 ? this.#vertexNear(bundle) : NONE;
    if (near !== NONE) {
      this.#pending.push(start, near, bundle, near, stop, bundle);
      return;
    }
    if (side === NONE) {
      const blocking = crossed.filter((other) => mesh.bundles[other] !== NONE);
      if (blocking.length > 0) {
        // Halving keeps the walks of an edge with k crossings to k log k steps.
        this.#splitAtCrossing([start, stop], bundle, blocking[blocking.length >> 1]);
        return;
      }
      side = openChannel(mesh, this.#points, start, stop, crossed, this.#doubtful);
    }
    this.#mark(side, bundle);
    restoreDelaunay(mesh, this.#points, this.#doubtful);
  }

  /** A vertex beside the latest trace that is within the tolerance of the bundle's edge, or NONE. */
  #vertexNear(bundle: number): number {
    const mesh = this.#mesh;
    const { start, stop, side, crossed } = this.#trace;
    const [a, b] = this.#edgeOf(bundle);
    const beside =
      side === NONE
        ? crossed.flatMap((other) => [mesh.from(other), mesh.to(other)])
        : [side, mesh.opposite(side)].filter((corner) => corner !== NONE).map((corner) => mesh.vertices[corner]);
    const near = beside.filter(
      (vertex) =>
        this.#points.isBetween(vertex, start, stop) && this.#points.distanceToLine(vertex, a, b) <= this.#tolerance,
    );
    return near[near.length >> 1] ?? NONE;
  }

  /** Leads a piece, and the constrained side that it crosses, through one vertex. */
  #splitAtCrossing(piece: Segment, bundle: number, side: number): void {
    const mesh = this.#mesh;
    const points = this.#points;
    const other: Segment = [mesh.from(side), mesh.to(side)];
    const otherBundle = mesh.bundles[side];
    // The four ends make a convex quadrilateral, which has an angle of 90° or more, so there is always a detour.
    const detours = [
      { vertex: other[0], segment: piece },
      { vertex: other[1], segment: piece },
      { vertex: piece[0], segment: other },
      { vertex: piece[1], segment: other },
    ].filter(({ vertex, segment }) => points.isBetween(vertex, segment[0], segment[1]));
    const offsetOf = ({ vertex, segment }: (typeof detours)[0]): number => points.distanceToLine(vertex, ...segment);
    const slight = detours.find(
      (detour) =>
        isOnLineButForRounding(points, detour.vertex, detour.segment) ||
        (this.#tolerance > 0 && offsetOf(detour) <= this.#tolerance),
    );

    mesh.setBundle(side, NONE);
    this.#doubtful.push(side);
    // The edges as they were given cross at the truest place. Where they are nearly parallel, it may be off the pieces.
    const via =
      slight?.vertex ??
      this.#vertexAt(intersectionOf(points, this.#edgeOf(bundle), this.#edgeOf(otherBundle)), piece, other, side) ??
      this.#vertexAt(intersectionOf(points, piece, other), piece, other, side) ??
      detours.reduce((best, detour) => (offsetOf(detour) < offsetOf(best) ? detour : best)).vertex;
    this.#pending.push(piece[0], via, bundle, via, piece[1], bundle);
    this.#pending.push(other[0], via, otherBundle, via, other[1], otherBundle);
    restoreDelaunay(mesh, points, this.#doubtful);
  }

  /** The vertex at a position near a side, made if need be. Undefined if it would not shorten both segments. */
  #vertexAt(position: number[] | undefined, piece: Segment, other: Segment, near: number): number | undefined {
    if (!position) return undefined;
    const mesh = this.#mesh;
    const points = this.#points;
    const point = points.add(position);
    const isUseful = points.isBetween(point, piece[0], piece[1]) && points.isBetween(point, other[0], other[1]);
    const place = isUseful ? placeOf(mesh, points, point, triangleOf(near)) : undefined;
    if (place?.sides.length === 2) {
      points.removeLast();
      const first = 3 * place.triangle;
      return mesh.vertices[[first, first + 1, first + 2].filter((corner) => !place.sides.includes(corner))[0]];
    }
    if (!place || place.sides.some((side) => mesh.neighbors[side] === NONE)) {
      points.removeLast();
      return undefined;
    }
    for (const side of place.sides) {
      const bundle = mesh.bundles[side];
      if (bundle !== NONE) this.#pending.push(mesh.from(side), point, bundle, point, mesh.to(side), bundle);
      mesh.setBundle(side, NONE);
    }
    // The side that was just freed moves if its triangle is split, so its opposite stands in for it.
    this.#doubtful.push(mesh.opposite(near));
    addVertex(mesh, point, place, this.#doubtful);
    return point;
  }

  #edgeOf(bundle: number): Segment {
    const edge = this.bundles.anyEdge(bundle);
    return [this.#edges[2 * edge], this.#edges[2 * edge + 1]];
  }
}

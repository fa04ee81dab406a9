import type { MemoryBudget } from '@hull/geom/internal';
import { type Connectivity, NONE, type Sites } from '../mesh';
import { firstAtEachPosition } from '../repeats';
import type { Bundles } from './bundles';
import type { Crossing } from './constraints';
import { EdgeInserter } from './edge-inserter';
import { EditableMesh } from './editable-mesh';
import { PlanePoints } from './plane-points';
import { next, previous, triangleOf } from './sides';

/** How edges are laid over a triangulation. */
export interface OverlayOptions {
  readonly budget: MemoryBudget;
  /** An edge that passes a vertex at no more than this distance is led through it. */
  readonly tolerance?: number;
  /** For each point, the vertex that stands for it. Without this, it is the vertex at the same position. */
  readonly representatives?: Int32Array;
}

/** A Delaunay triangulation of rank 2 with edges forced in, which still knows the edges along each side. */
export class Overlay {
  readonly mesh: EditableMesh;
  readonly bundles: Bundles;
  /** The sites that were given, and then the crossings. */
  readonly sites: Sites;
  readonly #inputCount: number;

  /** The connectivity must cover the convex hull of its vertices. Its arrays are edited in place. */
  constructor(sites: Sites, connectivity: Connectivity, edges: Uint32Array, options: OverlayOptions) {
    const { budget, tolerance = 0 } = options;
    const mesh = new EditableMesh(connectivity, sites.pointCount, budget);
    const points = new PlanePoints(sites.points);
    const representatives =
      options.representatives ?? (mesh.corners.includes(NONE) ? firstAtEachPosition(sites.points) : undefined);
    const ends = edges.slice();
    if (representatives) for (let at = 0; at < ends.length; at++) ends[at] = representatives[ends[at]];
    const inserter = new EdgeInserter(mesh, points, ends, tolerance);
    inserter.insertAll();

    const { count, coordinates } = points;
    const { dimension, weights, furthest, rank, axes } = sites;
    const all = count === sites.pointCount ? sites.points : coordinates.slice(0, 2 * count);
    this.mesh = mesh;
    this.bundles = inserter.bundles;
    this.sites = { points: all, pointCount: count, dimension, weights, furthest, rank, axes };
    this.#inputCount = sites.pointCount;
  }

  connectivity(): Connectivity {
    const { vertices, neighbors, triangleCount } = this.mesh;
    const length = 3 * triangleCount;
    if (length < vertices.length) {
      return { simplices: new Uint32Array(vertices.subarray(0, length)), neighbors: neighbors.slice(0, length) };
    }
    return { simplices: new Uint32Array(vertices.buffer, vertices.byteOffset, length), neighbors };
  }

  /** The ends of each constrained side, once; but not of those with only `dropped` triangles beside them. */
  constrainedEdges(dropped?: Uint8Array): Uint32Array {
    const { vertices, neighbors, bundles, triangleCount } = this.mesh;
    const pairs = new Uint32Array(2 * (this.sites.pointCount + triangleCount));
    let length = 0;
    for (let side = 0; side < 3 * triangleCount; side++) {
      if (bundles[side] === NONE) continue;
      const here = triangleOf(side);
      const beyond = neighbors[side];
      if (beyond > here || (dropped?.[here] && (beyond === NONE || dropped[beyond]))) continue;
      pairs[length++] = Math.min(vertices[next(side)], vertices[previous(side)]);
      pairs[length++] = Math.max(vertices[next(side)], vertices[previous(side)]);
    }
    return pairs.slice(0, length);
  }

  crossings(): Crossing[] {
    const { mesh } = this;
    const crossings: Crossing[] = [];
    for (let point = this.#inputCount; point < this.sites.pointCount; point++) {
      // A crossing is never on the boundary, so each side at it follows one of its corners.
      const edges = new Set<number>();
      let corner = mesh.corners[point];
      do {
        const bundle = mesh.bundles[next(corner)];
        if (bundle !== NONE) for (const edge of this.bundles.edgesOf(bundle)) edges.add(edge);
        corner = mesh.turn(corner);
      } while (corner !== mesh.corners[point]);
      crossings.push({ point, edges: [...edges].sort((a, b) => a - b) });
    }
    return crossings;
  }
}

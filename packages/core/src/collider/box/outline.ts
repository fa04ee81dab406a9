import type { Axes } from '../frame';
import type { Surface } from './surface';

/** A facet this near to edge-on counts as facing away, so that round-off does not scatter the facets of one face. */
const EDGE_ON = 1e-9;
/** An edge whose shadow is shorter than this share of it has no direction to speak of. */
const LEAST_SHADOW = 1e-7;
const NONE = -1;

/** Finds the shadows of a convex surface without sorting: their edges are those between a front and a back facet. */
export class Outliner {
  readonly #surface: Surface;
  readonly #normals: Float64Array;
  readonly #isFront: Uint8Array;
  /** For each vertex on the outline, the next one. */
  readonly #successors: Int32Array;
  readonly #ring: Float64Array;

  /** `normals` has the unit normal of each facet. */
  constructor(surface: Surface, normals: Float64Array) {
    const vertexCount = surface.points.length / 3;
    this.#surface = surface;
    this.#normals = normals;
    this.#isFront = new Uint8Array(normals.length / 3);
    this.#successors = new Int32Array(vertexCount);
    this.#ring = new Float64Array(2 * vertexCount);
  }

  /**
   * The counter-clockwise polygon that is seen along the first axis, in the coordinates of the other two. It is good until
   * the next call, and undefined if round-off has broken it into several loops.
   */
  shadow([direction, u, v]: Axes): Float64Array | undefined {
    const edgeCount = this.#linkEdges(direction);
    if (edgeCount === 0) return undefined;
    const { points } = this.#surface;
    const successors = this.#successors;
    const ring = this.#ring;
    let first = 0;
    while (successors[first] === NONE) first++;
    let length = 0;
    for (let edge = 1, vertex = first; edge <= edgeCount; edge++) {
      const from = 3 * vertex;
      vertex = successors[vertex];
      if ((vertex === first) !== (edge === edgeCount)) return undefined;
      const x = points[3 * vertex] - points[from];
      const y = points[3 * vertex + 1] - points[from + 1];
      const z = points[3 * vertex + 2] - points[from + 2];
      const shadow = Math.abs(u[0] * x + u[1] * y + u[2] * z) + Math.abs(v[0] * x + v[1] * y + v[2] * z);
      if (shadow <= LEAST_SHADOW * (Math.abs(x) + Math.abs(y) + Math.abs(z))) continue;
      ring[length++] = u[0] * points[from] + u[1] * points[from + 1] + u[2] * points[from + 2];
      ring[length++] = v[0] * points[from] + v[1] * points[from + 1] + v[2] * points[from + 2];
    }
    return length >= 6 ? ring.subarray(0, length) : undefined;
  }

  /** Sets the successors, and returns the count of edges on the outline. */
  #linkEdges(direction: Float64Array): number {
    const { corners, neighbors } = this.#surface;
    const normals = this.#normals;
    const isFront = this.#isFront;
    const successors = this.#successors.fill(NONE);
    for (let facet = 0, at = 0; facet < isFront.length; facet++, at += 3) {
      const lean = direction[0] * normals[at] + direction[1] * normals[at + 1] + direction[2] * normals[at + 2];
      isFront[facet] = lean > EDGE_ON ? 1 : 0;
    }
    let count = 0;
    for (let facet = 0; facet < isFront.length; facet++) {
      if (!isFront[facet]) continue;
      for (let k = 0; k < 3; k++) {
        if (isFront[neighbors[3 * facet + k]]) continue;
        successors[corners[3 * facet + ((k + 1) % 3)]] = corners[3 * facet + ((k + 2) % 3)];
        count++;
      }
    }
    return count;
  }
}

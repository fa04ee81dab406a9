import type { Boundary, HullStats } from './boundary';

/** How the vertices are joined. It is an object apart so that it can make its arrays on first use. */
export type Links = Pick<Boundary, 'corners' | 'neighbors'>;

/** What an algorithm returns. The fields mean what they do in `Boundary`, which adds the coordinates. */
export interface Mesh {
  readonly axes: readonly number[];
  readonly vertices: Uint32Array;
  readonly links: Links;
  readonly stats: HullStats;
}

/** The axes of points of full rank. */
export function allAxes(dimension: number): number[] {
  const axes: number[] = [];
  for (let axis = 0; axis < dimension; axis++) axes.push(axis);
  return axes;
}

export const NO_WORK: HullStats = {
  pointsProcessed: 0,
  facetsCreated: 0,
  distanceTests: 0,
  exactTests: 0,
  maxOutside: 0,
};

/** The links of a polygon whose vertices are in order. Few callers read them, so they are made on first use. */
class PolygonLinks implements Links {
  readonly #sides: number;
  #corners: Uint32Array | undefined;
  #neighbors: Int32Array | undefined;

  constructor(sides: number) {
    this.#sides = sides;
  }

  get corners(): Uint32Array {
    this.#corners ??= new Uint32Array(2 * this.#sides).map((_, i) => ((i + 1) >> 1) % this.#sides);
    return this.#corners;
  }

  get neighbors(): Int32Array {
    const sides = this.#sides;
    this.#neighbors ??= new Int32Array(2 * sides).map((_, i) => ((i >> 1) + (i & 1 ? sides - 1 : 1)) % sides);
    return this.#neighbors;
  }
}

/** A polygon from a ring of vertices, turned to start at the lowest index whatever algorithm made it. */
export function ringMesh(ring: Uint32Array, stats: HullStats): Mesh {
  let first = 0;
  for (let i = 1; i < ring.length; i++) if (ring[i] < ring[first]) first = i;
  const vertices = new Uint32Array(ring.length);
  vertices.set(ring.subarray(first));
  vertices.set(ring.subarray(0, first), ring.length - first);
  return { axes: [0, 1], vertices, links: new PolygonLinks(ring.length), stats };
}

/** A 2-d mesh of edges in any order, as a polygon in order. */
export function walkAround({ vertices, links: { corners, neighbors }, stats }: Mesh): Mesh {
  const ring = new Uint32Array(vertices.length);
  for (let i = 0, edge = 0; i < ring.length; i++, edge = neighbors[2 * edge]) ring[i] = vertices[corners[2 * edge]];
  return ringMesh(ring, stats);
}

/** `labels[index]` for each index. */
export function relabel(indexes: Uint32Array, labels: Uint32Array): Uint32Array {
  const result = new Uint32Array(indexes.length);
  for (let i = 0; i < indexes.length; i++) result[i] = labels[indexes[i]];
  return result;
}

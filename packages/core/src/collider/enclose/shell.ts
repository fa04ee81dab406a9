import type { Hull } from '../../result/hull';
import { rowsOf, splitPoints } from '../corners';
import { heightOver, ON_PLANE, type Plane } from './plane';

export interface Vertex {
  readonly point: readonly number[];
  /** The triangles that meet here; none once the vertex is gone. */
  triangles: Triangle[];
}

export interface Triangle extends Plane {
  /** Counter-clockwise from outside. */
  readonly corners: readonly Vertex[];
  readonly area: number;
  /** The triangle across the edge that starts at each corner. */
  readonly neighbors: Triangle[];
  /** The last search that reached it. */
  mark: number;
}

/** The normal of a triangle with less area than this is noise. */
const LEAST_AREA = 1e-15;

function addTriangle(a: Vertex, b: Vertex, c: Vertex): Triangle {
  const [p, q, r] = [a.point, b.point, c.point];
  const x = (q[1] - p[1]) * (r[2] - p[2]) - (q[2] - p[2]) * (r[1] - p[1]);
  const y = (q[2] - p[2]) * (r[0] - p[0]) - (q[0] - p[0]) * (r[2] - p[2]);
  const z = (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
  const area = Math.sqrt(x * x + y * y + z * z) / 2;
  const scale = area > LEAST_AREA ? 0.5 / area : 0;
  const height = scale * (x * p[0] + y * p[1] + z * p[2]);
  const corners = [a, b, c];
  const triangle = { x: x * scale, y: y * scale, z: z * scale, height, corners, area, neighbors: [], mark: 0 };
  for (const corner of corners) corner.triangles.push(triangle);
  return triangle;
}

/** The corner that follows `vertex` in a triangle. */
export const cornerAfter = ({ corners }: Triangle, vertex: Vertex): Vertex =>
  corners[corners[0] === vertex ? 1 : corners[1] === vertex ? 2 : 0];

/** Joins a triangle to its neighbors, and them to it. */
function link(triangle: Triangle): void {
  triangle.corners.forEach((from, k) => {
    const to = cornerAfter(triangle, from);
    const neighbor = to.triangles.find((other) => cornerAfter(other, to) === from) as Triangle;
    triangle.neighbors[k] = neighbor;
    neighbor.neighbors[neighbor.corners.indexOf(to)] = triangle;
  });
}

/**
 * A convex surface that grows by taking in points. It computes in plain floating point: an error here costs a little
 * volume, since the caller fits the result round the true hull afterward.
 */
export class Shell {
  readonly vertices: Set<Vertex>;
  #mark = 0;

  constructor(hull: Hull) {
    const vertices = splitPoints(hull.points, 3).map((point): Vertex => ({ point: Array.from(point), triangles: [] }));
    const corners = rowsOf(hull)(hull.facets);
    const at = (slot: number): Vertex => vertices[corners[slot]];
    const triangles: Triangle[] = [];
    for (let slot = 0; slot < corners.length; slot += 3)
      triangles.push(addTriangle(at(slot), at(slot + 1), at(slot + 2)));
    triangles.forEach(link);
    this.vertices = new Set(vertices);
  }

  /** The triangles at either end of an edge. This begins a new search. */
  around(a: Vertex, b: Vertex): Triangle[] {
    const mark = ++this.#mark;
    const triangles = a.triangles.slice();
    for (const triangle of triangles) triangle.mark = mark;
    for (const triangle of b.triangles) {
      if (triangle.mark !== mark) triangles.push(triangle);
      triangle.mark = mark;
    }
    return triangles;
  }

  /** Extends the triangles of the current search to all that the point sees, and gives the volume that it would add. */
  spread(triangles: Triangle[], point: readonly number[]): number {
    let volume = 0;
    for (let i = 0; i < triangles.length; i++) {
      const { neighbors, area } = triangles[i];
      volume += (area * heightOver(triangles[i], point)) / 3;
      for (let k = 0; k < 3; k++) {
        const neighbor = neighbors[k];
        if (neighbor.mark === this.#mark || heightOver(neighbor, point) <= ON_PLANE) continue;
        neighbor.mark = this.#mark;
        triangles.push(neighbor);
      }
    }
    return volume;
  }

  /** Replaces the triangles of the current search by a cone from the point, unless their rim is not one simple loop. */
  cover(triangles: readonly Triangle[], point: readonly number[]): Vertex | undefined {
    const rim = new Map<Vertex, Vertex>();
    const touched = new Set<Vertex>();
    for (const { corners, neighbors } of triangles) {
      for (let k = 0; k < 3; k++) {
        touched.add(corners[k]);
        if (neighbors[k].mark === this.#mark) continue;
        if (rim.has(corners[k])) return undefined;
        rim.set(corners[k], corners[(k + 1) % 3]);
      }
    }
    // By Euler's formula, this many triangles make a disc.
    if (rim.size < 3 || triangles.length !== 2 * touched.size - rim.size - 2) return undefined;
    for (const vertex of touched) {
      vertex.triangles = vertex.triangles.filter(({ mark }) => mark !== this.#mark);
      if (!rim.has(vertex)) this.vertices.delete(vertex);
    }
    const apex: Vertex = { point, triangles: [] };
    for (const [from, to] of rim) addTriangle(from, to, apex);
    apex.triangles.forEach(link);
    this.vertices.add(apex);
    return apex;
  }
}

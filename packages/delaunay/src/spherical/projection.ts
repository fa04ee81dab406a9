import type { JobOptions } from '@hull/geom';
import { cross, findFlat, MemoryBudget, normalize, rowAt } from '@hull/geom/internal';
import { connect } from '../connect';
import { next, previous, triangleOf } from '../constraints/sides';
import { type Connectivity, NONE } from '../mesh';
import { DIRECTION_ERROR, type Directions } from './directions';

/** A site whose squared chord to the pole is less than this has no useful image. */
const NEAREST_SQUARE = 1e-18;

/** The stereographic projection of the sites from the last of them, the pole. It turns circles into circles. */
class Projection {
  /** The x and y of every site but the pole. */
  readonly points: Float64Array;
  /** How far each coordinate of a site may be from the truth. */
  readonly #errors: Float64Array;
  /** False if a site is too near the pole. */
  readonly isUsable: boolean = true;

  constructor({ coordinates, count }: Directions) {
    const pole = rowAt(coordinates, 3, count - 1);
    const right = normalize(cross(pole, Math.abs(pole[2]) < 0.5 ? [0, 0, 1] : [1, 0, 0]));
    const up = cross(right, pole);
    this.points = new Float64Array(2 * (count - 1));
    this.#errors = new Float64Array(count - 1);
    for (let site = 0; site < count - 1; site++) {
      const x = coordinates[3 * site] - pole[0];
      const y = coordinates[3 * site + 1] - pole[1];
      const z = coordinates[3 * site + 2] - pole[2];
      const square = x * x + y * y + z * z;
      if (square < NEAREST_SQUARE) this.isUsable = false;
      this.points[2 * site] = (x * right[0] + y * right[1] + z * right[2]) / square;
      this.points[2 * site + 1] = (x * up[0] + y * up[1] + z * up[2]) / square;
      // The chord is off by less than four times the error of a coordinate, and inversion divides that by its square.
      this.#errors[site] = (8 * DIRECTION_ERROR) / square;
    }
  }

  /** Whether the true images of three sites certainly turn left. */
  turnsLeft(a: number, b: number, c: number): boolean {
    const { points } = this;
    const bx = points[2 * b] - points[2 * a];
    const by = points[2 * b + 1] - points[2 * a + 1];
    const cx = points[2 * c] - points[2 * a];
    const cy = points[2 * c + 1] - points[2 * a + 1];
    const error = this.#errors[a] + this.#errors[b] + this.#errors[c];
    return bx * cy - by * cx > 2 * error * (Math.abs(bx) + Math.abs(by) + Math.abs(cx) + Math.abs(cy) + 2 * error);
  }
}

/** Closes a mesh of the plane with a triangle from each side of its rim to the pole, unless the rim may be dented. */
function closeRim(mesh: Connectivity, projection: Projection, pole: number): Connectivity | undefined {
  const rim: number[] = [];
  for (let side = mesh.neighbors.indexOf(NONE); side >= 0; side = mesh.neighbors.indexOf(NONE, side + 1))
    rim.push(side);
  // A closed surface on n vertices has 2n - 4 triangles. There are fewer if two sites got one image.
  const length = mesh.simplices.length + 3 * rim.length;
  if (length !== 3 * (2 * (pole + 1) - 4)) return undefined;
  const simplices = new Uint32Array(length);
  const neighbors = new Int32Array(length);
  simplices.set(mesh.simplices);
  neighbors.set(mesh.neighbors);
  /** For each site of the rim, the position of the new triangle on the side that leaves it. */
  const leaving = new Map<number, number>();
  for (const [k, side] of rim.entries()) {
    const at = mesh.simplices.length + 3 * k;
    simplices.set([pole, simplices[previous(side)], simplices[next(side)]], at);
    neighbors[at] = triangleOf(side);
    neighbors[side] = triangleOf(at);
    leaving.set(simplices[next(side)], at);
  }
  for (const [from, at] of leaving) {
    const following = leaving.get(simplices[at + 1]) as number;
    if (!projection.turnsLeft(from, simplices[at + 1], simplices[following + 1])) return undefined;
    neighbors[at + 2] = triangleOf(following);
    neighbors[following + 1] = triangleOf(at);
  }
  return { simplices, neighbors };
}

/**
 * A closed surface of triangles that is Delaunay but for round-off, from a triangulation in the plane. It is given only
 * if it is certain to be a triangulation of the true images too, so that flips can finish it.
 */
export function surfaceByProjection(
  directions: Directions,
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): Connectivity | undefined {
  const projection = new Projection(directions);
  if (!projection.isUsable) return undefined;
  const { points } = projection;
  const pointCount = directions.count - 1;
  const { simplex, axes } = findFlat({ coordinates: points, dimension: 2, count: pointCount });
  if (axes.length < 2) return undefined;
  const sites = { points, pointCount, dimension: 2, rank: 2, axes, weights: undefined, furthest: false };
  const mesh = connect(sites, simplex, new MemoryBudget(budget.available), onProgress);
  const { simplices } = mesh;
  for (let at = 0; at < simplices.length; at += 3) {
    if (!projection.turnsLeft(simplices[at], simplices[at + 1], simplices[at + 2])) return undefined;
  }
  const surface = closeRim(mesh, projection, pointCount);
  if (surface) budget.reserve(2 * surface.simplices.byteLength, 'the triangles');
  return surface;
}

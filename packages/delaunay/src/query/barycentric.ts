import { BoundedSystem, exactDot, isTame, ratioToDouble, signOf } from '@hull/geom/internal';
import { orient2d, orient3d } from 'robust-predicates';
import { type Mesh, verticesOf } from '../mesh';
import { Edges } from '../simplex/edges';
import { exactSimplex, gramMatrix, solveExactly } from '../simplex/exact-simplex';

/** The error allowed in a coordinate, as a share of it. */
const TOLERANCE = 2 ** -32;
/** A difference of two products that keeps this share of their size is right to that tolerance. */
const LEAST_REMAINDER = 2 ** -18;

function allTame(coordinates: Float64Array): boolean {
  for (let i = 0; i < coordinates.length; i++) if (!isTame(coordinates[i])) return false;
  return true;
}

/** Barycentric coordinates with exact signs. For a point off the mesh's flat, those of its orthogonal projection. */
export class Barycentric {
  /** The latest answer, one coordinate a vertex. */
  readonly coordinates: Float64Array;
  private readonly errors: Float64Array;
  private readonly mesh: Mesh;
  private readonly edges: Edges;
  private readonly system: BoundedSystem;
  /** Whether the mesh fills 2-d or 3-d, with coordinates that are safe for `robust-predicates`. */
  private readonly isDirect: boolean;
  private readonly isWhole: boolean;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.coordinates = new Float64Array(mesh.rank + 1);
    this.errors = new Float64Array(mesh.rank + 1);
    this.edges = new Edges(mesh);
    this.system = new BoundedSystem(mesh.rank);
    this.isDirect = mesh.rank === mesh.dimension && (mesh.rank === 2 || mesh.rank === 3) && allTame(mesh.points);
    this.isWhole = mesh.points.every(Number.isInteger);
  }

  /** Finds coordinates of which only the signs are sure. If one is negative, others that are in doubt may be given as 0. */
  findSigns(simplex: number, query: Float64Array): void {
    if (this.isDirect && allTame(query)) {
      if (query.length === 2) this.#findAreas(simplex, query);
      else for (let k = 0; k < 4; k++) this.coordinates[k] = this.#volume(simplex, k, query);
    } else if (!this.#estimate(simplex, query) || !(this.#isSurelyOutside() || this.#isWithin(0.5, simplex, query))) {
      this.#findExactly(simplex, query);
    }
  }

  findValues(simplex: number, query: Float64Array): void {
    const { coordinates } = this;
    if (this.isDirect && query.length === 2 && allTame(query) && this.#findAreas(simplex, query)) {
      // Areas of both signs may cancel.
      const total = coordinates[0] + coordinates[1] + coordinates[2];
      if (coordinates[0] >= 0 && coordinates[1] >= 0 && coordinates[2] >= 0) {
        for (let k = 0; k < 3; k++) coordinates[k] /= total;
        return;
      }
    }
    if (!this.#estimate(simplex, query) || !this.#isWithin(TOLERANCE, simplex, query))
      this.#findExactly(simplex, query);
    // At a vertex, the one coordinate that is not zero is exactly 1.
    let shareCount = 0;
    for (let k = 0; k < coordinates.length; k++) if (coordinates[k] !== 0) shareCount++;
    for (let k = 0; shareCount === 1 && k < coordinates.length; k++) if (coordinates[k] !== 0) coordinates[k] = 1;
  }

  /** Twice the area between the query and each side of a triangle, with its exact sign. True if all are accurate too. */
  #findAreas(simplex: number, query: Float64Array): boolean {
    const { points, simplices } = this.mesh;
    const x = query[0];
    const y = query[1];
    const isWhole = this.isWhole && Number.isInteger(x) && Number.isInteger(y);
    let isAccurate = true;
    for (let k = 0; k < 3; k++) {
      const a = 2 * simplices[3 * simplex + (k === 2 ? 0 : k + 1)];
      const b = 2 * simplices[3 * simplex + (k === 0 ? 2 : k - 1)];
      const left = (points[a] - x) * (points[b + 1] - y);
      const right = (points[a + 1] - y) * (points[b] - x);
      let area = left - right;
      const size = Math.abs(left) + Math.abs(right);
      // Pixels often lie on an edge, and whole numbers are not rounded.
      if (!(Math.abs(area) > LEAST_REMAINDER * size) && !(isWhole && size < Number.MAX_SAFE_INTEGER)) {
        // The library's y axis points down.
        area = 0 - orient2d(points[a], points[a + 1], points[b], points[b + 1], x, y);
        isAccurate &&= area === 0;
      }
      this.coordinates[k] = area + 0;
    }
    return isAccurate;
  }

  /** Six times the volume of a tetrahedron with the query in place of vertex `k`. Only its sign is sure. */
  #volume(simplex: number, k: number, query: Float64Array): number {
    const { points: p, simplices } = this.mesh;
    const a = 3 * simplices[4 * simplex + ((k + 1) & 3)];
    const b = 3 * simplices[4 * simplex + ((k + 2) & 3)];
    const c = 3 * simplices[4 * simplex + ((k + 3) & 3)];
    // biome-ignore format: the coordinates of four points.
    const volume = orient3d(
      p[a], p[a + 1], p[a + 2], p[b], p[b + 1], p[b + 2], p[c], p[c + 1], p[c + 2], query[0], query[1], query[2],
    );
    // Each turn of the four vertices changes the sign.
    return k % 2 === 0 ? volume : -volume;
  }

  #estimate(simplex: number, query: Float64Array): boolean {
    const { simplices, rank, dimension } = this.mesh;
    const { edges, system, coordinates, errors } = this;
    edges.loadSimplex(simplices, simplex * (rank + 1));
    edges.loadPoint(rank, simplices[simplex * (rank + 1)], query, 0);
    for (let row = 0; row < rank; row++) {
      for (let edge = 0; edge <= rank; edge++) {
        if (rank === dimension) system.setRounded(row, edge, edges.vectors[edge * dimension + row]);
        else edges.putDot(system, row, edge);
      }
    }
    if (!system.solve()) return false;
    coordinates[0] = 1;
    errors[0] = 0;
    for (let k = 1; k <= rank; k++) {
      coordinates[k] = system.solution(k - 1);
      errors[k] = system.solutionError(k - 1);
      coordinates[0] -= coordinates[k];
      errors[0] += errors[k] + Number.EPSILON * Math.abs(coordinates[0]);
    }
    return true;
  }

  /** Whether a coordinate is surely negative. If so, those in doubt are set to 0, since a walk can do without them. */
  #isSurelyOutside(): boolean {
    const { coordinates, errors } = this;
    let isOutside = false;
    for (let k = 0; k < coordinates.length; k++) isOutside ||= coordinates[k] < -2 * errors[k];
    for (let k = 0; isOutside && k < coordinates.length; k++) {
      if (!(Math.abs(coordinates[k]) > 2 * errors[k])) coordinates[k] = 0;
    }
    return isOutside;
  }

  /** Whether each coordinate is right to `tolerance`, once those that are exactly zero have been set so. */
  #isWithin(tolerance: number, simplex: number, query: Float64Array): boolean {
    const { mesh, coordinates, errors } = this;
    for (let k = 0; k <= mesh.rank; k++) {
      if (errors[k] < tolerance * Math.abs(coordinates[k])) continue;
      // Queries on a facet are common on grids, and in 3-d they can be confirmed without big integers.
      if (!this.isDirect || mesh.rank !== 3 || !allTame(query) || this.#volume(simplex, k, query) !== 0) return false;
      coordinates[k] = 0;
    }
    return true;
  }

  #findExactly(simplex: number, point: Float64Array): void {
    const { mesh } = this;
    const { edges, query } = exactSimplex(mesh, verticesOf(mesh, simplex), point);
    const isFlat = mesh.rank < mesh.dimension;
    const matrix = isFlat ? gramMatrix(edges) : query.map((_, axis) => edges.map((edge) => edge[axis]));
    const right = isFlat ? edges.map((edge) => exactDot(edge, query)) : query;
    const { numerators, denominator } = solveExactly(matrix, right);
    const first = numerators.reduce((rest, numerator) => rest - numerator, denominator);
    for (const [k, numerator] of [first, ...numerators].entries()) {
      // A coordinate too small for a double keeps its sign.
      const least = signOf(numerator * denominator) * Number.MIN_VALUE;
      this.coordinates[k] = ratioToDouble(numerator, denominator) || least;
    }
  }
}

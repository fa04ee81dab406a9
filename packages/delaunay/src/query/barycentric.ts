import { BoundedSystem, exactDot, ratioToDouble, signOf } from '@hull/geom/internal';
import { orient3d } from 'robust-predicates';
import { type Mesh, verticesOf } from '../mesh';
import { allInSafeRange } from '../predicates/safe-range';
import { Edges } from '../simplex/edges';
import { exactSimplex, gramMatrix, solveExactly } from '../simplex/exact-simplex';
import { TriangleAreas } from './triangle-areas';

/** The error allowed in a coordinate, as a share of it. */
const TOLERANCE = 2 ** -32;

/** Barycentric coordinates with exact signs. For a point off the mesh's flat, those of its orthogonal projection. */
export class Barycentric {
  /** The latest answer, one coordinate a vertex. */
  readonly coordinates: Float64Array;
  /** The short way for a mesh that fills the plane. It writes to `coordinates`. */
  readonly areas: TriangleAreas | undefined;
  readonly #errors: Float64Array;
  readonly #mesh: Mesh;
  readonly #edges: Edges;
  readonly #system: BoundedSystem;
  /** Whether the mesh fills 2-d or 3-d, with coordinates that are safe for `robust-predicates`. */
  readonly #isDirect: boolean;

  constructor(mesh: Mesh) {
    this.#mesh = mesh;
    this.coordinates = new Float64Array(mesh.rank + 1);
    this.#errors = new Float64Array(mesh.rank + 1);
    this.#edges = new Edges(mesh);
    this.#system = new BoundedSystem(mesh.rank);
    this.#isDirect =
      mesh.rank === mesh.dimension && (mesh.rank === 2 || mesh.rank === 3) && allInSafeRange(mesh.points);
    this.areas = this.#isDirect && mesh.rank === 2 ? new TriangleAreas(mesh, this.coordinates) : undefined;
  }

  /** Finds coordinates of which only the signs are sure. If one is negative, others that are in doubt may be given as 0. */
  findSigns(simplex: number, query: Float64Array): void {
    if (this.#isDirect && allInSafeRange(query)) {
      if (this.areas) this.areas.find(simplex, query);
      else for (let k = 0; k < 4; k++) this.coordinates[k] = this.#volume(simplex, k, query);
    } else if (!this.#estimate(simplex, query) || !(this.#isSurelyOutside() || this.#isWithin(0.5, simplex, query))) {
      this.#findExactly(simplex, query);
    }
  }

  findValues(simplex: number, query: Float64Array): void {
    const { coordinates } = this;
    const hasAreas = allInSafeRange(query) && this.areas?.find(simplex, query);
    // Areas of both signs may cancel.
    if (hasAreas && coordinates[0] >= 0 && coordinates[1] >= 0 && coordinates[2] >= 0) {
      this.normalizeAreas();
      return;
    }
    if (!this.#estimate(simplex, query) || !this.#isWithin(TOLERANCE, simplex, query))
      this.#findExactly(simplex, query);
    // At a vertex, the one coordinate that is not zero is exactly 1.
    let shareCount = 0;
    for (let k = 0; k < coordinates.length; k++) if (coordinates[k] !== 0) shareCount++;
    for (let k = 0; shareCount === 1 && k < coordinates.length; k++) if (coordinates[k] !== 0) coordinates[k] = 1;
  }

  /** Turns the accurate areas round a point of a triangle into its coordinates. */
  normalizeAreas(): void {
    const { coordinates } = this;
    const total = coordinates[0] + coordinates[1] + coordinates[2];
    coordinates[0] /= total;
    coordinates[1] /= total;
    coordinates[2] /= total;
  }

  /** Six times the volume of a tetrahedron with the query in place of vertex `k`. Only its sign is sure. */
  #volume(simplex: number, k: number, query: Float64Array): number {
    const { points: p, simplices } = this.#mesh;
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
    const { simplices, rank, dimension } = this.#mesh;
    const { coordinates } = this;
    const edges = this.#edges;
    const system = this.#system;
    const errors = this.#errors;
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
    const { coordinates } = this;
    const errors = this.#errors;
    let isOutside = false;
    for (let k = 0; k < coordinates.length; k++) isOutside ||= coordinates[k] < -2 * errors[k];
    for (let k = 0; isOutside && k < coordinates.length; k++) {
      if (!(Math.abs(coordinates[k]) > 2 * errors[k])) coordinates[k] = 0;
    }
    return isOutside;
  }

  /** Whether each coordinate is right to `tolerance`, once those that are exactly zero have been set so. */
  #isWithin(tolerance: number, simplex: number, query: Float64Array): boolean {
    const { coordinates } = this;
    const mesh = this.#mesh;
    const errors = this.#errors;
    for (let k = 0; k <= mesh.rank; k++) {
      if (errors[k] < tolerance * Math.abs(coordinates[k])) continue;
      // Queries on a facet are common on grids, and in 3-d they can be confirmed without big integers.
      if (!this.#isDirect || mesh.rank !== 3 || !allInSafeRange(query) || this.#volume(simplex, k, query) !== 0)
        return false;
      coordinates[k] = 0;
    }
    return true;
  }

  #findExactly(simplex: number, point: Float64Array): void {
    const mesh = this.#mesh;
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

import { exactDot, orientationOfRows, ratioToDouble, signOf } from '@hull/geom/internal';
import { BoundedSystem } from '../arithmetic/bounded-system';
import { type Mesh, projectSite, verticesOf } from '../mesh';
import { Edges } from '../simplex/edges';
import { exactSimplex, gramMatrix, solveExactly } from '../simplex/exact-simplex';

/** The error allowed in a coordinate, as a share of it. */
const TOLERANCE = 2 ** -32;

/** Barycentric coordinates with exact signs. For a point off the mesh's flat, those of its orthogonal projection. */
export class Barycentric {
  /** The latest answer, one coordinate a vertex. */
  readonly coordinates: Float64Array;
  private readonly errors: Float64Array;
  private readonly mesh: Mesh;
  private readonly edges: Edges;
  private readonly system: BoundedSystem;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.coordinates = new Float64Array(mesh.rank + 1);
    this.errors = new Float64Array(mesh.rank + 1);
    this.edges = new Edges(mesh);
    this.system = new BoundedSystem(mesh.rank);
  }

  /** Finds coordinates of which only the signs are sure. */
  findSigns(simplex: number, query: Float64Array): void {
    if (!this.#estimate(simplex, query) || !this.#isWithin(0.5, simplex, query)) this.#findExactly(simplex, query);
  }

  findValues(simplex: number, query: Float64Array): void {
    if (!this.#estimate(simplex, query) || !this.#isWithin(TOLERANCE, simplex, query))
      this.#findExactly(simplex, query);
    // At a vertex, the one coordinate that is not zero is exactly 1.
    const { coordinates } = this;
    const first = coordinates.findIndex((x) => x !== 0);
    if (first === coordinates.findLastIndex((x) => x !== 0)) coordinates[first] = 1;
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

  /** Whether each coordinate is right to `tolerance`, once those that are exactly zero have been set so. */
  #isWithin(tolerance: number, simplex: number, query: Float64Array): boolean {
    const { mesh, coordinates, errors } = this;
    for (let k = 0; k <= mesh.rank; k++) {
      if (errors[k] < tolerance * Math.abs(coordinates[k])) continue;
      // Queries on a facet are common on grids, and in 2-d and 3-d they can be confirmed without big integers.
      if (mesh.rank < mesh.dimension || mesh.rank > 3) return false;
      const rows = Array.from(verticesOf(mesh, simplex), (site) => projectSite(mesh, site));
      if (orientationOfRows(rows.with(k, Array.from(query))) !== 0) return false;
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

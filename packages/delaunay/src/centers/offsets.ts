import { BoundedSystem, EPSILON, UNDERFLOW } from '@hull/geom/internal';
import type { Mesh } from '../mesh';
import { Edges } from '../simplex/edges';
import { offsetIn2d, offsetIn3d } from './cramer';

/** The error allowed in an offset's coordinates, as a share of the largest. */
const TOLERANCE = 1e-11;
/** An offset below this can be squared, or added to any coordinate, without overflow. */
const FURTHEST = 1e150;

/**
 * The vector u from a simplex's first site to its center, in doubles. It lies in the simplex's flat, and solves
 * 2 e·u = |e|² - Δw for each edge e from that site, with Δw the difference of weights along the edge.
 */
export class CenterOffsets {
  /** The latest estimate. */
  readonly offset: Float64Array;
  /** The size of its largest coordinate. */
  reach = NaN;
  /** A bound on the error of each coordinate. */
  error = NaN;
  readonly #mesh: Mesh;
  readonly #closedForm: typeof offsetIn2d | undefined;
  readonly #edges: Edges;
  readonly #system: BoundedSystem;

  /** For a mesh that has a simplex. */
  constructor(mesh: Mesh) {
    const { dimension, rank } = mesh;
    this.offset = new Float64Array(dimension);
    this.#mesh = mesh;
    this.#closedForm = rank < dimension ? undefined : rank === 2 ? offsetIn2d : rank === 3 ? offsetIn3d : undefined;
    this.#edges = new Edges(mesh);
    this.#system = new BoundedSystem(rank);
  }

  /** Estimates one simplex's offset. False when doubles cannot vouch for it, and it must be computed exactly. */
  estimate(simplex: number): boolean {
    const { offset } = this;
    const closedForm = this.#closedForm;
    const mesh = this.#mesh;
    if (closedForm && this.#accept(closedForm(mesh, simplex, offset))) return true;
    this.#edges.loadSimplex(mesh.simplices, simplex * (mesh.rank + 1));
    return this.#accept(mesh.rank === mesh.dimension ? this.#solveInSpace() : this.#solveInFlat());
  }

  #accept(error: number): boolean {
    const { offset } = this;
    let reach = 0;
    for (let axis = 0; axis < offset.length; axis++) reach = Math.max(reach, Math.abs(offset[axis]));
    this.reach = reach;
    this.error = error;
    return error <= TOLERANCE * reach && reach < FURTHEST;
  }

  /** The unknowns are the coordinates of 2u. Returns the error, or NaN. */
  #solveInSpace(): number {
    const { offset } = this;
    const edges = this.#edges;
    const system = this.#system;
    for (let row = 0; row < system.size; row++) {
      edges.putRow(system, row);
      edges.putLift(system, row);
    }
    if (!system.solve()) return NaN;
    let error = 0;
    for (let axis = 0; axis < system.size; axis++) {
      offset[axis] = system.solution(axis) / 2;
      error = Math.max(error, system.solutionError(axis) / 2);
    }
    return error;
  }

  /** The unknowns are the coefficients of 2u on the edges. Returns the error, or NaN. */
  #solveInFlat(): number {
    const { offset } = this;
    const edges = this.#edges;
    const system = this.#system;
    const { dimension, rank } = this.#mesh;
    for (let row = 0; row < rank; row++) {
      for (let column = 0; column < rank; column++) edges.putDot(system, row, column);
      edges.putLift(system, row);
    }
    if (!system.solve()) return NaN;
    let error = 0;
    for (let axis = 0; axis < dimension; axis++) {
      let sum = 0;
      let doubt = UNDERFLOW;
      for (let edge = 0; edge < rank; edge++) {
        const along = edges.vectors[edge * dimension + axis];
        const share = system.solution(edge);
        sum += share * along;
        doubt += (system.solutionError(edge) + (rank + 2) * EPSILON * Math.abs(share)) * Math.abs(along);
      }
      offset[axis] = sum / 2;
      error = Math.max(error, doubt / 2);
    }
    return error;
  }
}

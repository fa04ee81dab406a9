import type { IntegerRow, MemoryBudget } from '@hull/geom/internal';
import { orthonormalBasis } from '@hull/geom/internal';
import { Minors } from '../arithmetic/minors';
import { Centers } from '../centers/centers';
import { type Mesh, NONE } from '../mesh';
import { cosphericalTest } from '../simplex/cospherical';
import type { Region } from './region';
import { Stars } from './stars';

/** What all the cells of a diagram are read from. */
export class Dual {
  readonly mesh: Mesh;
  readonly region: Region;
  readonly budget: MemoryBudget;
  readonly centers: Centers;
  readonly stars: Stars;
  readonly minors: Minors;
  /** For each simplex, the first that has exactly its center. That one's record stands for the Voronoi vertex. */
  readonly leaders: Int32Array;
  /** A basis of the directions at right angles to the sites' flat. */
  readonly lines: readonly IntegerRow[];
  #unitLines: Float64Array | undefined;

  /** What does not depend on the region is taken from `other`, if that is given: a dual of the same mesh. */
  constructor(mesh: Mesh, region: Region, budget: MemoryBudget, other?: Dual) {
    this.mesh = mesh;
    this.region = region;
    this.budget = budget;
    this.centers = other?.centers ?? new Centers(mesh, budget);
    this.stars = other?.stars ?? new Stars(mesh, budget);
    this.minors = new Minors(mesh.dimension);
    this.leaders = other?.leaders ?? leadersOf(this.centers, budget);
    this.lines = mesh.rank < mesh.dimension ? this.centers.exact.lines() : [];
  }

  /** An orthonormal basis for a cell's lines, flat. */
  basisOf(lines: readonly IntegerRow[]): Float64Array {
    if (lines !== this.lines) return orthonormalBasis(lines, this.mesh.dimension);
    this.#unitLines ??= orthonormalBasis(lines, this.mesh.dimension);
    return this.#unitLines.slice();
  }
}

/** Simplices with one center fill a convex polytope, so a flood from the first reaches them all. */
function leadersOf(centers: Centers, budget: MemoryBudget): Int32Array {
  const { neighbors, rank, simplexCount } = centers.mesh;
  budget.reserve(4 * simplexCount, 'the Voronoi vertices');
  const leaders = new Int32Array(simplexCount).fill(NONE);
  if (rank < 1) return leaders.fill(0);
  const isCospherical = cosphericalTest(centers.mesh);
  const pending: number[] = [];
  for (let leader = 0; leader < simplexCount; leader++) {
    if (leaders[leader] !== NONE) continue;
    leaders[leader] = leader;
    for (let simplex: number | undefined = leader; simplex !== undefined; simplex = pending.pop()) {
      for (let slot = 0; slot <= rank; slot++) {
        const next: number = neighbors[simplex * (rank + 1) + slot];
        if (next === NONE || leaders[next] !== NONE) continue;
        if (centers.differ(simplex, next) || !isCospherical(simplex, slot)) continue;
        leaders[next] = leader;
        pending.push(next);
      }
    }
  }
  return leaders;
}

import { lengthOf } from '@hull/geom/internal';
import { mirrorSlot, NONE } from '../../mesh';
import { Thickness } from '../../tolerance/thickness';
import type { Dual } from '../dual';
import { rankSimplices } from './ranking';
import { reachesOf } from './reaches';

/** Rounding alone is never taken to have moved a center by more than this share of its radius. */
const MOST_DRIFT = 1 / 256;
/** A sliver is this many times thinner than its shortest edge. */
const SLIVER_RATIO = 16;
/** Simplices are ranked by shape in this many classes. */
const GRADES = 32;
/** A simplex's leader, reach and marks, and its place in the ranking. */
const BYTES_PER_SIMPLEX = 22;

/** The two distances by which a diagram is simplified. */
export interface Distances {
  readonly tolerance: number;
  /** How far rounding may have put two sites apart, as far as the tolerance covers that. Centers magnify it. */
  readonly roundOff: number;
}

/**
 * Joins the simplices whose centers are one vertex under a tolerance. The simplex of best shape leads, since its center
 * is the truest. All are compared with their leader, so a chain of near centers does not become one vertex.
 */
export class Clusters {
  /** For each simplex, the one whose center stands for its own. */
  readonly leaders: Int32Array;
  readonly thickness: Thickness;
  /** For each site, how far a corner of its cell may move. */
  readonly siteReaches: Float64Array;
  /** For each leader, the least of that among the sites of its cluster. */
  readonly reaches: Float64Array;
  readonly #dual: Dual;
  readonly #distances: Distances;
  readonly #isSliver: Uint8Array;
  readonly #step: Float64Array;

  /** A simplex that is `peeled` may join others, but leads none. */
  constructor(dual: Dual, peeled: Uint8Array, distances: Distances) {
    const { neighbors, rank, simplexCount, dimension } = dual.mesh;
    dual.budget.reserve(
      BYTES_PER_SIMPLEX * simplexCount + dual.mesh.simplices.byteLength + 8 * dual.mesh.pointCount,
      'the merged Voronoi vertices',
    );
    const leaders = new Int32Array(simplexCount).fill(NONE);
    this.leaders = leaders;
    this.thickness = new Thickness(dual.mesh, distances.tolerance);
    this.#dual = dual;
    this.#distances = distances;
    this.#isSliver = new Uint8Array(simplexCount);
    this.#step = new Float64Array(dimension);
    this.siteReaches = reachesOf(dual.mesh, Math.max(distances.tolerance, distances.roundOff));
    this.reaches = new Float64Array(simplexCount).fill(Infinity);

    const pending: number[] = [];
    for (const leader of this.#byShape(peeled)) {
      if (leaders[leader] !== NONE) continue;
      leaders[leader] = leader;
      for (let simplex: number | undefined = leader; simplex !== undefined; simplex = pending.pop()) {
        this.reaches[leader] = Math.min(this.reaches[leader], this.#reachOf(simplex));
        for (let k = 0; k <= rank; k++) {
          const next: number = neighbors[simplex * (rank + 1) + k];
          if (next === NONE || leaders[next] !== NONE) continue;
          const isSame = dual.leaders[next] === dual.leaders[simplex];
          if (!isSame && (peeled[leader] || !this.#joins(leader, simplex, k))) continue;
          leaders[next] = leader;
          pending.push(next);
        }
      }
    }
  }

  /** The simplices from the roundest to the thinnest, and the peeled ones last. It also marks the slivers. */
  #byShape(peeled: Uint8Array): Uint32Array {
    const { simplices, rank, simplexCount } = this.#dual.mesh;
    const grades = new Uint8Array(simplexCount);
    for (let simplex = 0; simplex < simplexCount; simplex++) {
      const width = this.thickness.of(simplex);
      const radius = this.#distanceTo(simplex, simplices[simplex * (rank + 1)]) / this.#distances.tolerance;
      const grade = Math.floor(2 * Math.log2(1 + radius / width));
      // A grade that is NaN counts as the worst too.
      const bounded = grade < GRADES ? grade : GRADES - 1;
      grades[simplex] = peeled[simplex] ? GRADES : bounded;
      const isThin = rank > 2 && width <= 1;
      if (isThin && width * SLIVER_RATIO <= this.thickness.shortestEdge(simplex)) this.#isSliver[simplex] = 1;
    }
    return rankSimplices(this.#dual.mesh, grades);
  }

  /** Whether the neighbor of `member` opposite vertex `k` belongs with the leader. */
  #joins(leader: number, member: number, k: number): boolean {
    const { centers, mesh } = this.#dual;
    const { simplices, neighbors, rank, dimension, weights } = mesh;
    const { tolerance, roundOff } = this.#distances;
    const next = neighbors[member * (rank + 1) + k];
    for (let axis = 0; axis < dimension; axis++) {
      const origin = centers.coordinate(leader, axis);
      this.#step[axis] = centers.relative(next, axis, origin) - centers.relative(leader, axis, origin);
    }
    const gap = lengthOf(this.#step);
    if (gap <= Math.min(tolerance, this.#reachOf(next))) return true;

    // A center moves further than the sites that it is made from, so the sites are asked too.
    const own = simplices[leader * (rank + 1)];
    const other = simplices[mirrorSlot(mesh, member, k)];
    const radius = this.#distanceTo(leader, own);
    const distance = this.#distanceTo(leader, other);
    const gain = weights ? weights[other] - weights[own] : 0;
    const offSphere = Math.abs(distance - radius - gain / (distance + radius));
    // A sliver has four sites on a circle, and rounding decides where on a whole edge of the diagram its center falls.
    if (this.#isSliver[next]) return offSphere <= Math.max(tolerance, roundOff);
    return offSphere <= roundOff && gap <= MOST_DRIFT * radius;
  }

  #reachOf(simplex: number): number {
    const { simplices, rank } = this.#dual.mesh;
    let reach = Infinity;
    for (let k = 0; k <= rank; k++) reach = Math.min(reach, this.siteReaches[simplices[simplex * (rank + 1) + k]]);
    return reach;
  }

  #distanceTo(simplex: number, site: number): number {
    const { centers, mesh } = this.#dual;
    for (let axis = 0; axis < mesh.dimension; axis++) {
      this.#step[axis] = centers.relative(simplex, axis, mesh.points[site * mesh.dimension + axis]);
    }
    return lengthOf(this.#step);
  }
}

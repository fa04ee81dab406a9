import { difference, lengthOf, unitVector } from '@hull/geom/internal';
import { NONE, pointAt, verticesOf } from '../../mesh';
import { coordinatesOf } from '../cell/from-shape';
import type { Dual } from '../dual';
import { AT_INFINITY } from '../polyhedron/corner';
import type { Shape } from '../polyhedron/shape';
import type { Clusters, Distances } from './clusters';
import { RegionWalls } from './walls';

/** Rays that differ by more than this angle are never one. */
const WIDEST_ANGLE = 1 / 64;
/** The most by which distance from its sites is taken to magnify the round-off of a corner. */
const MOST_LEVERAGE = 64;

/** A vertex or ray of a cell, where the tolerance has put it. Its place does not depend on which cell asks. */
export interface Node {
  /** A vertex's coordinates, or a ray's unit vector. */
  readonly place: Float64Array;
  readonly isRay: boolean;
  /** The walls that it lies on, numbered as in `Frame`. */
  readonly walls: Set<number>;
  /** The leading simplex of the Voronoi vertex that it is, or NONE. */
  readonly leader: number;
  /** Another node is the same if it is this near; for a ray, this is an angle. */
  readonly slack: number;
}

/** Lists the nodes of cells. Some of them may still be the same, or lie along an edge. */
export class Sketcher {
  readonly walls: RegionWalls;
  readonly #dual: Dual;
  readonly #peeled: Uint8Array;
  readonly #clusters: Clusters;
  readonly #distances: Distances;

  constructor(dual: Dual, peeled: Uint8Array, clusters: Clusters, distances: Distances) {
    this.walls = new RegionWalls(dual.region);
    this.#dual = dual;
    this.#peeled = peeled;
    this.#clusters = clusters;
    this.#distances = distances;
  }

  /** Whether a site's cell is closed, and no wall of the region comes near it. */
  isClear(site: number): boolean {
    const { mesh, stars } = this.#dual;
    const margin = 2 * Math.max(this.#distances.tolerance, this.#distances.roundOff);
    const isDeep = (simplex: number): boolean => this.walls.depthOf(this.#centerOf(simplex)) > margin;
    return (
      mesh.rank === mesh.dimension &&
      stars.around(site).every((simplex) => {
        const isClosed = !this.#peeled[simplex] && this.#rimSlotsOf(simplex, site).length === 0;
        return isClosed && isDeep(simplex) && isDeep(this.#clusters.leaders[simplex]);
      })
    );
  }

  /** The cell without regard to the region: a vertex for each cluster in the star, and a ray for each rim facet. */
  unclipped(site: number): Node[] {
    const { centers, mesh, stars } = this.#dual;
    const vertices = new Map<number, Node>();
    const rays: Node[] = [];
    for (const simplex of stars.around(site)) {
      if (this.#peeled[simplex]) continue;
      const sites = verticesOf(mesh, simplex);
      const leader = this.#clusters.leaders[simplex];
      const vertex =
        vertices.get(leader) ?? this.#vertex(this.#centerOf(leader), [], leader, this.#clusters.reaches[leader]);
      vertices.set(leader, vertex);
      for (const other of sites) if (other !== site) vertex.walls.add(other);

      for (const slot of this.#rimSlotsOf(simplex, site)) {
        const width = mesh.rank > 1 ? this.#clusters.thickness.of(simplex, slot) : Infinity;
        // A thin facet has no direction to speak of.
        if (mesh.rank > 2 && width <= 1 && this.#clusters.thickness.shortestEdge(simplex) > 1 / WIDEST_ANGLE) continue;
        const outward = unitVector(centers.exact.outward(simplex, slot), mesh.dimension);
        const walls = sites.filter((other, k) => other !== site && k !== slot);
        // Either end of the facet may be off by the tolerance, which is the unit of its width.
        rays.push(ray(mesh.furthest ? outward.map((x) => 0 - x) : outward, walls, 2 / width));
      }
    }
    return [...vertices.values(), ...rays];
  }

  /** The corners of an exact clipped cell, moved onto their clusters and onto the walls that they are near. */
  clipped(shape: Shape): Node[] {
    const { frame } = shape;
    const { pointCount } = this.#dual.mesh;
    const star = this.#dual.stars.around(frame.site);
    const vertices = Array.from(coordinatesOf(shape), ([{ simplex, walls }, coordinates]) => {
      const exact = Float64Array.from(coordinates);
      const sites = [frame.site, ...walls.filter((wall) => wall < pointCount)];
      const leader = simplex === NONE ? this.#leaderNear(exact, sites, star) : this.#clusters.leaders[simplex];
      const place = leader === NONE ? exact : this.#centerOf(leader);
      const slack = leader === NONE ? this.#slackAt(exact, sites) : this.#clusters.reaches[leader];
      const rows = sites.length === 1 ? [] : this.walls.snap(place, slack);
      return this.#vertex(place, [...walls, ...rows.map((row) => pointCount + row)], leader, slack);
    });
    const rays = shape.rays.map((corner) => {
      const walls = corner.walls.filter((wall) => wall !== AT_INFINITY);
      return ray(frame.direction(corner), walls, 0);
    });
    return [...vertices, ...rays];
  }

  /**
   * In the plane, only round-off is left as slack: nodes that are merged have been moved to one place already. If each
   * cell merged more of its own, the polygons would no longer tile.
   */
  #vertex(place: Float64Array, walls: number[], leader: number, slack: number): Node {
    const isPlane = place.length === 2;
    return { place, isRay: false, walls: new Set(walls), leader, slack: isPlane ? this.#distances.roundOff : slack };
  }

  #centerOf(simplex: number): Float64Array {
    const { centers, mesh } = this.#dual;
    const center = new Float64Array(mesh.dimension);
    for (let axis = 0; axis < center.length; axis++) center[axis] = centers.coordinate(simplex, axis);
    return center;
  }

  /** The positions in a simplex of the vertices whose opposite facets are on the rim and hold the site. */
  #rimSlotsOf(simplex: number, site: number): number[] {
    const { simplices, neighbors, rank } = this.#dual.mesh;
    const slots: number[] = [];
    for (let k = 0, at = simplex * (rank + 1); k <= rank; k++, at++) {
      if (simplices[at] !== site && (neighbors[at] === NONE || this.#peeled[neighbors[at]])) slots.push(k);
    }
    return slots;
  }

  /** The lowest cluster near a corner made by clipping, among those that the corner's sites all belong to. */
  #leaderNear(place: Float64Array, sites: readonly number[], star: readonly number[]): number {
    if (sites.length === 1) return NONE;
    let lowest = NONE;
    for (const simplex of star) {
      const leader = this.#clusters.leaders[simplex];
      const members = verticesOf(this.#dual.mesh, simplex);
      if ((lowest !== NONE && lowest <= leader) || !sites.every((site) => members.includes(site))) continue;
      if (lengthOf(difference(this.#centerOf(leader), place)) <= this.#clusters.reaches[leader]) lowest = leader;
    }
    return lowest;
  }

  /** Rounding tilts a bisector, which moves a corner the more the further it is from the sites. */
  #slackAt(place: Float64Array, sites: readonly number[]): number {
    const [first, ...others] = sites.toSorted((a, b) => a - b).map((site) => pointAt(this.#dual.mesh, site));
    const spacing = Math.min(...others.map((other) => lengthOf(difference(other, first))));
    const leverage = Math.min(lengthOf(difference(place, first)) / spacing, MOST_LEVERAGE);
    const reach = Math.min(...sites.map((site) => this.#clusters.siteReaches[site]));
    return Math.max(reach, this.#distances.roundOff * leverage);
  }
}

function ray(direction: number[], walls: Iterable<number>, angle: number): Node {
  const slack = Math.max(4 * Number.EPSILON, Math.min(angle, WIDEST_ANGLE));
  return { place: Float64Array.from(direction), isRay: true, walls: new Set(walls), leader: NONE, slack };
}

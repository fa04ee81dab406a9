import { surfaceOf } from '@hull/core/internal';
import type { JobOptions } from '@hull/geom';
import {
  cross,
  difference,
  exactDifference,
  type MemoryBudget,
  normalize,
  rowAt,
  unitVector,
} from '@hull/geom/internal';
import type { Connectivity, Mesh } from '../mesh';
import { adjacencyOf, type Lists } from '../query/adjacency';
import type { Slab } from '../voronoi/cell/slab';
import { CellAreas } from './area';
import { Centers } from './centers';
import { writePlace } from './degrees';
import type { Directions } from './directions';
import { LocalFrame } from './local-frame';
import { frontTriangles, hullOf } from './rim';
import type { SphericalHull, Tile, Tiling } from './tiling';

/** The squared chord of about 170°. The ends of a longer edge say too little about the way that it takes. */
const LONG_EDGE = 3.97;
/** A center, its place and its leader. */
const BYTES_PER_TRIANGLE = 44;

/** Sites that are not all on one circle. The facets of their hull in space are their Delaunay triangles (Brown, 1979). */
export class SurfaceTiling implements Tiling {
  readonly areas: CellAreas;
  readonly #directions: Directions;
  readonly #surface: Connectivity;
  readonly #centers: Centers;
  /** For each site, a position in `simplices` that holds it. */
  readonly #starts: Int32Array;
  /** Of the latest cell: the sites joined to it, and for each of its edges, the vertex at its start and the site beyond. */
  readonly #ring: number[] = [];
  readonly #corners: number[] = [];
  readonly #beyond: number[] = [];

  constructor(directions: Directions, tolerance: number, budget: MemoryBudget, onProgress: JobOptions['onProgress']) {
    const { facets, neighbors } = surfaceOf(directions, budget, onProgress);
    budget.reserve((BYTES_PER_TRIANGLE * facets.length) / 3, 'the Voronoi vertices');
    const frame = new LocalFrame(directions);
    this.#directions = directions;
    this.#surface = { simplices: facets, neighbors };
    this.#centers = new Centers(directions, frame, this.#surface, tolerance);
    this.areas = new CellAreas(directions, frame);
    this.#starts = new Int32Array(directions.count);
    for (let slot = 0; slot < facets.length; slot++) this.#starts[facets[slot]] = slot;
  }

  tile(site: number, slab: Slab): Tile {
    const { simplices, neighbors } = this.#surface;
    const { leaders } = this.#centers;
    const start = Math.floor(this.#starts[site] / 3);
    let joined = 0;
    let edges = 0;
    let triangle = start;
    do {
      // The triangle is (site, behind, ahead), and the next one lies opposite `behind`.
      const at = 3 * triangle;
      const behind = simplices[at] === site ? 1 : simplices[at + 1] === site ? 2 : 0;
      const ahead = simplices[at + ((behind + 1) % 3)];
      const next = neighbors[at + behind];
      this.#ring[joined++] = ahead;
      if (leaders[next] !== leaders[triangle]) {
        this.#corners[edges] = leaders[triangle];
        this.#beyond[edges++] = ahead;
      }
      triangle = next;
    } while (triangle !== start);

    const beyond = slab.indexes(edges);
    for (let k = 0; k < edges; k++) beyond[k] = this.#beyond[k];
    return {
      vertices: this.#outline(site, edges, slab),
      neighbors: beyond,
      area: this.areas.of(site, this.#ring, joined),
    };
  }

  triangles(): Uint32Array {
    const isFront = frontTriangles(this.#directions, this.#surface, this.#centers.vectors);
    return this.#surface.simplices.filter((_, slot) => isFront[Math.floor(slot / 3)]);
  }

  hull(): SphericalHull {
    const isFront = frontTriangles(this.#directions, this.#surface, this.#centers.vectors);
    return hullOf(this.#directions, this.#surface, isFront);
  }

  adjacency(): Lists {
    const { simplices } = this.#surface;
    return adjacencyOf({
      simplices,
      simplexCount: simplices.length / 3,
      pointCount: this.#directions.count,
      rank: 2,
    } as Mesh);
  }

  #outline(site: number, edges: number, slab: Slab): Float64Array {
    const { places } = this.#centers;
    let count = edges;
    for (let k = 0; k < edges; k++) if (this.#isLong(k, edges)) count++;
    const vertices = slab.doubles(2 * count);
    for (let k = 0, at = 0; k < edges; k++) {
      vertices[at++] = places[2 * this.#corners[k]];
      vertices[at++] = places[2 * this.#corners[k] + 1];
      if (count === edges || !this.#isLong(k, edges)) continue;
      const [x, y, z] = this.#middleOf(site, k, edges);
      writePlace(x, y, z, vertices, at);
      at += 2;
    }
    return vertices;
  }

  #isLong(edge: number, edges: number): boolean {
    return this.#centers.squaredDistance(this.#corners[edge], this.#corners[(edge + 1) % edges]) > LONG_EDGE;
  }

  #middleOf(site: number, edge: number, edges: number): Float64Array {
    const [from, to] = [edge, (edge + 1) % edges].map((k) => rowAt(this.#centers.vectors, 3, this.#corners[k]));
    const inward = exactDifference(this.#directions.row(site), this.#directions.row(this.#beyond[edge]));
    return normalize(cross(difference(to, from), unitVector(inward, 3)));
  }
}

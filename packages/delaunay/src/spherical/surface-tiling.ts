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
import { next, previous, triangleOf } from '../constraints/sides';
import type { Connectivity, Mesh } from '../mesh';
import { adjacencyOfTriangles, type Lists } from '../query/adjacency';
import type { Slab } from '../voronoi/cell/slab';
import { areaFromCenters, CellAreas } from './area';
import { Centers } from './centers';
import { writePlace } from './degrees';
import type { Directions } from './directions';
import { LocalFrame } from './local-frame';
import { frontTriangles, hullOf } from './rim';
import { delaunaySurface } from './surface';
import type { SphericalHull, Tile, Tiling } from './tiling';

/** The squared chord of about 170°. The ends of a longer edge say too little about the way that it takes. */
const LONG_EDGE = 3.97;
/** A center, its error, its place and its leader. */
const BYTES_PER_TRIANGLE = 48;

/** Sites that are not all on one circle. */
export class SurfaceTiling implements Tiling {
  readonly areas: CellAreas;
  readonly #directions: Directions;
  readonly #surface: Connectivity;
  readonly #centers: Centers;
  /** For each site, a triangle at it. */
  readonly #starts: Int32Array;
  /** Of the latest cell: the triangles at its site, and the sites that it is joined to. */
  readonly #star: number[] = [];
  readonly #ring: number[] = [];
  /** For each edge of that cell, the vertex at its start and the site beyond. */
  readonly #corners: number[] = [];
  readonly #beyond: number[] = [];

  constructor(directions: Directions, tolerance: number, budget: MemoryBudget, onProgress: JobOptions['onProgress']) {
    this.#surface = delaunaySurface(directions, budget, onProgress);
    const facets = this.#surface.simplices;
    budget.reserve((BYTES_PER_TRIANGLE * facets.length) / 3, 'the Voronoi vertices');
    const frame = new LocalFrame(directions);
    this.#directions = directions;
    this.#centers = new Centers(directions, frame, this.#surface, tolerance);
    this.areas = new CellAreas(directions, frame);
    this.#starts = new Int32Array(directions.count);
    for (let slot = 0; slot < facets.length; slot++) this.#starts[facets[slot]] = triangleOf(slot);
  }

  tile(site: number, slab: Slab): Tile {
    const { simplices, neighbors } = this.#surface;
    const { leaders } = this.#centers;
    const start = this.#starts[site];
    let joined = 0;
    let edges = 0;
    let triangle = start;
    do {
      // The triangle is (site, behind, ahead), and the next one lies opposite `behind`.
      const at = 3 * triangle;
      const slot = simplices[at] === site ? at : simplices[at + 1] === site ? at + 1 : at + 2;
      const ahead = simplices[previous(slot)];
      const following = neighbors[next(slot)];
      this.#star[joined] = triangle;
      this.#ring[joined++] = ahead;
      if (leaders[following] !== leaders[triangle]) {
        this.#corners[edges] = leaders[triangle];
        this.#beyond[edges++] = ahead;
      }
      triangle = following;
    } while (triangle !== start);

    const beyond = slab.indexes(edges);
    for (let k = 0; k < edges; k++) beyond[k] = this.#beyond[k];
    const area = areaFromCenters(this.#centers, this.#star, joined);
    const isSmall = !Number.isNaN(area);
    return {
      vertices: this.#outline(site, edges, isSmall ? 0 : this.#countLong(edges), slab),
      neighbors: beyond,
      area: isSmall ? area : this.areas.of(site, this.#ring, joined),
    };
  }

  triangles(): Uint32Array {
    const isFront = frontTriangles(this.#directions, this.#surface, this.#centers.vectors);
    return this.#surface.simplices.filter((_, slot) => isFront[triangleOf(slot)]);
  }

  hull(): SphericalHull {
    const isFront = frontTriangles(this.#directions, this.#surface, this.#centers.vectors);
    return hullOf(this.#directions, this.#surface, isFront);
  }

  adjacency(): Lists {
    return adjacencyOfTriangles({ ...this.#surface, pointCount: this.#directions.count } as Mesh);
  }

  #countLong(edges: number): number {
    let count = 0;
    for (let k = 0; k < edges; k++) if (this.#isLong(k, edges)) count++;
    return count;
  }

  #outline(site: number, edges: number, longEdges: number, slab: Slab): Float64Array {
    const { places } = this.#centers;
    const vertices = slab.doubles(2 * (edges + longEdges));
    for (let k = 0, at = 0; k < edges; k++) {
      vertices[at++] = places[2 * this.#corners[k]];
      vertices[at++] = places[2 * this.#corners[k] + 1];
      if (longEdges === 0 || !this.#isLong(k, edges)) continue;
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

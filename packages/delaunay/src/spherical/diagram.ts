import type { Point } from '@hull/geom';
import { flattenPoint, toRows } from '@hull/geom/internal';
import { checkIndex } from '../arguments';
import { NONE } from '../mesh';
import type { Lists } from '../query/adjacency';
import { Slab } from '../voronoi/cell/slab';
import { canonicalPlaces } from './degrees';
import type { Directions } from './directions';
import { nearestSites } from './nearest';
import type { SphericalHull, Tiling } from './tiling';

/** The places on the sphere that are nearest to one site. */
export interface SphericalCell {
  /** The index of the cell's point. */
  readonly site: number;
  /**
   * Flat longitudes and latitudes, counter-clockwise seen from outside, without repeating the first. Each is joined to
   * the next by the shorter arc of a great circle, so an edge of nearly 180° also has a vertex at its middle.
   */
  readonly vertices: Float64Array;
  /** The sites that share an edge with the cell, counter-clockwise from the edge that leaves the first vertex. */
  readonly neighbors: Uint32Array;
  /** In steradians. Multiply by the square of a radius for an area on that sphere. */
  readonly area: number;
}

/** A {@link SphericalVoronoi} as plain data. */
export interface SphericalVoronoiJSON {
  /** The input, a row of longitude and latitude a point. */
  points: number[][];
  /** The distance that was used, in degrees of arc. */
  tolerance: number;
  /** Three input indexes a Delaunay triangle. */
  triangles: number[][];
  /** The input indexes of the hull's corners, and its area in steradians. */
  hull: { vertices: number[]; area: number };
  /** Entry `i` belongs to point `i`; `null` for a repeated point. */
  cells: ({ site: number; vertices: number[][]; neighbors: number[]; area: number } | null)[];
}

/** The distinct sites among the input, and how they divide the sphere. */
export interface SphericalParts {
  readonly directions: Directions;
  readonly tiling: Tiling;
  /** The input index of each site. */
  readonly indexes: Uint32Array;
}

const lowestOf = (indexes: Uint32Array): number => indexes.reduce((a, b) => Math.min(a, b), Infinity);

/** The result of `sphericalVoronoi`. Indexes refer to the input; derived data is computed on first use. */
export class SphericalVoronoi {
  /** A copy of the input: the longitude and latitude of each point, flat. */
  readonly points: Float64Array;
  /** The number of input points, repeats included. */
  readonly pointCount: number;
  /** The distance that was used, in degrees of arc; 0 for an exact diagram. */
  readonly tolerance: number;
  readonly #parts: SphericalParts;
  /** For each point, its number among the distinct sites, or NONE. */
  readonly #sites: Int32Array;
  #triangles: Uint32Array | undefined;
  #hull: SphericalHull | undefined;
  #adjacency: Lists | undefined;

  /** @internal */
  constructor(points: Float64Array, tolerance: number, parts: SphericalParts) {
    this.points = points;
    this.pointCount = points.length / 2;
    this.tolerance = tolerance;
    this.#parts = parts;
    this.#sites = new Int32Array(this.pointCount).fill(NONE);
    for (let site = 0; site < parts.indexes.length; site++) this.#sites[parts.indexes[site]] = site;
  }

  /** The Delaunay triangles: three input indexes each, counter-clockwise seen from outside. They tile `hull`. */
  get triangles(): Uint32Array {
    this.#triangles ??= this.#toIndexes(this.#parts.tiling.triangles());
    return this.#triangles;
  }

  /** The convex hull of the sites on the sphere. */
  get hull(): SphericalHull {
    if (!this.#hull) {
      const { vertices, area } = this.#parts.tiling.hull();
      const ring = this.#toIndexes(vertices);
      const first = ring.indexOf(lowestOf(ring));
      this.#hull = { vertices: ring.map((_, k) => ring[(first + k) % ring.length]), area };
    }
    return this.#hull;
  }

  /** The site nearest to a longitude and latitude, with ties to the lowest index; -1 when there are no points. */
  nearest(point: Point): number {
    const { directions, tiling, indexes } = this.#parts;
    const place = canonicalPlaces(flattenPoint(point, 2, 'The query point'), () => 'The query point');
    if (indexes.length === 0) return NONE;
    this.#adjacency ??= tiling.adjacency();
    const sites = nearestSites(directions, this.#adjacency, place);
    return lowestOf(Uint32Array.from(sites, (site) => indexes[site]));
  }

  /** Computes the cell of a point: null if the point repeats an earlier one. */
  cell(index: number): SphericalCell | null {
    checkIndex(index, this.pointCount, 'point');
    return this.#sites[index] === NONE ? null : this.#cellOf(this.#sites[index], new Slab(0));
  }

  /** Computes every cell. Entry `i` is `cell(i)`, so some may be null. */
  cells(): (SphericalCell | null)[] {
    const cells = new Array<SphericalCell | null>(this.pointCount).fill(null);
    const slab = new Slab();
    const { indexes } = this.#parts;
    for (let site = 0; site < indexes.length; site++) cells[indexes[site]] = this.#cellOf(site, slab);
    return cells;
  }

  /** The same fields and the cells, with nested arrays, for `JSON.stringify`. */
  toJSON(): SphericalVoronoiJSON {
    return {
      points: toRows(this.points, 2),
      tolerance: this.tolerance,
      triangles: toRows(this.triangles, 3),
      hull: { vertices: Array.from(this.hull.vertices), area: this.hull.area },
      cells: this.cells().map(
        (cell) => cell && { ...cell, vertices: toRows(cell.vertices, 2), neighbors: Array.from(cell.neighbors) },
      ),
    };
  }

  #cellOf(site: number, slab: Slab): SphericalCell {
    const { vertices, neighbors, area } = this.#parts.tiling.tile(site, slab);
    return { site: this.#parts.indexes[site], vertices, neighbors: this.#toIndexes(neighbors), area };
  }

  /** Renames sites by their input indexes, in place. */
  #toIndexes(sites: Uint32Array): Uint32Array {
    for (let k = 0; k < sites.length; k++) sites[k] = this.#parts.indexes[sites[k]];
    return sites;
  }
}

// What the writers need of each result. The types are structural, so that this package installs without the engine.

/** What every result has. */
interface Result {
  readonly dimension: number;
  readonly rank: number;
  toJSON(): object;
}

/** The parts of a convex hull that are written. */
export interface HullLike extends Result {
  readonly vertices: Uint32Array;
  /** The coordinates of `vertices`. */
  readonly points: Float64Array;
  readonly facets: Uint32Array;
  readonly facetCount: number;
  readonly neighbors: Int32Array;
  readonly volume: number;
  readonly surface: number;
  readonly measure: number;
  readonly stats?: { readonly maxOutside: number };
  faces?(tolerance?: number): readonly { readonly vertices: ArrayLike<number>; readonly equation: ArrayLike<number> }[];
}

/** The parts of a Delaunay triangulation that are written. */
export interface TriangulationLike extends Result {
  readonly points: Float64Array;
  readonly pointCount: number;
  readonly simplices: Uint32Array;
  readonly simplexCount: number;
  readonly omitted: Uint32Array;
}

/** A convex region: the hull of flat `vertices`, swept along `rays` and both ways along `lines`. */
export interface RegionLike {
  readonly vertices: Float64Array;
  readonly rays: Float64Array;
  readonly lines: Float64Array;
  readonly volume: number;
}

/** The parts of a Voronoi cell that are written. */
export interface CellLike extends RegionLike {
  readonly bounded: boolean;
  readonly faces: readonly { readonly vertices: Uint32Array }[];
  readonly neighbors: Uint32Array;
  readonly centroid: Float64Array | null;
}

/** The parts of a Voronoi diagram that are written. */
export interface VoronoiLike extends Result {
  readonly triangulation: TriangulationLike;
  readonly vertices: Float64Array;
  readonly ridges: readonly { readonly sites: readonly number[]; readonly vertices: Uint32Array }[];
  cell(index: number): CellLike | null;
}

/** The parts of an alpha shape that are written. */
export interface AlphaShapeLike extends Result {
  readonly triangulation: TriangulationLike;
  readonly radius: number;
  readonly simplices: Uint32Array;
  readonly simplexCount: number;
  readonly boundary: Uint32Array;
  readonly volume: number;
  readonly polygons: readonly (readonly Uint32Array[])[];
}

/** The parts of an intersection of halfspaces that are written. */
export interface PolyhedronLike extends Result, RegionLike {
  readonly status: 'bounded' | 'unbounded' | 'empty';
  readonly active: Uint32Array;
  rowsAt(vertex: number): Uint32Array;
}

/** Any result of `@hull/core` or `@hull/delaunay`. */
export type Writable = HullLike | TriangulationLike | VoronoiLike | AlphaShapeLike | PolyhedronLike;

// What the writers need of each result. The types are structural, so that this package installs without the engine.
import type { PeriodicVoronoiLike } from './subjects/periodic';
import type { SphericalVoronoiLike } from './subjects/spherical';

/** What every result has. */
export interface ResultLike {
  /** Coordinates a point. */
  readonly dimension: number;
  /** The dimension of the flat that the points, or the region, span; -1 for nothing. */
  readonly rank: number;
  /** What the format `json` writes. */
  toJSON(): object;
}

/** The parts of a convex hull that are written. */
export interface HullLike extends ResultLike {
  /** The input indexes of the extreme points: ascending, but in order around the polygon at rank 2. */
  readonly vertices: Uint32Array;
  /** The flat coordinates of `vertices`, in their order. */
  readonly points: Float64Array;
  /** `rank` input indexes a facet, counter-clockwise from outside in 3-d. */
  readonly facets: Uint32Array;
  /** How many facets there are. */
  readonly facetCount: number;
  /** The area in 2-d, and 0 when flat. */
  readonly volume: number;
  /** The perimeter in 2-d. */
  readonly surface: number;
  /** The content within the hull's own flat. */
  readonly measure: number;
  /** The distance within which points counted as on the hull; 0 for an exact hull. */
  readonly tolerance?: number;
  /** `maxOutside` is how far a point is left above a facet; 0 for an exact hull. */
  readonly stats: { readonly maxOutside: number };
  /** Merged facets: the input indexes of their corners, in order in 3-d, and the outward normal and then the offset. */
  faces(tolerance?: number): readonly { readonly vertices: ArrayLike<number>; readonly equation: ArrayLike<number> }[];
}

/** The parts of a Delaunay triangulation that are written. */
export interface TriangulationLike extends ResultLike {
  /** The flat coordinates of all input points. */
  readonly points: Float64Array;
  /** How many input points there are, omitted ones included. */
  readonly pointCount: number;
  /** `rank + 1` input indexes a simplex, positively oriented. */
  readonly simplices: Uint32Array;
  /** How many simplices there are. */
  readonly simplexCount: number;
  /** The indexes of the points that are not used. */
  readonly omitted: Uint32Array;
  /** The distance within which points counted as one; 0 for an exact triangulation. */
  readonly tolerance?: number;
  /** Two point indexes for each edge that was forced into the mesh. */
  readonly constrainedEdges?: Uint32Array;
  /** One entry for each of the last points, which were added where such edges cross. */
  readonly crossings?: readonly unknown[];
}

/** A convex region: the hull of `vertices`, swept along `rays` and both ways along `lines`. */
export interface RegionLike {
  /** Flat coordinates, counter-clockwise in 2-d. */
  readonly vertices: Float64Array;
  /** Flat unit directions. In 2-d the first leaves the first vertex, and the last the last. */
  readonly rays: Float64Array;
  /** Flat unit directions; empty unless the region holds a whole line. */
  readonly lines: Float64Array;
  /** The area in 2-d; `Infinity` for a solid region without end. */
  readonly volume: number;
}

/** The parts of a Voronoi cell that are written. */
export interface CellLike extends RegionLike {
  /** Whether the cell has neither rays nor lines. */
  readonly bounded: boolean;
  /** Each face's corners, as positions among the cell's own vertices; counter-clockwise from outside in 3-d. */
  readonly faces: readonly { readonly vertices: Uint32Array }[];
  /** The input indexes of the sites whose cells share a face with this one. */
  readonly neighbors: Uint32Array;
  /** The center of mass; `null` for an open cell. */
  readonly centroid: Float64Array | null;
}

/** The parts of a cell from `clipCells` that are written. */
export interface ClippedCellLike {
  /** The input index of the cell's point. */
  readonly site: number;
  /** The pieces, as the coordinates of a GeoJSON MultiPolygon. */
  readonly polygons: readonly (readonly (readonly (readonly number[])[])[])[];
  /** Their area. */
  readonly volume: number;
  /** Their center of mass. */
  readonly centroid: Float64Array;
}

/** The parts of a Voronoi diagram that are written. */
export interface VoronoiLike extends ResultLike {
  /** The dual triangulation, which holds the sites. */
  readonly triangulation: TriangulationLike;
  /** The flat coordinates of the Voronoi vertices. */
  readonly vertices: Float64Array;
  /** For each wall, the input indexes of its two sites and the positions of its corners in `vertices`. */
  readonly ridges: readonly { readonly sites: readonly number[]; readonly vertices: Uint32Array }[];
  /** The cell of an input point; `null` for a repeated point and for an empty cell. */
  cell(index: number): CellLike | null;
}

/** The parts of an alpha shape that are written. */
export interface AlphaShapeLike extends ResultLike {
  /** The triangulation that the shape is a part of, which holds the points. */
  readonly triangulation: TriangulationLike;
  /** The largest circumradius that was kept. */
  readonly radius: number;
  /** `rank + 1` input indexes for each simplex that was kept. */
  readonly simplices: Uint32Array;
  /** How many simplices were kept. */
  readonly simplexCount: number;
  /** `rank` input indexes a boundary facet, oriented as a hull's are. */
  readonly boundary: Uint32Array;
  /** The area in 2-d. */
  readonly volume: number;
  /** In 2-d, each polygon's rings of input indexes: its counter-clockwise outline, and then its holes. */
  readonly polygons: readonly (readonly Uint32Array[])[];
}

/** The parts of an intersection of halfspaces that are written. */
export interface PolyhedronLike extends ResultLike, RegionLike {
  /** Whether the region is closed in, runs on without end, or holds no point. */
  readonly status: 'bounded' | 'unbounded' | 'empty';
  /** The indexes of the rows that are not redundant; for an empty region, of rows that conflict. */
  readonly active: Uint32Array;
  /** The indexes of the rows whose planes pass through the vertex at this position in `vertices`. */
  rowsAt(vertex: number): Uint32Array;
}

/** Any result of `@hull/core` or `@hull/delaunay`. */
export type WritableResult =
  | HullLike
  | TriangulationLike
  | VoronoiLike
  | AlphaShapeLike
  | PolyhedronLike
  | SphericalVoronoiLike
  | PeriodicVoronoiLike;

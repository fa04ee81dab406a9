export { HullError, type HullErrorCode, type Point, type Points, type Progress } from '@hull/geom';
export { type AlphaShapeOptions, alphaShape } from './alpha/alpha-shape';
export { AlphaShape, type AlphaShapeJSON } from './alpha/shape';
export { type DelaunatorArrays, toDelaunator } from './delaunator';
export { delaunay } from './delaunay';
export type { DelaunayOptions } from './options';
export { Triangulation, type TriangulationJSON } from './triangulation';
export { Voronoi } from './voronoi/diagram';
export type { Bounds } from './voronoi/region';
export type {
  VoronoiCell,
  VoronoiCellJSON,
  VoronoiFace,
  VoronoiFaceJSON,
  VoronoiJSON,
  VoronoiRidge,
  VoronoiRidgeJSON,
} from './voronoi/types';
export { type VoronoiOptions, voronoi } from './voronoi/voronoi';

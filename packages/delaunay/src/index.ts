export { HullError, type HullErrorCode, type Point, type Points, type Progress } from '@hull/geom';
export { type DelaunatorArrays, toDelaunator } from './delaunator';
export type { DelaunayOptions } from './options';
export { Triangulation, type TriangulationJSON } from './triangulation';

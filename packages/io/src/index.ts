export { HullError, type HullErrorCode } from '@hull/geom';
export { INPUT_FORMATS, type InputFormat, type ReadOptions } from './read/options';
export type { PointData } from './read/point-data';
export { type FileContent, readPointBatches, readPoints } from './read/read-points';
export { writeExt, writeIne } from './write/formats/cdd';
export { writeCsv, writeTsv } from './write/formats/csv';
export { writeFacets } from './write/formats/facets';
export { writeGeoJson } from './write/formats/geojson';
export { writeJson } from './write/formats/json';
export { writeNpy } from './write/formats/npy';
export { writeObj } from './write/formats/obj';
export { writeOff } from './write/formats/off';
export { writeOogl } from './write/formats/oogl';
export { writePly } from './write/formats/ply';
export { writePoints } from './write/formats/points';
export { writeStl } from './write/formats/stl';
export { writeSummary } from './write/formats/summary';
export { writeSvg } from './write/formats/svg';
export { OUTPUT_FORMATS, type OutputFormat, type WriteOptions } from './write/options';
export type {
  AlphaShapeLike,
  CellLike,
  ClippedCellLike,
  HullLike,
  PolyhedronLike,
  RegionLike,
  ResultLike,
  TriangulationLike,
  VoronoiLike,
  WritableResult,
} from './write/results';
export type { MapOptions } from './write/subjects/map-options';
export type { PeriodicVoronoiLike } from './write/subjects/periodic';
export type { SphericalVoronoiLike } from './write/subjects/spherical';
export { outputFormatOf, writeResult } from './write/write-result';

export { HullError, type HullErrorCode, type Point, type PointObject, type Points, type Progress } from '@hull/geom';
export type { HullStats } from './boundary';
export { convexHull } from './convex-hull';
export { HullBuilder } from './hull-builder';
export type { HullOptions, Start, Step } from './options';
export type { Hull } from './result/hull';
export { verifyHull } from './verify/verify-hull';

export { HullError, type HullErrorCode, type Point, type PointObject, type Points, type Progress } from '@hull/geom';
export type { HullStats } from './boundary';
export type { Hull } from './result/hull';

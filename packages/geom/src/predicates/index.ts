export type { PointAttribute } from '../points/attribute';
export type { PointOptions, Points } from '../points/input';
export type { Point, PointObject } from '../points/point';
export { inSphere } from './in-sphere';
export { orientation } from './orientation';

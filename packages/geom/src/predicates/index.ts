export type { PointAttribute } from '../points/attribute';
export type { Point, PointObject, PointOptions, Points } from '../points/input';
export { inSphere } from './in-sphere';
export { orientation } from './orientation';

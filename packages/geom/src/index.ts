export { HullError, type HullErrorCode } from './guard/error';
export type { JobOptions, Progress } from './guard/job';
export { type Hyperplane, hyperplane, signedDistance } from './planes/hyperplane';
export type { FlatPoints, Precision } from './points/flat-points';
export { flattenPoints, type Point, type PointObject, type PointOptions, type Points } from './points/input';
export type { Tolerance, ToleranceOptions } from './points/tolerance';
export { orientation } from './predicates/orientation';
export { affineRank } from './rank/flat';
export { type Bounds, bounds } from './scan/bounds';

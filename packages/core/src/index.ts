export {
  HullError,
  type HullErrorCode,
  type Point,
  type PointAttribute,
  type PointObject,
  type PointOptions,
  type Points,
  type Progress,
  type Tolerance,
  type ToleranceOptions,
} from '@hull/geom';
export type { HullStats } from './boundary';
export { HullBuilder } from './builder/hull-builder';
export { type OrientedBox, orientedBox } from './collider/box/oriented-box';
export { type EncloseOptions, enclose } from './collider/enclose/enclose';
export { type Ball, enclosingBall } from './collider/enclosing-ball';
export { inertia } from './collider/inertia';
export { type HullMesh, type MeshOptions, toMesh } from './collider/to-mesh';
export { convexHull } from './convex-hull';
export { type HalfspaceOptions, intersectHalfspaces } from './halfspace/intersect-halfspaces';
export type { Optimum } from './halfspace/maximize';
export { Polyhedron, type PolyhedronJSON } from './halfspace/polyhedron';
export { type PolytopeOptions, polytopeFaces } from './halfspace/polytope-faces';
export type { HalfspaceRows } from './halfspace/rows';
export type { HullOptions, Start, Step } from './options';
export { type Face, Hull, type HullJSON, type HullSnapshot, type RayHit } from './result/hull';
export { restoreHull } from './result/restore';
export type { HullData } from './verify/claim';
export { verifyHull } from './verify/verify-hull';

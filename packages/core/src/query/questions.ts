import type { RayHit } from './ray';

/** The questions that a `Hull` passes on, once it has checked the arguments. Its methods say what the answers mean. */
export interface Questions {
  isWithin(point: Float64Array, tolerance: number): boolean;
  distance(point: Float64Array): number;
  closestPoint(point: Float64Array): Float64Array;
  support(direction: Float64Array): number;
  intersectRay(origin: Float64Array, direction: Float64Array): RayHit | null;
}

/** The answers for the hull of no points. */
export const EMPTY_QUERIES: Questions = {
  isWithin: () => false,
  distance: () => Infinity,
  closestPoint: () => new Float64Array(0),
  support: () => -1,
  intersectRay: () => null,
};

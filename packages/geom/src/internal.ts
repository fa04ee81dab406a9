// Private to the @hull packages: users must not rely on anything here.

export * from './distributions/distributions';
export { seededRandom, shuffled } from './distributions/random';
export * from './exact/bounded-system';
export * from './exact/integers';
export * from './exact/matrix';
export * from './exact/precise';
export * from './exact/precise-matrix';
export * from './exact/precise-vectors';
export * from './exact/round-off';
export { describe } from './guard/error';
export { JOB_RULES, POINT_RULES } from './guard/job';
export { MemoryBudget } from './guard/memory-budget';
export * from './guard/options';
export { roundNormal } from './planes/hyperplane';
export { SimplexNormal } from './planes/simplex-normal';
export { allFinite, boundsOf } from './points/bounds';
export * from './points/exact-points';
export { pickPoints, projectPoints, toRows } from './points/flat-points';
export { checkFinite, MAX_DIMENSION, sourceOf, viewPoints } from './points/input';
export { flattenPoint, isArrayLike } from './points/point';
export * from './points/point-source';
export * from './points/tolerance';
export { isInSafeRange, orientationOfRows } from './predicates/orientation';
export { type AffineSpan, exactSpan, findFlat } from './rank/flat';
export * from './vectors/doubles';
export { Factorization } from './vectors/factorization';
export * from './vectors/integers';

// Private to the @hull packages: anything here may change in any release.
export * from './exact/integers';
export * from './exact/matrix';
export { describe } from './guard/error';
export { JOB_RULES } from './guard/job';
export { MemoryBudget } from './guard/memory-budget';
export * from './guard/options';
export * from './points/distributions';
export { checkFinite, flattenPoint, MAX_DIMENSION, pickPoints, toRows, viewPoints } from './points/input';
export { seededRandom } from './points/random';
export { isTame, orientationOfRows } from './predicates/orientation';

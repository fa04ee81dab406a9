// Private to the @hull packages: anything here may change in any release.
export type { Boundary } from './boundary';
export { sieveOf } from './builder/hull-builder';
export { surfaceOf } from './quickhull/quickhull';

// Private to the @hull packages: users must not rely on anything here.
export type { Boundary } from './boundary';
export { sieveOf } from './builder/hull-builder';
export { surfaceOf } from './quickhull/quickhull';

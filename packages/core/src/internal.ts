// Private to the @hull packages: users must not rely on anything here.
export type { Boundary } from './boundary';
export { sieveOf } from './builder/hull-builder';
export { type Sieve, sift } from './cull/sieve';
export { surfaceOf } from './quickhull/quickhull';
export { hasThinParts } from './tolerance/thin-parts';

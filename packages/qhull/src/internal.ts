// Private to the @hull packages: users must not rely on anything here.
export type { Host } from './host';
export type { Program } from './options/command';
export type { Source } from './read/source';
export { runProgram } from './run';
export type { Lines } from './write/numbers';

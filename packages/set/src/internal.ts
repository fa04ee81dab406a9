// Private to the @hull packages: users must not rely on anything here.
export { Budget } from './arena/budget';
export { KernelRunner } from './arena/runner';
export { compile, instantiate } from './arena/wasm';
export type { CompiledKernel, Workspace } from './arena/workspace';

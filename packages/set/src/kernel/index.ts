// For kernels alone, which import it as `@hull/set/kernel` when they are compiled. It is not published.
export * from './host';
export * from './lanes';
export * from './list';
export * from './memory';
export * from './sets';
export * from './slabs';

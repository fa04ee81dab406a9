// For kernels alone, which import it as `@hull/geom/kernel` when they are compiled. It is not published.
export * from './arithmetic';
export { digitTable } from './exact/differences';
export { hasExactPlanes, noteSamePlane } from './exact/exact-plane';
export * from './exact/settle';
export * from './planes/fit';
export * from './planes/pencil';
export * from './planes/plane';
export { isBlunt, normalLength } from './planes/slivers';
export * from './points/list';
export * from './points/scaled';
export * from './points/wide-simplex';

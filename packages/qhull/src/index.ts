export { HullError, type HullErrorCode } from '@hull/geom';
export { QhullError } from './error';
export { type ProgramOptions, qconvex, qdelaunay, qhalf, qhull, qvoronoi, rbox } from './programs';

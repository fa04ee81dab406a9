// Private to the @hull packages: anything here may change in any release.
export { HEAD_BYTES } from './read/limits';
export { parseRun } from './read/parse-run';
export { PointReader } from './read/point-reader';
export type { Layout, Run } from './read/run-reader';

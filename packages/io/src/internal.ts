// Private to the @hull packages: users must not rely on anything here.
export { extensionOf } from './extension';
export { parseRun } from './read/parse-run';
export { PointReader } from './read/point-reader';
export type { Layout, Run } from './read/run-reader';
export { scanNumber } from './read/text/scan-number';
export { axisNames } from './write/subjects/subject';

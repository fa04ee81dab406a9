// Private to the @hull packages: users must not rely on anything here.
export { extensionOf } from './extension';
export { viewOf } from './read/binary/scalars';
export { namesAxes, namesPlaces } from './read/columns/axes';
export { chooseColumns } from './read/columns/choose';
export { type Field, numberFields } from './read/columns/fields';
export { cutShort, parseError } from './read/faults';
export { Shapes } from './read/geometry/shapes';
export { JsonDocument } from './read/json/document';
export { GeoJsonPoints } from './read/json/geojson';
export { parseRun } from './read/parse-run';
export { PointReader } from './read/point-reader';
export type { Layout, Run } from './read/run-reader';
export { PointSink } from './read/sink';
export { decodeText } from './read/text/encoding';
export { readPlainLines } from './read/text/plain-lines';
export { scanNumber } from './read/text/scan-number';
export { npyHeader } from './write/formats/npy';
export { axisNames } from './write/subjects/subject';

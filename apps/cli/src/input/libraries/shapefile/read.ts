import { PointSink, Shapes } from '@hull/io/internal';
import { BATCH_COORDINATES, type LibraryReader } from '../reader';
import { isGeographic, openAttributes, refuseIndex } from './companions';
import { addRecord, recordsOf } from './records';

/** Streams every position of a Shapefile. The libraries for it leave out heights, or hold the whole file. */
export const read: LibraryReader = async function* (file, options) {
  refuseIndex(file.path);
  const sink = new PointSink(options);
  const shapes = new Shapes(sink, isGeographic(file.path));
  const attributes = openAttributes(file.path, options.encoding);
  try {
    let shape = -1;
    const place = (): string => `Shape ${shape + 1}`;
    for (const record of recordsOf(file)) {
      shape++;
      if (attributes && options.labels !== false) shapes.setProperties(attributes.propertiesOf(shape));
      if (attributes?.isDeleted(shape)) sink.leaveOut('shape', 'marked as deleted');
      else addRecord(record, shapes, place);
      if (sink.length > BATCH_COORDINATES) yield { ...sink.lend(), format: 'shapefile' };
    }
  } finally {
    attributes?.close();
  }
  shapes.finish();
  sink.close();
  yield { ...sink.lend(), format: 'shapefile' };
};

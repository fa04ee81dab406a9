import type { ReadOptions } from '@hull/io';
import { PointSink, Shapes } from '@hull/io/internal';
import type { Batch } from '../../batch';
import type { InputFile } from '../input-file';
import { type ElementHandler, xmlParser } from './parse';

/** Streams an XML file of places on the Earth through the handler that `open` makes. */
export function* readPlaces(
  file: InputFile,
  options: ReadOptions,
  format: string,
  open: (shapes: Shapes) => ElementHandler,
): Generator<Batch> {
  const sink = new PointSink(options);
  const shapes = new Shapes(sink, true);
  const parser = xmlParser(format, options.encoding, open(shapes));
  for (const piece of file.pieces()) {
    parser.write(piece);
    yield { ...sink.lend(), format };
  }
  parser.close();
  shapes.finish();
  sink.close();
  yield { ...sink.lend(), format };
}

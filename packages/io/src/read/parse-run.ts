import { HullError } from '@hull/geom';
import { plainBytes } from './binary/scalars';
import { QhullReader } from './qhull/reader';
import type { Layout, Run } from './run-reader';
import { PointSink } from './sink';
import { TableReader } from './table/reader';

/**
 * Parses whole lines from anywhere past a file's head; the last must have its line end. The result is `undefined`
 * when the run needs the sequential reader: it has a fault to report, or ends inside a quoted cell or a point. The
 * coordinates are written to `room` if they fit.
 */
export function parseRun(bytes: Uint8Array, layout: Layout, room?: Float64Array): Run | undefined {
  const sink = new PointSink({ skipInvalid: layout.skipInvalid }, room);
  const body = { firstLine: 1, declared: undefined, choice: { ...layout.choice, warnings: [] } };
  const reader =
    layout.format === 'qhull'
      ? new QhullReader(sink, { ...layout, ...body, headerNumbers: 0 })
      : new TableReader(sink, { ...layout, ...body });
  try {
    const used = reader.read(plainBytes(bytes), false);
    if (used < bytes.length || !reader.atRest) return undefined;
  } catch (error) {
    if (error instanceof HullError) return undefined;
    throw error;
  }
  return { ...sink.lend(), lines: reader.text.line - 1, rows: sink.rows };
}

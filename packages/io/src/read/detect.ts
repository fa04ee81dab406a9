import { settleQhull } from './qhull/layout';
import { QhullReader } from './qhull/reader';
import type { FormatReader, PointSink } from './sink';
import { settleTable } from './table/layout';
import { TableReader } from './table/reader';
import { sampleLines } from './text/sample';

/** The first bytes of a file. */
export interface Head {
  readonly bytes: Uint8Array;
  /** Whether they are all of it. */
  readonly whole: boolean;
}

/** The reader for the format that the options name or the head shows. */
export function openReader(head: Head, sink: PointSink): FormatReader {
  const { options } = sink;
  const sample = sampleLines(head);
  const qhull = (options.format ?? 'qhull') === 'qhull' ? settleQhull(sample, options) : undefined;
  return qhull ? new QhullReader(sink, qhull) : new TableReader(sink, settleTable(sample, options));
}

import { openNpy } from './binary/npy';
import { markedFormat, textFormat } from './detect';
import type { FormatReader, Head } from './format-reader';
import { WktReader } from './geometry/wkt';
import { openWktTable } from './geometry/wkt-table';
import { JsonReader } from './json/reader';
import { ObjReader } from './mesh/obj';
import { OffReader } from './mesh/off';
import { openPly } from './mesh/ply';
import { openBinaryStl } from './mesh/stl';
import { StlReader } from './mesh/stl-text';
import { settleQhull } from './qhull/layout';
import { QhullReader } from './qhull/reader';
import { CddReader } from './science/cdd';
import { NodeReader } from './science/node';
import { openPcd } from './science/pcd';
import { PdbReader } from './science/pdb';
import { openVtk } from './science/vtk';
import type { PointSink } from './sink';
import { settleTable } from './table/layout';
import { TableReader } from './table/reader';
import { isBinary } from './text/ascii';
import { type Sample, sampleLines } from './text/sample';

function openColumns(sample: Sample, sink: PointSink): FormatReader {
  const { options } = sink;
  const shapes = options.format === 'qhull' ? undefined : openWktTable(sample, sink);
  if (shapes) return shapes;
  const tabular = options.delimiter !== undefined || options.header !== undefined || options.decimal === ',';
  const mayBeQhull = options.format === undefined ? !tabular : options.format === 'qhull';
  const qhull = mayBeQhull ? settleQhull(sample, options) : undefined;
  return qhull && 'format' in qhull
    ? new QhullReader(sink, qhull)
    : new TableReader(sink, settleTable(sample, options, qhull));
}

/** The reader for the format that the options name or the head shows. */
export function openReader(head: Head, sink: PointSink): FormatReader {
  const { options } = sink;
  let format = options.format ?? markedFormat(head, options);
  let sample: Sample | undefined;
  if (format === undefined) {
    sample = sampleLines(head);
    format = textFormat(head, sample, options);
  }
  sink.format = format ?? 'columns';
  switch (format) {
    case 'npy':
      return openNpy(head.bytes, sink);
    case 'ply':
      return openPly(head, sink);
    case 'stl':
      return isBinary(head.bytes) ? openBinaryStl(head.bytes, sink) : new StlReader(sink);
    case 'obj':
      return new ObjReader(sink);
    case 'off':
      return new OffReader(sink, sample ?? sampleLines(head));
    case 'json':
    case 'jsonl':
    case 'geojson':
      return new JsonReader(sink);
    case 'wkt':
      return openWktTable(sample ?? sampleLines(head), sink) ?? new WktReader(sink);
    case 'ine':
    case 'ext':
      return new CddReader(sink);
    case 'node':
      return new NodeReader(sink);
    case 'vtk':
      return openVtk(head.bytes, sink);
    case 'pcd':
      return openPcd(head.bytes, sink);
    case 'pdb':
      return new PdbReader(sink);
    default:
      return openColumns(sample ?? sampleLines(head), sink);
  }
}

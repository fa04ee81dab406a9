import { extensionOf } from '../extension';
import { NPY_MAGIC, openNpy } from './binary/npy';
import { parseError } from './faults';
import type { FormatReader, Head } from './format-reader';
import { skipSpacing } from './json/extent';
import { JsonReader } from './json/reader';
import { looksLikeObj, ObjReader } from './mesh/obj';
import { OFF_KEYWORD, OffReader } from './mesh/off';
import { openPly } from './mesh/ply';
import { looksLikeBinaryStl, openBinaryStl, StlReader } from './mesh/stl';
import { INPUT_FORMATS, type InputFormat, type ReadOptions } from './options';
import { settleQhull } from './qhull/layout';
import { QhullReader } from './qhull/reader';
import type { PointSink } from './sink';
import { settleTable } from './table/layout';
import { TableReader } from './table/reader';
import { isBinary, markLength, startsWith } from './text/ascii';
import { type Sample, sampleLines } from './text/sample';

/** Files that people try by mistake: how each starts, what it is, and what to do. */
const FOREIGN = [
  ['\x1f\x8b', 'compressed with gzip', 'Decompress it first'],
  ['PK\x03\x04', 'a zip archive, such as an Excel workbook or an .npz', 'Unpack it, or save it as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Office document', 'Save it as CSV'],
  ['LASF', 'in the LAS format', 'Convert it to PLY or XYZ'],
  ['glTF', 'in the glTF format', 'Convert it to PLY or OBJ'],
  ['PAR1', 'in the Parquet format', 'Convert it to CSV or .npy'],
];

/** The format that the first bytes show, before any line is decoded. */
function markedFormat(head: Head, { fileName }: ReadOptions): InputFormat | undefined {
  const { bytes } = head;
  if (startsWith(bytes, NPY_MAGIC)) return 'npy';
  const start = skipSpacing(bytes, markLength(bytes));
  const opening = String.fromCharCode(...bytes.subarray(start, start + 16));
  if (/^ply[ \t]*[\r\n]/i.test(opening)) return 'ply';
  // A word in brackets is a title, such as [Data].
  if (!isBinary(bytes)) return /^(?:\{|\[(?![a-z])|\[(?:null|nan|inf))/i.test(opening) ? 'json' : undefined;
  const foreign = FOREIGN.find(([magic]) => startsWith(bytes, magic));
  if (foreign) throw parseError(`The file is ${foreign[1]}. ${foreign[2]}.`);
  if (looksLikeBinaryStl(head) || startsWith(bytes, 'solid') || extensionOf(fileName) === 'stl') return 'stl';
  throw parseError(`The file is binary, and not PLY, STL or .npy. Convert it to one of: ${INPUT_FORMATS.join(', ')}.`);
}

/** The mesh format that the first lines show. The extension counts only where they leave it open. */
function meshFormat(sample: Sample, { fileName }: ReadOptions): InputFormat | undefined {
  const lines = sample.lines.filter(({ comment }) => !comment).map(({ text }) => text);
  const [first = '', second = 'endsolid'] = lines;
  const extension = extensionOf(fileName);
  if (OFF_KEYWORD.test(first)) return 'off';
  if (/^\s*solid(?:\s|$)/i.test(first) && /^\s*(?:facet|end ?solid)/i.test(second)) return 'stl';
  if (looksLikeObj(lines) || (extension === 'obj' && /^\s*(?:mtllib|[ogv])\s/.test(first))) return 'obj';
  // The keyword of OFF is optional. Without it, a face at the end tells the file from a table.
  const counts = /^\s*\d+\s+\d+\s+\d+\s*$/.test(first);
  return extension === 'off' && counts && (!sample.whole || /^\s*\d+(?:\s+\d+){3}/.test(lines[lines.length - 1]))
    ? 'off'
    : undefined;
}

function openColumns(sample: Sample, sink: PointSink): FormatReader {
  const { options } = sink;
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
    format = meshFormat(sample, options);
  }
  sink.format = format ?? 'columns';
  switch (format) {
    case 'npy':
      return openNpy(head.bytes, sink);
    case 'ply':
      return openPly(head.bytes, sink);
    case 'stl':
      return isBinary(head.bytes) ? openBinaryStl(head.bytes, sink) : new StlReader(sink);
    case 'obj':
      return new ObjReader(sink);
    case 'off':
      return new OffReader(sink);
    case 'json':
    case 'jsonl':
    case 'geojson':
      return new JsonReader(sink);
    default:
      return openColumns(sample ?? sampleLines(head), sink);
  }
}

import { extensionOf } from '../extension';
import { NPY_MAGIC } from './binary/npy';
import { parseError } from './faults';
import { refuseForeign } from './foreign';
import type { Head } from './format-reader';
import { WKT_START } from './geometry/wkt';
import { skipSpacing } from './json/extent';
import { looksLikeObj } from './mesh/obj';
import { looksLikeOff, OFF_KEYWORD, OOGL_START } from './mesh/off-layout';
import { looksLikeBinaryStl } from './mesh/stl';
import { INPUT_FORMATS, type InputFormat, type ReadOptions } from './options';
import { cddFormatOf } from './science/cdd';
import { looksLikeNodes } from './science/node';
import { PCD_START } from './science/pcd';
import { looksLikePdb } from './science/pdb';
import { VTK_START } from './science/vtk';
import { isBinary, latin1, markLength, startsWith } from './text/ascii';
import { type Sample, withoutComments } from './text/sample';

const OPENING_BYTES = 2048;

/** Formats that their extension names even when the content is damaged, so that the fault is told in their terms. */
const BY_EXTENSION = new Map<string, InputFormat>([
  ['ine', 'ine'],
  ['ext', 'ext'],
  ['node', 'node'],
  ['poly', 'node'],
  ['smesh', 'node'],
  ['vtk', 'vtk'],
  ['pcd', 'pcd'],
  ['pdb', 'pdb'],
  ['ent', 'pdb'],
  ['wkt', 'wkt'],
  ['oogl', 'off'],
]);

const openingOf = (bytes: Uint8Array): string => latin1(bytes.subarray(markLength(bytes), OPENING_BYTES));

/** The first few bytes after any blanks and comments. */
function firstContentOf(bytes: Uint8Array): string {
  const start = skipSpacing(bytes, markLength(bytes));
  return latin1(bytes.subarray(start, start + 64));
}

/** The format that a header in ASCII declares. Binary data may follow such a header, so it is never transcoded. */
export function declaredFormat(bytes: Uint8Array): InputFormat | undefined {
  if (startsWith(bytes, NPY_MAGIC)) return 'npy';
  const content = firstContentOf(bytes);
  if (/^ply[ \t]*[\r\n]/i.test(content)) return 'ply';
  if (VTK_START.test(openingOf(bytes))) return 'vtk';
  return PCD_START.test(content) ? 'pcd' : undefined;
}

/** The format that the first bytes show, before any line is decoded. */
export function markedFormat(head: Head, { fileName }: ReadOptions): InputFormat | undefined {
  const { bytes } = head;
  const declared = declaredFormat(bytes);
  if (declared) return declared;
  const content = firstContentOf(bytes);
  if (!isBinary(bytes)) {
    if (startsWith(bytes, '\x1b[')) throw parseError("The text has a terminal's color codes. Save it without color.");
    if (OOGL_START.test(content)) return 'off';
    // A word in brackets is a title, such as [Data].
    return /^(?:\{|\[(?![a-z])|\[(?:null|nan|inf))/i.test(content) ? 'json' : undefined;
  }
  const isStl = looksLikeBinaryStl(head);
  // The title of binary STL is free text, which may start as anything else does.
  if (isStl && extensionOf(fileName) === 'stl') return 'stl';
  refuseForeign(openingOf(bytes), isStl ? '' : extensionOf(fileName));
  if (isStl || startsWith(bytes, 'solid') || extensionOf(fileName) === 'stl') return 'stl';
  if (OFF_KEYWORD.test(content)) return 'off';
  throw parseError(
    `The file is binary, in no format that is known. Convert it to one of: ${INPUT_FORMATS.join(', ')}.`,
  );
}

/** The format that the first lines show, unless they are a table. The extension counts where they leave it open. */
export function textFormat(head: Head, sample: Sample, { fileName }: ReadOptions): InputFormat | undefined {
  const lines = withoutComments(sample.lines).map(({ text }) => text);
  const opening = openingOf(head.bytes);
  // The first line may be too long for the sample.
  const [first = sample.lines.length > 0 ? '' : opening, second = 'endsolid'] = lines;
  const extension = extensionOf(fileName);
  if (looksLikeOff(sample, first, extension)) return 'off';
  if (/^\s*solid(?:\s|$)/i.test(first) && (/^\s*(?:facet|end ?solid)/i.test(second) || /\sfacet\s/i.test(first)))
    return 'stl';
  if (looksLikeObj(lines) || (extension === 'obj' && /^\s*(?:mtllib|[ogv])\s/.test(first))) return 'obj';
  if (WKT_START.test(first)) return 'wkt';
  if (looksLikePdb(lines)) return 'pdb';
  const format = cddFormatOf(lines, extension) ?? (looksLikeNodes(sample) ? 'node' : undefined);
  if (format) return format;
  refuseForeign(opening, extension);
  return lines.length > 0 ? BY_EXTENSION.get(extension) : undefined;
}

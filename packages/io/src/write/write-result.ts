import { checkOptions, oneOf } from '@hull/geom/internal';
import { extensionOf } from '../extension';
import { writeExt, writeIne } from './formats/cdd';
import { writeCsv, writeTsv } from './formats/csv';
import { writeFacets } from './formats/facets';
import { writeGeoJson } from './formats/geojson';
import { writeJson } from './formats/json';
import { writeNpy } from './formats/npy';
import { writeObj } from './formats/obj';
import { writeOff } from './formats/off';
import { writeOogl } from './formats/oogl';
import { writePly } from './formats/ply';
import { writePoints } from './formats/points';
import { writeStl } from './formats/stl';
import { writeSummary } from './formats/summary';
import { writeSvg } from './formats/svg';
import { OUTPUT_FORMATS, type OutputFormat, type WriteOptions } from './options';
import type { WritableResult } from './results';

const WRITERS = {
  summary: writeSummary,
  facets: writeFacets,
  points: writePoints,
  json: writeJson,
  oogl: writeOogl,
  off: writeOff,
  obj: writeObj,
  stl: writeStl,
  ply: writePly,
  svg: writeSvg,
  geojson: writeGeoJson,
  csv: writeCsv,
  tsv: writeTsv,
  npy: writeNpy,
  ine: writeIne,
  ext: writeExt,
} satisfies Record<OutputFormat, unknown>;

/**
 * Writes a result in the named format, as chunks to be sent out in order, once. They are strings unless the option
 * `binary` is set or the format is `npy`. A format that does not suit the result is refused at once, with the list of
 * those that do.
 */
export function writeResult(
  result: WritableResult,
  format: OutputFormat,
  options: WriteOptions = {},
): Iterable<string | Uint8Array> {
  checkOptions({ format: format ?? null }, { format: oneOf(...OUTPUT_FORMATS) });
  // Each writer checks that the result suits it.
  return WRITERS[format](result as never, options);
}

/** The format that a file name asks for by its extension, in any letter case. `.xyz` means `points`. */
export function outputFormatOf(fileName: string): OutputFormat | undefined {
  const extension = extensionOf(fileName);
  return extension === 'xyz' ? 'points' : OUTPUT_FORMATS.find((format) => format === extension);
}

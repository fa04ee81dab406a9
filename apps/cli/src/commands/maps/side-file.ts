import { type FlatPoints, HullError } from '@hull/geom';
import { readPoints } from '@hull/io';
import { type Outlines, type Polygon, textOutlines } from '@hull/io/internal';
import { usageError } from '../../arguments/flag';
import { outlinesThroughLibrary, readThroughLibrary } from '../../input/libraries/read';
import { KML, type LibraryFormat, libraryFormatOf } from '../../input/libraries/table';
import { CloudBuilder } from '../../input/read-all';
import { inputPaths, Source, sourceName } from '../../input/source';
import { textOf } from '../../input/text';
import { readFault } from '../../system/file-error';
import { note } from '../../system/terminal';

/** Formats that hold places. Their rows are never halfspaces or pairs of indexes. */
const MAP_FORMATS = ['ext', 'geojson', 'wkt', 'GPX'];

/** Throws if more than one of the flags' files and the points, where those are read, would be standard input. */
export function checkStandardInput(files: Record<string, string | undefined>, pointPaths?: readonly string[]): void {
  const readers = Object.keys(files).filter((flag) => files[flag] === '-');
  if (pointPaths && inputPaths(pointPaths).includes('-')) readers.unshift('The points');
  if (readers.length > 1) throw usageError(`${readers[0]} and ${readers[1]} cannot both come from standard input.`);
}

async function contentOf(path: string): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const piece of new Source(path).pieces()) pieces.push(piece.slice());
  return Buffer.concat(pieces);
}

function refuseMapFormat(format: string): void {
  if (!MAP_FORMATS.includes(format)) return;
  throw new HullError('INVALID_INPUT', `Lines and polygons are not read from ${format}. Convert it to GeoJSON.`);
}

/** A table such as Parquet. It is read from `bytes`, since a pipe cannot be read a second time. */
async function tableThroughLibrary(format: LibraryFormat, bytes: Uint8Array, path: string): Promise<FlatPoints> {
  const builder = new CloudBuilder();
  const options = { columns: 'all', labels: false } as const;
  for await (const batch of readThroughLibrary(format, { path, isPlainFile: false }, [bytes], options)) {
    for (const warning of batch.warnings) note(`${sourceName(path)}: ${warning}`);
    builder.add(batch);
  }
  return builder.cloud();
}

async function parseSideFile(bytes: Uint8Array, path: string): Promise<Outlines | FlatPoints> {
  const library = libraryFormatOf(bytes, path);
  if (library) {
    refuseMapFormat(library.name);
    return (await outlinesThroughLibrary(library, bytes, path)) ?? tableThroughLibrary(library, bytes, path);
  }
  const text = textOf(bytes);
  // A piece that was copied out of a KML file has no signature, and no other XML holds polygons that can be read.
  const outlines = /^\s*</.test(text) ? await outlinesThroughLibrary(KML, bytes, path) : textOutlines(text);
  if (outlines) return outlines;
  const { format, coordinates, dimension } = readPoints(bytes, { columns: 'all', labels: false, fileName: path });
  refuseMapFormat(format);
  return { coordinates, dimension, count: dimension > 0 ? coordinates.length / dimension : 0 };
}

/** Reads the file that a flag names, as lines and polygons if it has such, and otherwise as a table of numbers. */
export async function readSideFile(path: string): Promise<Outlines | FlatPoints> {
  try {
    return await parseSideFile(await contentOf(path), path);
  } catch (error) {
    throw readFault(error, sourceName(path));
  }
}

/** The polygons of a file, which must have some. */
export function polygonsIn({ polygons, lines }: Outlines, flag: string, path: string): Polygon[] {
  if (polygons.length > 0) return polygons;
  const found = lines.length > 0 ? 'lines but no polygon' : 'no polygon';
  throw new HullError('INVALID_INPUT', `${sourceName(path)} has ${found}. Give ${flag} a Polygon or a MultiPolygon.`);
}

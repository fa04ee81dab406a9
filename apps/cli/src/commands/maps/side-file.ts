import { HullError } from '@hull/geom';
import { readPoints } from '@hull/io';
import { usageError } from '../../arguments/flag';
import { outlinesThroughLibrary } from '../../input/libraries/read';
import { libraryFormatOf } from '../../input/libraries/table';
import { readAll } from '../../input/read-all';
import { Source, sourceName } from '../../input/source';
import { fileError } from '../../system/file-error';
import { parseShapes, type Shapes, shapesOf } from './shapes';

/** A table of numbers. */
export interface Rows {
  readonly coordinates: Float64Array;
  readonly dimension: number;
  readonly count: number;
}

/** Formats that hold places. Their rows are never halfspaces or pairs of indexes. */
const MAP_FORMATS = /^ext$|geojson|topojson|wkt|wkb|kml|kmz|gpx|shape|shp|gpkg|geopackage|flatgeobuf/i;

/** Throws if more than one of the flags' files and the points, where those are read, would be standard input. */
export function checkStandardInput(files: Record<string, string | undefined>, pointPaths?: readonly string[]): void {
  const readers = Object.keys(files).filter((flag) => files[flag] === '-');
  if (pointPaths && (pointPaths.length === 0 || pointPaths.includes('-'))) readers.unshift('The points');
  if (readers.length > 1) throw usageError(`${readers[0]} and ${readers[1]} cannot both come from standard input.`);
}

/** Reads the file that a flag names, as lines and polygons if it has such, and otherwise as a table. */
export async function readSideFile(path: string): Promise<Shapes | Rows> {
  const name = sourceName(path);
  try {
    const source = new Source(path);
    const pieces: Uint8Array[] = [];
    for await (const piece of source.pieces()) pieces.push(piece.slice());
    const bytes = Buffer.concat(pieces);
    const library = libraryFormatOf(bytes, path);
    const outlines = library && (await outlinesThroughLibrary(library, bytes, path));
    const shapes = outlines ? shapesOf(outlines) : parseShapes(decode(bytes));
    if (shapes) return shapes;
    const table = library ? undefined : readPoints(bytes, { columns: 'all', labels: false, fileName: path });
    const format = library?.name ?? table?.format ?? '';
    if (MAP_FORMATS.test(format)) {
      throw new HullError('INVALID_INPUT', `Lines and polygons are not read from ${format}. Convert it to GeoJSON.`);
    }
    if (table) return { ...table, count: table.coordinates.length / table.dimension || 0 };
  } catch (error) {
    throw error instanceof HullError
      ? new HullError(error.code, `${name}: ${error.message}`)
      : fileError(error, 'read', name);
  }
  return readAll({ paths: [path], flags: { columns: 'all' }, wantsLabels: false, wantsHalfspaces: true });
}

/** Windows tools write UTF-16, with a mark that tells so. */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** The polygons of a file, which must have some. */
export function polygonsIn({ polygons, lines }: Shapes, flag: string, path: string): Shapes['polygons'] {
  if (polygons.length > 0) return polygons;
  const found = lines.length > 0 ? 'lines but no polygon' : 'no polygon';
  throw new HullError('INVALID_INPUT', `${sourceName(path)} has ${found}. Give ${flag} a Polygon or a MultiPolygon.`);
}

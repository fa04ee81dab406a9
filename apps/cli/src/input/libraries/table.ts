import { extensionOf } from '@hull/io/internal';
import type { LibraryReader, OutlineReader } from './reader';

/** A format that is read through a library, which is loaded only when such a file is met. */
export interface LibraryFormat {
  /** The name in messages. In lower case, it is the value of `--input-format`. */
  readonly name: string;
  readonly extensions: readonly string[];
  /** Matches the first bytes of the file, taken as Latin-1. */
  readonly signature: RegExp;
  load(): Promise<{ read: LibraryReader }>;
  /** Set if the format holds lines and polygons, and only its own reader can tell them. */
  loadOutlines?(): Promise<{ readOutlines: OutlineReader }>;
}

export const KML: LibraryFormat = {
  name: 'KML',
  extensions: ['kml'],
  signature: /^[^<\d]{0,8}(?=<).*<kml[\s>]/s,
  load: () => import('./xml/kml'),
  loadOutlines: () => import('./xml/kml'),
};

export const LIBRARY_FORMATS: readonly LibraryFormat[] = [
  {
    name: 'glTF',
    extensions: ['gltf', 'glb'],
    signature: /^glTF.\0|^\s*\{\s*"asset"\s*:\s*\{[^{}]*"version"\s*:\s*"[12]\./,
    load: () => import('./gltf/read'),
  },
  { name: 'LAS', extensions: ['las', 'laz'], signature: /^LASF.*\0/s, load: () => import('./las/read') },
  {
    name: 'Parquet',
    extensions: ['parquet', 'geoparquet'],
    signature: /^PAR1\p{Cc}/u,
    load: () => import('./parquet/read'),
  },
  {
    name: 'Shapefile',
    extensions: ['shp'],
    signature: /^\0\0'\n/,
    load: () => import('./shapefile/read'),
    loadOutlines: () => import('./shapefile/outlines'),
  },
  {
    name: 'xlsx',
    extensions: ['xlsx', 'xlsm'],
    signature: /^PK\p{Cc}{2}.*(?:xl\/|\[Content_Types\])/su,
    load: () => import('./xlsx'),
  },
  {
    name: 'TopoJSON',
    extensions: ['topojson'],
    signature: /^[^{]{0,8}\{.*"type"\s*:\s*"Topology"/s,
    load: () => import('./topojson'),
    loadOutlines: () => import('./topojson'),
  },
  KML,
  { name: 'GPX', extensions: ['gpx'], signature: /^[^<\d]{0,8}(?=<).*<gpx[\s>]/s, load: () => import('./xml/gpx') },
];

/** Enough to see past an XML declaration and a comment. */
const SIGNATURE_BYTES = 2048;

export const flagValueOf = ({ name }: LibraryFormat): string => name.toLowerCase();

/** The format that the user names, or else that the first bytes show, or else that the extension does. */
export function libraryFormatOf(head: Uint8Array, path: string, named?: string): LibraryFormat | undefined {
  if (named !== undefined) return LIBRARY_FORMATS.find((format) => flagValueOf(format) === named);
  const opening = Buffer.from(head.subarray(0, SIGNATURE_BYTES)).toString('latin1');
  const extension = extensionOf(path);
  return (
    LIBRARY_FORMATS.find(({ signature }) => signature.test(opening)) ??
    LIBRARY_FORMATS.find(({ extensions }) => extensions.includes(extension))
  );
}

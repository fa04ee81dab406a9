import { existsSync, readFileSync } from 'node:fs';
import { PointSink, parseError, Shapes } from '@hull/io/internal';
import { InputFile } from '../input-file';
import type { LibraryReader } from '../reader';
import { Attributes } from './attributes';
import { addRecord, recordsOf } from './records';

const BATCH_COORDINATES = 2 ** 16;

/** The file with this extension that belongs to a `.shp`, if there is one. */
export function companionOf(path: string, extension: string): string | undefined {
  const stem = /^(.*\.)shp(?:\.gz)?$/i.exec(path)?.[1];
  return stem && [stem + extension, stem + extension.toUpperCase()].find((name) => existsSync(name));
}

const textOf = (path: string | undefined): string => (path ? readFileSync(path, 'latin1').trim() : '');

/** The encoding that a `.cpg` names, where it is not UTF-8 or Windows-1252, which are told apart without it. */
function encodingOf(codePage: string): string | undefined {
  const [, windows, iso] = /(?:^|\D)(125[013-8]|874)$|8859-?(\d+)$/.exec(codePage) ?? [];
  if (windows || iso) return windows ? `windows-${windows}` : `iso-8859-${iso}`;
  const number = /\d+$/.exec(codePage)?.[0] ?? codePage.toLowerCase();
  return { 866: 'ibm866', 932: 'sjis', 936: 'gbk', 949: 'euc-kr', 950: 'big5', sjis: 'sjis', gbk: 'gbk' }[number];
}

/** Streams every position of a Shapefile. The libraries for it leave out heights, or hold the whole file. */
export const read: LibraryReader = async function* (file, options) {
  if (/\.shx$/i.test(file.path)) throw parseError("The file is a Shapefile's index. Give the one that ends in .shp.");
  const sink = new PointSink(options);
  const shapes = new Shapes(sink, /^GEOG/.test(textOf(companionOf(file.path, 'prj'))));
  const tablePath = companionOf(file.path, 'dbf');
  const table = tablePath === undefined ? undefined : new InputFile(tablePath);
  try {
    const encoding = options.encoding ?? encodingOf(textOf(companionOf(file.path, 'cpg')));
    const attributes = table && new Attributes(table, encoding);
    let shape = -1;
    const place = (): string => `Shape ${shape + 1}`;
    for (const record of recordsOf(file)) {
      shape++;
      if (attributes && options.labels !== false) shapes.setProperties(attributes.propertiesOf(shape));
      if (attributes?.isDeleted(shape)) sink.leaveOut('shape', 'marked as deleted');
      else addRecord(record, shapes, place);
      if (sink.length > BATCH_COORDINATES) yield { ...sink.lend(), format: 'shapefile' };
    }
  } finally {
    table?.close();
  }
  shapes.finish();
  sink.close();
  yield { ...sink.lend(), format: 'shapefile' };
};

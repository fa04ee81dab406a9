// A Shapefile is several files with one stem. The `.shp` has the shapes, and the others say more about them.

import { existsSync, readFileSync } from 'node:fs';
import { parseError } from '@hull/io/internal';
import { InputFile } from '../input-file';
import { Attributes } from './attributes';

/** The file with this extension that belongs to a `.shp`, if there is one. */
function companionOf(path: string, extension: string): string | undefined {
  const stem = /^(.*\.)shp(?:\.gz)?$/i.exec(path)?.[1];
  return stem && [stem + extension, stem + extension.toUpperCase()].find((name) => existsSync(name));
}

function textBeside(path: string, extension: string): string {
  const companion = companionOf(path, extension);
  return companion ? readFileSync(companion, 'latin1').trim() : '';
}

const OTHER_CODE_PAGES = new Map([
  ['866', 'ibm866'],
  ['932', 'sjis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['sjis', 'sjis'],
  ['gbk', 'gbk'],
]);

/** The encoding that a `.cpg` names, where it is not UTF-8 or Windows-1252, which are told apart without it. */
function encodingOf(codePage: string): string | undefined {
  const windows = /(?:^|\D)(125[013-8]|874)$/.exec(codePage)?.[1];
  if (windows) return `windows-${windows}`;
  const iso = /8859-?(\d+)$/.exec(codePage)?.[1];
  if (iso) return `iso-8859-${iso}`;
  return OTHER_CODE_PAGES.get(/\d+$/.exec(codePage)?.[0] ?? codePage.toLowerCase());
}

/** The index has the same header as the shapes, so only its name tells it from them. */
export function refuseIndex(path: string): void {
  if (/\.shx$/i.test(path)) throw parseError("The file is a Shapefile's index. Give the one that ends in .shp.");
}

/** Whether the `.prj` says that the positions are longitudes and latitudes. */
export const isGeographic = (path: string): boolean => textBeside(path, 'prj').startsWith('GEOG');

/** The table of the shapes' properties, if there is one. The caller closes it. */
export function openAttributes(path: string, encoding?: string): Attributes | undefined {
  const table = companionOf(path, 'dbf');
  if (table === undefined) return undefined;
  return new Attributes(new InputFile(table), encoding ?? encodingOf(textBeside(path, 'cpg')));
}

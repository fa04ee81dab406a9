import { readFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { basename, parse } from 'node:path';
import { HullError } from '@hull/geom';
import { defineCommand } from '../arguments/command';
import { section } from '../arguments/flag';
import { text } from '../arguments/kinds';
import { INPUT_FLAGS } from '../input/flags';
import { type Cloud, readAll } from '../input/read-all';
import { inputPaths, sourceName } from '../input/source';
import { openDestination } from '../output/destination';
import { grouped, isTerminal, note } from '../system/terminal';
import { SPHERE_FLAGS } from './spaces/flags';
import { TOLERANCE_FLAGS } from './tolerance';
import { meshFilesOf } from './view-meshes';

const DATA_ELEMENT = '<script id="hull-data" type="application/json">';
/** A browser must hold the data as one string, and the longest has 2^29 characters. */
const MOST_COORDINATES = 2 ** 25;

function dataOf(name: string, { coordinates, dimension, labels, precision }: Cloud, more: object): string {
  if (coordinates.length > MOST_COORDINATES) {
    throw new HullError(
      'LIMIT_EXCEEDED',
      `A page holds up to ${grouped(MOST_COORDINATES)} coordinates. View the extreme points alone: hull FILE --format points | hull view -o page.html`,
    );
  }
  const bytes = Buffer.from(coordinates.buffer, coordinates.byteOffset, coordinates.byteLength);
  if (endianness() === 'BE') bytes.swap64();
  // Without a '<', no name or label can end the script element.
  return JSON.stringify({
    name,
    dimension,
    coordinates: bytes.toString('base64'),
    labels,
    precision,
    ...more,
  }).replaceAll('<', '\\u003c');
}

/** Beside the user, not beside the input, and never under the input's own name. */
function pageName([path = '-']: readonly string[]): string {
  const { name, ext } = parse(path.replace(/\.gz$/i, ''));
  return `${path === '-' ? 'points' : name}${ext.toLowerCase() === '.html' ? '.view' : ''}.html`;
}

export const command = defineCommand({
  usage: 'hull view [FLAGS] [FILE...]',
  description: [
    'Writes one HTML page that shows the points with their hull, triangulation, cells, alpha shape or colliders, ' +
      'and steps through Quickhull. It needs no server and no network.',
  ],
  flags: {
    ...SPHERE_FLAGS,
    ...INPUT_FLAGS,
    ...TOLERANCE_FLAGS,
    ...section('Output', {
      output: {
        ...text(
          'FILE',
          'Where to write the page. By default it is standard output, or NAME.html if that is a terminal',
        ),
        short: 'o',
      },
    }),
  },
  examples: ['hull view scan.ply', 'hull generate ball | hull view -o ball.html'],
  async run(flags, paths) {
    const path = flags.output ?? (isTerminal(1) ? pageName(paths) : '-');
    const destination = openDestination(path);
    const cloud = await readAll({ paths, flags, wantsLabels: true });
    const name = inputPaths(paths)
      .map((each) => basename(sourceName(each)))
      .join(', ');
    // The build puts the page beside every chunk.
    const [before, after] = readFileSync(new URL('viewer.html', import.meta.url), 'utf8').split(`${DATA_ELEMENT}null`);
    const more = { sphere: flags.sphere, tolerance: flags.tolerance, meshes: flags.columns ? [] : meshFilesOf(paths) };
    await destination.write([before, DATA_ELEMENT, dataOf(name, cloud, more), after]);
    if (path !== '-') note(`Wrote ${path}. Open it in a browser.`);
  },
});

import { readFileSync } from 'node:fs';
import { seededRandom } from '@hull/geom/internal';
import { HullError, type InputFormat, readPoints } from '@hull/io';
import { expect, it } from 'vitest';
import { bytesOf, GEOJSON, join, SAMPLES } from './reading';

const RUNS = 300;
const TOKENS = [
  ...'"\n\r,; \t#[]{}-.e0\\\0é',
  '99999999999999',
  '1e999',
  'null',
  'NaN',
  '\n\n',
  '{}',
  '[]',
  '__proto__',
  '/*',
];

function mutate(bytes: Uint8Array, below: (limit: number) => number) {
  const start = below(bytes.length);
  const end = start + below(12);
  const [before, middle, after] = [bytes.subarray(0, start), bytes.subarray(start, end), bytes.subarray(end)];
  const token = TOKENS[below(TOKENS.length)];
  const changes = [
    [before],
    [before, after],
    [before, middle, middle, after],
    [before, token, after],
    [before, token, middle, after],
    [before, Uint8Array.of(below(256)), bytes.subarray(start + 1)],
  ];
  return join(...changes[below(changes.length)]);
}

const FIXTURES = Object.entries({
  'a.vtk': 'vtk',
  'asc.pcd': 'pcd',
  'frames.xyz': 'columns',
  'hemi2.csv': 'csv',
  'own.oogl': 'off',
  'poly.wkt': 'wkt',
  'rec-aligned.npy': 'npy',
  'sq.ine': 'ine',
  'tet.node': 'node',
  'wkt2.csv': 'wkt',
}).map(([name, format]) => [name, format, readFileSync(new URL(`fixtures/${name}`, import.meta.url))]);

it.each([...SAMPLES, ['GeoJSON', 'geojson', GEOJSON], ...FIXTURES])(
  'ends in sound points or a HullError on damaged %s',
  (name, format, content) => {
    const random = seededRandom(name.length + content.length);
    const below = (limit: number) => Math.floor(random() * limit);
    const faults: string[] = [];
    for (let run = 0; run < RUNS; run++) {
      let bytes = bytesOf(content);
      for (let changes = 1 + below(4); changes > 0; changes--) bytes = mutate(bytes, below);
      const options = { format: below(2) ? (format as InputFormat) : undefined, skipInvalid: below(3) === 0 };
      try {
        const { coordinates, dimension, labels } = readPoints(bytes, options);
        const count = coordinates.length / dimension || 0;
        if (!Number.isInteger(count) || !coordinates.every(Number.isFinite) || (labels && labels.length !== count)) {
          throw new Error('unsound points');
        }
      } catch (error) {
        if (error instanceof HullError && !/undefined|^ /.test(error.message)) continue;
        faults.push(`${error} on ${JSON.stringify([Buffer.from(bytes).toString('latin1'), options])}`);
      }
    }
    expect(faults.slice(0, 3)).toEqual([]);
  },
);

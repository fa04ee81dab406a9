import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { seededRandom } from '@hull/geom/internal';
import type { ReadOptions } from '@hull/io';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { createLazPerf } from 'laz-perf';
import { describe, expect, it } from 'vitest';
import { readThroughLibrary } from '../../src/input/libraries/read';
import { libraryFormatOf } from '../../src/input/libraries/table';
import { las, laz, placeOf } from './las-writer';
import { HULL, has, inPackage, lines, sandbox } from './run';

const { path, write, hull, json, output, shell } = sandbox();
const fixture = (name: string) => inPackage(`../../packages/io/test/fixtures/${name}`);

/** Reads a file in this process, by the format that its content shows. */
async function read(name: string, options: ReadOptions = {}) {
  const format = libraryFormatOf(readFileSync(path(name)), '') ?? libraryFormatOf(new Uint8Array(0), name);
  const source = { isPlainFile: true, path: path(name) };
  const all = { rows: [] as number[][], labels: [] as string[], warnings: [] as string[], precision: '' };
  for await (const batch of readThroughLibrary(format, source, [], options)) {
    const { coordinates, dimension } = batch;
    for (let i = 0; i < coordinates.length; i += dimension) all.rows.push([...coordinates.subarray(i, i + dimension)]);
    all.labels.push(...(batch.labels ?? []));
    all.warnings.push(...batch.warnings);
    all.precision = batch.precision;
  }
  return all;
}

describe('a laser scan', () => {
  const random = seededRandom(4);
  const point = () => [0, 0, 0].map(() => Math.round((random() - 0.5) * 2 ** (26 * random())) + 0);
  const chunks = Array.from({ length: 400 }, () => Array.from({ length: 1 + Math.floor(4 * random()) }, point));
  const points = chunks.flat();

  it('is written by these tests as laz-perf reads a whole file', async () => {
    const [module, bytes] = [await createLazPerf(), laz(chunks)];
    const [input, record, reader] = [module._malloc(bytes.length), module._malloc(20), new module.LASZip()];
    module.HEAPU8.set(bytes, input);
    reader.open(input, bytes.length);
    const next = () => {
      reader.getPoint(record);
      return [...new Int32Array(module.HEAPU8.buffer, record, 3)];
    };
    expect(points.map(next)).toEqual(points);
  });

  it.each([
    ['LAS', () => las(points)],
    ['LAZ with chunks of any size', () => laz(chunks)],
    [
      'LAZ with chunks of one size',
      () =>
        laz(
          points.flatMap((_, i) => (i % 3 ? [] : [points.slice(i, i + 3)])),
          3,
        ),
    ],
  ])('is read from %s, and refused when cut short', async (_, make) => {
    write('scan.laz', make());
    expect((await read('scan.laz')).rows).toEqual(points.map(placeOf));
    write('scan.laz', make().subarray(0, 3000));
    await expect(read('scan.laz')).rejects.toThrow(/whole copy/);
  });

  it('comes through a pipe, gzipped, with a column for weights', () => {
    const corners = [
      [0, 0, 0],
      [4, 0, 0],
      [0, 4, 0],
      [0, 0, 24],
    ];
    expect(json('', gzipSync(laz([corners]))).volume).toBeCloseTo(1, 12);
    expect(json('delaunay --weights intensity', las(corners)).simplexCount).toBe(1);
  });
});

describe('Parquet', () => {
  const save = (columnData: object[]) =>
    write('a.parquet', new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 2 })));

  it('has its columns chosen as a table has, over several row groups', async () => {
    save([
      { name: 'id', data: [1n, 2n, 3n], type: 'INT64' },
      { name: 'name', data: ['a', null, 'c'], type: 'STRING' },
      { name: 'lat', data: [0.5, 2, 4], type: 'FLOAT' },
      { name: 'lon', data: [1n, 3n, 5n], type: 'INT64' },
    ]);
    const rows = [
      [1, 0.5],
      [3, 2],
      [5, 4],
    ];
    expect(await read('a.parquet')).toEqual({ rows, labels: ['a', '', 'c'], warnings: [], precision: 'float32' });
  });

  it('names the row of a missing coordinate', async () => {
    save([{ name: 'a', data: [1, 2, null], type: 'DOUBLE' }]);
    await expect(read('a.parquet')).rejects.toThrow(/Row 3 has no finite number in column a/);
  });

  it('is read or refused, in good time, whichever byte is damaged', async () => {
    save([{ name: 'x', data: [1.5, 3], type: 'DOUBLE' }]);
    const sound = readFileSync(path('a.parquet'));
    const messages = new Set<string>();
    for (let at = 4; at < sound.length; at++) {
      for (const byte of [0, sound[at] ^ 16]) {
        write('a.parquet', Buffer.from(sound).fill(byte, at, at + 1));
        await read('a.parquet').catch(({ name, message }) => {
          expect(name).toBe('HullError');
          messages.add(message);
        });
      }
    }
    expect(messages).toContain('The Parquet file is damaged in column x, from row 1 on. Get a whole copy.');
  });

  it('gives halfspaces to --clip, from a file and from a pipe alike', () => {
    save([
      { name: 'a', data: [1, -1, 0, 0], type: 'DOUBLE' },
      { name: 'b', data: [0, 0, 1, -1], type: 'DOUBLE' },
      { name: 'c', data: [-3, 0, -2, 0], type: 'DOUBLE' },
    ]);
    write('pair.txt', '0.5 0.5\n1.5 1\n');
    expect(output('voronoi pair.txt --clip a.parquet')).toMatch(/area +6\n/);
    expect(output('voronoi pair.txt --clip -', readFileSync(path('a.parquet')))).toMatch(/area +6\n/);
  });

  it('gives the positions of its geometry', async () => {
    const line = {
      type: 'LineString',
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    };
    save([
      { name: 'area', data: [7, 8], type: 'DOUBLE' },
      { name: 'geometry', data: [null, line], type: 'GEOMETRY' },
    ]);
    expect(await read('a.parquet')).toMatchObject({
      rows: line.coordinates,
      warnings: [expect.stringContaining('1 feature')],
    });
  });
});

describe.skipIf(!has('ogr2ogr'))('a file from ogr2ogr (gdal-bin)', () => {
  const PLACES = [
    [1.5, 2.25],
    [-3, 4],
    [5, -6.125],
  ];
  const convert = (name: string, from: string, ...flags: string[]) =>
    expect(spawnSync('ogr2ogr', [...flags, path(name), path(from)]).status).toBe(0);
  const collection = (geometries: unknown[]) => {
    const features = geometries.map((geometry, i) => ({
      type: 'Feature',
      properties: { name: `Köln ${i}` },
      geometry,
    }));
    return JSON.stringify({ type: 'FeatureCollection', features });
  };
  write('places.json', collection(PLACES.map((coordinates) => ({ type: 'Point', coordinates }))));

  it.each([['a.shp'], ['a.kml', '-f', 'KML'], ['b.kml', '-f', 'LIBKML'], ['a.gpx']])(
    'gives its points and names as %s',
    async (name, ...flags) => {
      convert(name, 'places.json', ...flags);
      expect(await read(name)).toMatchObject({ rows: PLACES, labels: ['Köln 0', 'Köln 1', 'Köln 2'] });
    },
  );

  it('gives outlines, with their holes and islands, to --clip, --polygon and --edges', () => {
    const square = (from: number, to: number) =>
      JSON.parse(`[[${from},${from}],[${to},${from}],[${to},${to}],[${from},${to}],[${from},${from}]]`);
    const coordinates = [[square(0, 10), square(1, 9)], [square(2, 8), square(3, 7)], [square(20, 21)]];
    write('land.json', collection([{ type: 'MultiPolygon', coordinates }]));
    convert('land.shp', 'land.json');
    write('sites.txt', '0.5 0.25\n7 7.5\n');
    for (const flags of ['voronoi sites.txt -f csv --clip', 'delaunay -f csv --polygon']) {
      expect(lines(output(`${flags} land.shp`)).length).toBe(lines(output(`${flags} land.json`)).length);
    }
    expect(output('voronoi sites.txt --clip land.shp')).toMatch(/\b57\b/);
    write('road.json', collection([{ type: 'MultiLineString', coordinates: [PLACES, square(1, 2)] }]));
    convert('road.shp', 'road.json');
    expect(json('delaunay sites.txt --edges road.shp')).toEqual(json('delaunay sites.txt --edges road.json'));
  });

  it('gives a table as a workbook', async () => {
    write('wells.csv', 'name,lat,lon\n"a ""b""",2.25,1.5\nc,4,-3\nd,-6.125,5\n');
    convert('a.xlsx', 'wells.csv', '-oo', 'AUTODETECT_TYPE=YES');
    expect(await read('a.xlsx')).toMatchObject({ rows: PLACES, labels: ['a "b"', 'c', 'd'], warnings: [] });
  });

  it('keeps the heights of polygons, and notes an empty shape', async () => {
    const ring = [
      [0, 0, 7],
      [0, 4, 8],
      [3, 0, 9],
      [0, 0, 7],
    ];
    write('roof.json', collection([null, { type: 'Polygon', coordinates: [ring] }]));
    convert('roof.shp', 'roof.json', '-a_srs', 'EPSG:32632');
    expect(await read('roof.shp')).toMatchObject({ rows: ring, warnings: ['Left out 1 feature without a position.'] });
    convert('roof.csv', 'roof.json', '-lco', 'GEOMETRY=AS_WKT');
    expect(json('roof.csv')).toMatchObject({ dimension: 3, rank: 2 });
  });
});

describe('other maps', () => {
  it("give TopoJSON's arcs, scaled and joined", async () => {
    const objects = { a: { type: 'LineString', arcs: [0], properties: { name: 'road' } } };
    const transform = { scale: [0.5, 2], translate: [10, 0] };
    write(
      'a.json',
      JSON.stringify({
        type: 'Topology',
        transform,
        objects,
        arcs: [
          [
            [2, 1],
            [2, 1],
          ],
        ],
      }),
    );
    expect(await read('a.json')).toMatchObject({
      rows: [
        [11, 2],
        [12, 4],
      ],
      labels: ['road', 'road'],
    });
  });

  it("give TopoJSON's polygons to --clip", () => {
    const arcs = '[[[0,0],[7,0],[7,3]], [[7,3],[0,3],[0,0]]]';
    write('box.json', `{"type":"Topology","objects":{"a":{"type":"Polygon","arcs":[[0,1]]}},"arcs":${arcs}}`);
    expect(output('voronoi --clip box.json', '1 1\n5 2\n')).toMatch(/\b21\b/);
  });

  it("give KML's tracks, and not its overlays", async () => {
    const overlay = '<GroundOverlay><coordinates>9,9</coordinates></GroundOverlay>';
    write(
      't.kml',
      `<kml>${overlay}<Placemark><gx:Track><gx:coord>1 2 3</gx:coord></gx:Track><name>t</name></Placemark></kml>`,
    );
    expect(await read('t.kml', { columns: 'all' })).toMatchObject({ rows: [[1, 2, 3]], labels: ['t'] });
  });

  it.each(['bad.las', 'bad.parquet', 'bad.shp', 'bad.xlsx', 'bad.topojson', 'bad.kml', 'bad.gpx'])(
    'name the format of %s',
    async (name) => {
      write(name, '1 2\n3 4\n');
      const { name: format } = libraryFormatOf(new Uint8Array(0), name);
      await expect(read(name)).rejects.toMatchObject({ code: 'PARSE_ERROR', message: expect.stringContaining(format) });
    },
  );
});

describe('the command', () => {
  it('loads no library for a plain file', () => {
    write('hooks.mjs', 'export const resolve = (name, context, next) => (console.error(name), next(name, context));');
    write('watch.mjs', "(await import('node:module')).register('./hooks.mjs', import.meta.url);");
    const packagesFor = (file: string) =>
      new Set(
        shell(`node --import ./watch.mjs ${HULL} -q ${file}`).stderr.match(
          /^(?:laz|hyparquet|read-excel|saxes|topojson)\S*/gm,
        ),
      );
    expect([packagesFor('house.csv'), packagesFor(fixture('a.kml'))]).toEqual([new Set(), new Set(['saxes'])]);
  });

  it('tells the same fault for a pipe as for a file', () => {
    expect(hull('', readFileSync(fixture('bad.csv')))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^hull: standard input: Line 3 .*\n$/),
    });
  });

  it('puts longitude first, and reads KML', () => {
    expect(
      JSON.parse(output([fixture('lat1.csv'), '-f', 'geojson'])).features[0].geometry.coordinates[0],
    ).toContainEqual([-0.1, 51.5]);
    expect(json(fixture('a.kml'))).toMatchObject({ vertices: [0, 1, 2], volume: 5 });
  });

  it("keeps cdd's inequalities and vertices apart", () => {
    expect(json(`halfspace ${fixture('sq.ine')}`).volume).toBe(6);
    expect(output(`halfspace ${fixture('sq.ine')} -f ine`)).toContain(' 4 3 integer\n 0 1 0\n');
    expect(hull(fixture('sq.ine')).stderr).toMatch(/hull halfspace/);
    expect(hull(`halfspace ${fixture('square.ext')}`).stderr).toMatch(/no halfspaces/);
  });

  it('finds the points of an .ele file beside it', () => {
    write('tet.node', readFileSync(fixture('tet.node')));
    write('tet.ele', '1 4 0\n1 1 2 3 4\n');
    expect(json('tet.ele').volume).toBeCloseTo(6.5625, 12);
  });

  it('warns when single precision flattens a solid', () => {
    expect(hull(`${fixture('utm.xyz')} -o u.stl --binary`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Single precision.*--binary/),
    });
  });

  it.skipIf(!has('assimp'))('reads the meshes that assimp writes (assimp-utils)', () => {
    output('house.csv -o house.off');
    const names = ['ply', 'plyb', 'stl', 'stlb', 'obj'];
    for (const name of names) expect(shell(`assimp export house.off house.${name} -f${name}`).status).toBe(0);
    expect(json(names.map((name) => `house.${name}`).join(' '))).toMatchObject({ volume: 240, facetCount: 16 });
  });
});

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { toRows } from '@hull/geom/internal';
import { readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { lines, sandbox, table } from './run';

const { hull, output, json, write, path } = sandbox();

const L_SHAPE = [
  [0, 0],
  [4, 0],
  [4, 2],
  [2, 2],
  [2, 4],
  [0, 4],
  [0, 0],
];
const SITES = '1 1\n3 1\n1 3\n';
const geoJson = (type, coordinates) => JSON.stringify({ type, coordinates });
const raised = L_SHAPE.map((position) => [...position, 0]);
const wkt = `POLYGON Z ((${raised.map((position) => position.join(' '))}))`;
write('l.geojson', geoJson('Polygon', [L_SHAPE]));

describe('hull voronoi --clip', () => {
  it.each([
    ['GeoJSON with altitudes', geoJson('Polygon', [raised])],
    [
      'gzipped features',
      gzipSync(
        `{"type":"FeatureCollection","features":[{"type":"Feature","geometry":${geoJson('MultiPolygon', [[raised]])}}]}`,
      ),
    ],
    ['bare coordinates', JSON.stringify([raised])],
    ['WKT in a table', `id,shape\n1,"${wkt}"\n`],
    ['KML', `<kml><Polygon><LinearRing><coordinates>${raised.join(' ')}</coordinates></LinearRing></Polygon></kml>`],
    ['a piece of KML', `<Polygon><coordinates>${raised.join(' ')}</coordinates></Polygon>`],
    [
      'KML with another in a comment',
      `<kml><!-- <Polygon><coordinates>0,0 9,0 0,9</coordinates></Polygon> -->
      <Polygon><coordinates><![CDATA[${raised.join(' ')}]]></coordinates></Polygon></kml>`,
    ],
    ['WKT in big-endian UTF-16', Buffer.from(`\ufeff${wkt}`, 'utf16le').swap16()],
  ])('cuts the cells to a polygon in %s', (_, content) => {
    write('outline', content);
    expect(json('voronoi --clip outline', SITES).cells.map((cell) => cell.volume)).toEqual([4, 4, 4]);
  });

  it('writes cells that fall into pieces, with the neighbors that they still touch', () => {
    const [near, far] = JSON.parse(output('voronoi --clip l.geojson -f geojson', '0 0\n5 5\n')).features;
    expect([near.geometry.type, far.geometry.type]).toEqual(['Polygon', 'MultiPolygon']);
    expect(far.properties).toMatchObject({ area: 1, neighbors: [0] });
    expect(lines(output('voronoi --clip l.geojson -f csv', SITES))[2]).toBe('1,3,1,true,4,3,1,0');
    expect(output('voronoi --clip l.geojson -f obj', '0 0\n').match(/^f \d+ \d+ \d+$/gm)).toHaveLength(4);
  });

  it.each([
    [geoJson('LineString', raised), 'has lines but no polygon'],
    [geoJson('MultiPoint', raised), 'has no polygon'],
    [geoJson('Polygon', [raised]).slice(0, -3), 'not valid JSON'],
    [geoJson('Polygon', raised), 'needs an x and a y'],
  ])('never takes the positions of %s for halfspaces', (content, message) => {
    write('outline', content);
    expect(hull('voronoi --clip outline', SITES)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  it('says so when a table that it takes for halfspaces looks like a ring', () => {
    write('outline', table(raised));
    expect(hull('voronoi --clip outline', SITES).stderr).toContain('If they are a ring');
  });

  it('still reads halfspaces from JSON and from standard input', () => {
    write('sites.txt', SITES);
    const rows = [
      [1, 0, -4],
      [-1, 0, 0],
      [0, 1, -2],
      [0, -1, 0],
    ];
    for (const input of [JSON.stringify(rows), `# POLYGON((0 0))\n${table(rows)}`]) {
      expect(json('voronoi sites.txt --clip -', input).cells.map((cell) => cell?.volume)).toEqual([4, 4, undefined]);
    }
  });
});

it('frames the SVG by --bounds, whatever sites lie outside', () => {
  const svg = output('voronoi --bounds 0,0,4,2 -f svg', `${SITES}900 900\n`);
  expect(svg).toContain('viewBox="0 0 800 400"');
  expect(svg.match(/<circle[^>]*/g)).toEqual(
    ['cx="200" cy="200"', 'cx="600" cy="200"'].map((place) => expect.stringContaining(place)),
  );
});

describe('hull delaunay for terrain', () => {
  const SURVEY = 'x,y,z\n0,0,10\n8,0,30\n4,1,5\n4,-1,7\n';
  write(
    'ridge.geojson',
    geoJson('LineString', [
      [0, 0],
      [8, 0],
    ]),
  );

  it.each(['obj', 'off', 'ply', 'ply --binary', 'stl', 'stl --binary', 'points', 'geojson'])(
    'keeps the heights in %s',
    (format) => {
      output(`delaunay --columns x,y --height z --edges ridge.geojson -o tin -f ${format}`, SURVEY);
      const { coordinates } = readPoints(readFileSync(path('tin')), { columns: 'all' });
      expect(new Set(toRows(coordinates, 3).map(String))).toEqual(new Set(lines(SURVEY).slice(1)));
    },
  );

  it('takes the height from the columns that it detects, and says so', () => {
    const { stdout, stderr } = hull('delaunay --height z -f oogl', SURVEY);
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('\n8 0 30\n'),
      expect.stringContaining('heights from z'),
    ]);
  });

  it('takes edges as pairs of indexes, and gives a crossing a height', () => {
    write('pairs.txt', '0 1\n2 3\n');
    expect(json('delaunay --height z --edges pairs.txt', SURVEY).heights).toEqual([10, 30, 5, 7, 13]);
    expect(output('delaunay -c x,y --edges pairs.txt', SURVEY)).toMatch(
      /of 4 points.*constrained edges +4\n +crossings added +1/s,
    );
  });

  it("gives a new position of a line its own height, or else the ground's", () => {
    write('road.wkt', 'LINESTRING Z (0 0 99, 1 0 50)\nLINESTRING (6 0, 8 0)\n');
    expect(json('delaunay --height z --edges road.wkt', SURVEY).heights).toEqual([10, 30, 5, 7, 50, 18]);
  });

  it('triangulates a polygon, alone or with inner points', () => {
    expect(json('delaunay --polygon l.geojson').simplexCount).toBe(4);
    expect(json('delaunay --polygon l.geojson -', '1 0.5\n3 3\n').simplexCount).toBe(6);
  });

  it.each([
    ['--edges ridge.geojson', 1, 'keep a third with --height'],
    ['--edges far.txt -c x,y', 1, 'Row 2 of --edges names point 4'],
    ['--edges missing.geojson', 1, 'missing.geojson'],
    ['--edges -', 2, 'cannot both come from standard input'],
    ['--edges ridge.geojson --weights z', 2, 'cannot be combined with --weights'],
  ])('says what is wrong with %s', (flags, status, message) => {
    write('far.txt', '0 1\n3 4\n');
    expect(hull(`delaunay ${flags}`, SURVEY)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});

it('hull alpha prints the radius that it chose, with all the digits that give the same shape', () => {
  const { stdout, stderr } = hull('alpha -f facets', SITES);
  const [, radius] = /--radius (\S+),/.exec(stderr);
  expect(Number(radius)).toBe(Math.SQRT2);
  expect(output(`alpha -f facets --radius ${radius}`, SITES)).toBe(stdout);
});

it.each([
  ['delaunay', /triangles +50\n/],
  ['voronoi', /vertices +25\n/],
  ['alpha -r inf', /simplices +50\n/],
])('hull %s names --tolerance for a rotated grid, and with it gives the grid', (command, expected) => {
  const grid = Array.from({ length: 36 }, (_, i) => [i % 6, Math.floor(i / 6)]);
  const rotated = table(grid.map(([x, y]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]));
  const tolerant = output(`${command} --tolerance auto`, rotated);
  expect(output(command, rotated)).toContain('--tolerance');
  expect(tolerant).toMatch(expected);
  expect(tolerant + output(command, table(grid))).not.toContain('--tolerance');
});

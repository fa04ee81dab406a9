import { convexHull, intersectHalfspaces } from '@hull/core';
import { alphaShape, delaunay, voronoi } from '@hull/delaunay';
import { OUTPUT_FORMATS, outputFormatOf, readPoints, writeResult } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { faultOf, rows, table } from './reading';
import { corners, cube, cubeRows, text } from './writing';

const square = table('0 0, 2 0, 0 2, 2 2, 1 1');

describe('writers', () => {
  it('sum a hull up for a person', () => {
    expect(text(cube(3), 'summary', { inputCount: 9, seconds: 0.25, faces: true, columns: ['a', 'b', 'c'] })).toBe(
      'Convex hull of 9 points in 3-d\n  columns   a, b, c\n  vertices  8\n  facets    12\n  faces     6\n' +
        '  volume    1\n  surface   6\n  time      0.250 s\n',
    );
    expect(text(convexHull(table('0 0, 3 4')), 'summary')).toMatch(/rank +1 \(flat\).*length +5\n/s);
    expect(text(intersectHalfspaces(table('1 0 0')), 'summary')).toMatch(/status +unbounded.*area +infinite/s);
  });

  it('list facets by their indexes in the input', () => {
    expect(text(cube(2), 'facets')).toBe('4\n1 2\n2 4\n4 3\n3 1\n');
    expect(text(delaunay(square), 'facets')).toMatch(/^4\n(\d \d \d\n){4}$/);
  });

  it.each([
    ['2 2, 3 9, 4 2', 2],
    ['2 5, 3 9', 2],
    ['3, 0', 1],
  ])("write the points %s so that they are not taken for Qhull's header", (points, dimension) => {
    const hull = convexHull(table(points));
    expect(readPoints(text(hull, 'points'))).toMatchObject({ coordinates: hull.points, dimension, warnings: [] });
  });

  it('write points that combine into the hull of all', () => {
    const shards = [square.slice(0, 3), square.slice(3)].map((shard) => text(convexHull(shard), 'points'));
    expect(convexHull(rows(shards.join(''))).volume).toBe(4);
  });

  it('write the JSON of a large result in chunks', () => {
    const hull = convexHull(Array.from({ length: 3000 }, (_, i) => [i, i * i]));
    const chunks = [...writeResult(hull, 'json')];
    expect(chunks.join('')).toBe(`${JSON.stringify(hull)}\n`);
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(100_000);
    expect(JSON.parse(text(cube(3), 'json', { faces: true })).faces).toHaveLength(6);
  });

  it('keep text as text in CSV', () => {
    const labels = ['=1+1', 'a,"b"\nc', '-x'];
    const csv = text(convexHull(table('0 0, 1 0, -0.5 1')), 'csv', { labels, columns: ['@east', 'north'] });
    expect(csv).toBe('index,label,"\'@east",north\n0,"\'=1+1",0,0\n1,"a,""b""\nc",1,0\n2,"\'-x",-0.5,1\n');
  });

  it('give each Voronoi cell a row of CSV', () => {
    const [header, open, , , , closed] = text(voronoi(square), 'csv').split('\n');
    expect(header).toBe('index,x,y,bounded,area,centroid_x,centroid_y,neighbors');
    expect([open, closed]).toEqual([
      expect.stringMatching(/^0,0,0,false,,,,/),
      expect.stringMatching(/^4,1,1,true,2,1,1,/),
    ]);
  });

  it('write every result in every format, or list the formats that suit it', () => {
    const pointSets = [1, 2, 3, 4].flatMap((dimension) =>
      [0, 1, 2, 4, 9].map((count) => ({ dimension, points: corners(dimension).slice(0, count) })),
    );
    const results = pointSets.flatMap(({ dimension, points }) => {
      const bounds = { min: Array(dimension).fill(-1), max: Array(dimension).fill(2) };
      return [
        convexHull(points, { dimension }),
        delaunay(points, { dimension }),
        voronoi(points, { dimension }),
        voronoi(points, { dimension, bounds }),
        alphaShape(points, { dimension, radius: 2 }),
        intersectHalfspaces(cubeRows(dimension).slice(0, points.length)),
      ];
    });
    const options = { faces: true, halfspaces: cubeRows(4).flat() };
    for (const result of [...results, cube(5), intersectHalfspaces(table('1 0 1, -1 0 1'))]) {
      const faults = OUTPUT_FORMATS.map((format) => faultOf(() => writeResult(result, format, options)));
      const suitable = OUTPUT_FORMATS.filter((_, position) => faults[position] === 'no fault');
      for (const fault of faults)
        expect(fault).toMatch(new RegExp(`^no fault$|^INVALID_OPTION.* one of: ${suitable.join(', ')}\\.$`));
      for (const format of suitable) expect(text(result, format, options)).not.toMatch(/NaN|undefined|Infinity/);
    }
  });

  it('say why a format does not suit', () => {
    expect(faultOf(() => writeResult(cube(3), 'svg'))).toMatch(/svg cannot hold a convex hull in 3-d/);
    expect(faultOf(() => writeResult(voronoi(square), 'geojson'))).toMatch(/the option 'bounds'/);
    expect(faultOf(() => writeResult(convexHull(table('0 0, 1 1')), 'stl'))).toMatch(/without area/);
  });

  it('refuse wrong arguments', () => {
    expect(faultOf(() => writeResult(cube(2), 'dxf' as never))).toMatch(/^INVALID_OPTION.*'geojson'/);
    expect(faultOf(() => writeResult(cube(2), 'off', { face: true } as never))).toMatch(/^INVALID_OPTION/);
    expect(faultOf(() => writeResult(cube(2), 'off', { binary: true }))).toMatch(/^INVALID_OPTION/);
    expect(faultOf(() => writeResult(square as never, 'off'))).toMatch(/^INVALID_INPUT/);
  });

  it('are found by extension, in any case', () => {
    expect(['a.b.STL', 'a.GeoJSON', 'a.xyz', 'a.txt', 'obj'].map(outputFormatOf)).toEqual([
      'stl',
      'geojson',
      'points',
      undefined,
      undefined,
    ]);
  });
});

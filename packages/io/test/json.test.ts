import { readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { fault, GEOJSON, rows, table } from './reading';

describe('JSON', () => {
  it.each([
    ['rows on lines', '[1, 2]\n[3, 4]\n'],
    ['a header row', '[["lat", "lon"], [2, 1], [4, 3]]'],
    ['labelled rows', '[["a", 1, 2], ["b", 3, 4]]'],
    ['numbers in strings', '[{"x": "1", "y": "2"}, {"x": "3.0", "y": "4"}]'],
    ['other keys', '[{"id": 7, "a": 1, "b": 2, "ok": true}, {"id": 8, "b": 4, "a": 3, "ok": false}]'],
    ['an unnamed index', '[{"": 0, "x": 1, "y": 2}, {"": 1, "x": 3, "y": 4}]'],
    ['an array in each object', '[{"mass": 9, "position": [1, 2]}, {"mass": 9, "position": [3, 4]}]'],
    ['an object in each object', '{"n": 5, "at": {"lat": 2, "lng": 1}}\n{"n": 6, "at": {"lat": 4, "lng": 3}}'],
    ['a wrapper', '{"count": 2, "result": {"faces": [[0, 1]], "vertices": [[1, 2], [3, 4]]}}'],
    ['columns', '{"y": [2, 4], "x": [1, 3]}'],
    ["pandas' columns", '{"x": {"0": 1, "1": 3}, "y": {"0": 2, "1": 4}}'],
    ["pandas' split form", '{"columns": ["y", "x"], "index": [0, 1], "data": [[2, 1], [4, 3]]}'],
    ["pandas' split form without names", '{"columns": [0, 1], "index": [0, 1], "data": [[1, 2], [3, 4]]}'],
    ['comments and trailing commas', '// it\'s "points"\n[[1, 2,], /* ] */ [3, // ]\n4],]'],
    ['brackets in strings', '[{"name": "]\\"}", "x": 1, "y": 2}, {"name": "\\\\", "x": 3, "y": 4}]'],
  ])('is read with %s', (_, text) => {
    expect(rows(text)).toEqual(table('1 2, 3 4'));
  });

  it('warns when a flat array is taken for one point', () => {
    expect(readPoints('[1, 2, 3, 4]')).toMatchObject({
      dimension: 4,
      warnings: [expect.stringContaining('one point')],
    });
  });

  it("warns when a list is taken in place of an object's own position", () => {
    const { warnings } = readPoints('{"position": [1, 2], "links": [[5, 6]]}\n{"position": [3, 4], "links": [[7, 8]]}');
    expect(warnings).toEqual([expect.stringMatching(/'links', and left out 'position'/)]);
  });

  it.each(['[null, [1, 2], [3, 4]]', '[null, {"x": 1, "y": 2}, {"x": 3, "y": 4}]', '[[9], [1, 2], [3, 4]]'])(
    'skips only the faulty first point of %s',
    (text) => {
      expect(rows(text, { skipInvalid: true })).toEqual(table('1 2, 3 4'));
      expect(fault(text)).toMatch(/point \(number 1\) with no finite number/);
    },
  );

  it('may be empty', () => {
    for (const text of ['[]', '{"points": []}', '{"columns": ["x", "y"], "data": []}']) expect(rows(text)).toEqual([]);
  });

  it.each([
    ['a missing comma', '[[1, 2],\n [3 4]]', /Line 2 has '4'/],
    ['a missing comma between rows', '[[1, 2]\n [3, 4]]', /Line 2 has '\['/],
    ['a fault deep in an object', '{"points": [\r\n[1, 2],\r\n[3, oops]]}', /Line 3 has 'oops'/],
    ['null', '{"points": [\n[1, 2],\n[3,\nnull]]}', /Line 4 .*column 2/],
    ["Python's NaN", '[[1, 2],\n[NaN, 4]]', /Line 2 .*column 1/],
    ['a null row', '[[1, 2],\nnull]', /Line 2 /],
    ['a missing key', '{"x":1,"y":2}\n\n{"x":3}\n', /Line 3 .*column y/],
    ['a longer row', '[[1, 2],\n[3, 4, 5]]', /Line 2 .*more than the 2/],
    ['a late third axis', `${'{"x":1,"y":2}\n'.repeat(300)}{"x":1,"y":2,"z":3}`, /Line 301 /],
    ['columns of unequal length', '{"x": [1, 2], "y": [3]}', /number 2.*column y/],
    ['lists of rows', '[[[1, 2], [3, 4]]]', /list of rows/],
    ['several lists', '{"a": [[1, 2]], "b": [[3, 4]]}', /several lists: a, b/],
    ['an open array', '[[1, 2],\n[3, 4]', /line 2 .*open/],
    ['an open object', '{"points": [[1, 2],\n[3, 4]', /Line 2 ends/],
    ['deep nesting', '['.repeat(100_000), /LIMIT_EXCEEDED: Line 1 nests/],
  ])('is refused for %s', (_, text, message) => {
    expect(fault(text)).toMatch(message);
  });
});

describe('GeoJSON', () => {
  it('gives every position, labelled by its feature', () => {
    expect(readPoints(GEOJSON)).toMatchObject({ format: 'geojson', labels: ['well', 'road', 'road'], warnings: [] });
    expect(rows(GEOJSON)).toEqual(table('1.5 2, 3 4, 5 6'));
  });

  it('is read from bare geometries and from features on lines', () => {
    const ring = table('0 0, 1 0, 0 1, 0 0');
    const geometries = [{ type: 'MultiPolygon', bbox: [9, 9, 9, 9], coordinates: [[ring]] }];
    expect(rows(JSON.stringify({ type: 'GeometryCollection', geometries }))).toEqual(ring);
    expect(
      rows(
        JSON.parse(GEOJSON)
          .features.map((feature) => JSON.stringify(feature))
          .join('\n'),
      ),
    ).toEqual(rows(GEOJSON));
  });

  it('leaves out altitudes with a warning, unless asked for them', () => {
    const text = '{"type": "Point", "coordinates": [1, 2, 3]}';
    expect(readPoints(text)).toMatchObject({ dimension: 2, warnings: [expect.stringContaining('altitudes')] });
    expect(rows(text, { columns: 'all' })).toEqual([[1, 2, 3]]);
  });

  it('says that a feature has no type', () => {
    expect(fault('{"type": "FeatureCollection", "features": [{"geometry": null}]}')).toMatch(/without the 'type'/);
  });

  it('names the line of a feature with a faulty place, or skips it', () => {
    const text =
      '{"type": "FeatureCollection", "features": [\n{"type": "Feature", "geometry": {"type": "Point", "coordinates": [1]}}]}';
    expect(fault(text)).toMatch(/Line 2 has a position with a coordinate that is missing/);
    expect(readPoints(text, { skipInvalid: true }).skipped).toBe(1);
  });
});

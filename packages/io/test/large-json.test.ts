import { readPointBatches, readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { bytesOf, fault } from './reading';

const COUNT = 20_000;
const points = Array.from({ length: COUNT }, (_, i) => [Math.sin(i), Math.cos(i * i), i / 7]);
const list = (item: (point: number[], index: number) => unknown) =>
  `[\n${points.map((point, i) => JSON.stringify(item(point, i))).join(',\n')}\n]`;
const ROWS = list((point) => point);
const FEATURES = list((coordinates, i) => ({
  type: 'Feature',
  properties: i > 15_000 ? { name: `]"${i}` } : null,
  geometry: { type: 'Point', coordinates },
}));
const flat = Buffer.from(Float64Array.from(points.flat()).buffer);
const isAll = (coordinates: Float64Array[]) =>
  Buffer.concat(coordinates.map(({ buffer }) => new Uint8Array(buffer))).equals(flat);

function* pieces(text: string) {
  const bytes = bytesOf(text);
  for (let start = 0; start < bytes.length; start += 9973) yield bytes.subarray(start, start + 9973);
}

describe('a large JSON object', () => {
  it.each([
    ['a FeatureCollection', `{"features": ${FEATURES}, "bbox": [0, 0, 1, 1], "type": "FeatureCollection"}`],
    ['points among other lists', `{"n": 1, // a note\n"points": ${ROWS}, "facets": ${ROWS}, "ok": true}`],
    ['a list within a wrapper', `{"result": {"data": ${list(([x, y, z]) => ({ x, y, z }))},}, "status": "done"}`],
  ])('is streamed as %s', async (_, text) => {
    const batches: Float64Array[] = [];
    for await (const { coordinates } of readPointBatches(pieces(text), { columns: 'all' })) batches.push(coordinates);
    expect(isAll(batches)).toBe(true);
    expect(batches.filter(({ length }) => length > 0).length).toBeGreaterThan(1);
  });

  it('reads as a small one does where it must be held whole', () => {
    const columns = [0, 1, 2].map((axis) => `"${'xyz'[axis]}": ${list((point) => point[axis])}`);
    for (const text of [`{${columns}}`, `{"cities": ${ROWS}}`, `{"coordinates": ${ROWS}, "type": "MultiPoint"}`])
      expect(isAll([readPoints(text, { columns: 'all' }).coordinates])).toBe(true);
  });

  describe('with one huge geometry', () => {
    const POLYGONS = `{"type": "MultiPolygon", "coordinates": [[${ROWS}, ${ROWS}], [], [${ROWS}, ${ROWS}, ${ROWS}]]}`;
    const feature = (name: string, geometry: string) =>
      `{"type": "Feature", "properties": {"name": "${name}"}, "geometry": ${geometry}}`;
    const LATE = `{"type": "Feature", "geometry": ${POLYGONS}, "properties": {"name": "late"}}`;
    // A quarter of this is less than the geometry.
    const memoryLimit = 2 ** 24;

    it.each([
      ['alone', POLYGONS, {}],
      ['in a feature', feature('a', POLYGONS), {}],
      ['in a collection', `{"type": "FeatureCollection", "features": [${feature('a', POLYGONS)}]}`, {}],
      ['before properties that are not wanted', LATE, { labels: false }],
    ])('is streamed %s', async (_, text, options) => {
      const batches: Float64Array[] = [];
      for await (const { coordinates } of readPointBatches(pieces(text), { columns: 'all', memoryLimit, ...options }))
        batches.push(coordinates);
      const all = Buffer.concat(batches.map(({ buffer }) => new Uint8Array(buffer)));
      expect(all.equals(Buffer.concat(Array(5).fill(flat)))).toBe(true);
    });

    it('labels each position by its own feature, wherever the properties stand', () => {
      const small = feature('small', '{"type": "Point", "coordinates": [1, 2]}');
      const features = [small, feature('a', POLYGONS), LATE, small];
      const { labels = [] } = readPoints(`{"type": "FeatureCollection", "features": [${features}]}`);
      const changes = labels.flatMap((label, i) => (label === labels[i - 1] ? [] : `${i} ${label}`));
      expect(changes).toEqual(['0 small', '1 a', '100001 late', '200001 small']);
    });

    it('names the line of a bad position', () => {
      const line = `{"type": "LineString", "coordinates": ${ROWS.slice(0, -2)},\n[1, null]]}`;
      expect(fault(feature('a', line))).toMatch(/Line 20002 .*a position/);
    });
  });

  it('keeps labels that start late', () => {
    const { labels = [] } = readPoints(`{"type": "FeatureCollection", "features": ${FEATURES}}`);
    expect([labels.length, labels[0], labels.at(-1)]).toEqual([COUNT, '', ']"19999']);
  });

  it.each([
    ['a bad row', `{"points": ${ROWS.slice(0, -2)},\n[1, null, 3]]}`, /Line 20002 .*column 2/],
    ['a missing comma', `{"points": ${ROWS.slice(0, -2)}\n[1, 2, 3]]}`, /Line 20002 has '\['/],
    ['its end', `{"points": ${ROWS}`, /ends at line 20002 with its object open/],
    ['a likelier list after the one that was streamed', `{"data": ${ROWS}, "points": [[1, 2]]}`, /several lists/],
  ])('is refused for %s', (_, text, message) => {
    expect(fault(text)).toMatch(message);
  });

  it('is held to the memory limit where it cannot be streamed', () => {
    const text = `{"a": ${ROWS}, "b": ${ROWS}, "c": ${ROWS}, "d": ${ROWS}, "e": ${ROWS}}`;
    expect(fault(text, { memoryLimit: 2 ** 24 })).toMatch(/^LIMIT_EXCEEDED: .*held whole.*memoryLimit/);
  });
});

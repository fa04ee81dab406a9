import { chunked, numberText, rowText } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import type { Drawing, Feature } from '../shape/drawing';

function position(ring: ArrayLike<number>, point: number, heights: Feature['heights']): string {
  return `[${rowText(ring, 2, point, 2, ',')}${heights ? `,${numberText(heights[point])}` : ''}]`;
}

function* polygon(rings: readonly ArrayLike<number>[], heights?: Feature['heights']): Generator<string> {
  for (const [number, ring] of rings.entries()) {
    yield number === 0 ? '[[' : ',[';
    for (let point = 0; 2 * point < ring.length; point++) yield `${position(ring, point, heights)},`;
    yield `${position(ring, 0, heights)}]`;
  }
  yield ']';
}

function* geometry({ pieces, heights }: Feature): Generator<string> {
  const [[outline]] = pieces;
  const type =
    outline.length === 2
      ? 'Point'
      : outline.length === 4
        ? 'LineString'
        : pieces.length > 1
          ? 'MultiPolygon'
          : 'Polygon';
  yield `{"type":"${type}","coordinates":`;
  if (type === 'Point') yield position(outline, 0, heights);
  if (type === 'LineString') yield `[${position(outline, 0, heights)},${position(outline, 1, heights)}]`;
  if (type === 'Polygon') yield* polygon(pieces[0], heights);
  if (type === 'MultiPolygon') {
    for (const [number, rings] of pieces.entries()) {
      yield number === 0 ? '[' : ',';
      yield* polygon(rings);
    }
    yield ']';
  }
  yield '}';
}

function* collection(drawing: Drawing): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const feature of drawing.features()) {
    yield `${separator}{"type":"Feature","properties":${JSON.stringify(feature.properties)},"geometry":`;
    yield* geometry(feature);
    yield '}';
    separator = ',\n';
  }
  yield '\n]}\n';
}

/** A FeatureCollection of a 2-d result, with closed rings that wind as RFC 7946 asks. */
export function writeGeoJson(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(collection(prepare(result, 'geojson', options).drawing()), '');
}

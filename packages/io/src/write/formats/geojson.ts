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

function* multiPolygon(pieces: Feature['pieces']): Generator<string> {
  for (const [number, rings] of pieces.entries()) {
    yield number === 0 ? '[' : ',';
    yield* polygon(rings);
  }
  yield ']';
}

/** The type of a feature's geometry, and the text of its coordinates. */
function geometryOf({ pieces, heights }: Feature): { type: string; coordinates: Iterable<string> } {
  const [[outline]] = pieces;
  const at = (point: number): string => position(outline, point, heights);
  const pointCount = outline.length / 2;
  if (pointCount === 1) return { type: 'Point', coordinates: [at(0)] };
  if (pointCount === 2) return { type: 'LineString', coordinates: [`[${at(0)},${at(1)}]`] };
  if (pieces.length === 1) return { type: 'Polygon', coordinates: polygon(pieces[0], heights) };
  return { type: 'MultiPolygon', coordinates: multiPolygon(pieces) };
}

function* collection(drawing: Drawing): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const feature of drawing.features()) {
    yield `${separator}{"type":"Feature","properties":${JSON.stringify(feature.properties)},"geometry":`;
    const { type, coordinates } = geometryOf(feature);
    yield `{"type":"${type}","coordinates":`;
    yield* coordinates;
    yield '}}';
    separator = ',\n';
  }
  yield '\n]}\n';
}

/** A FeatureCollection of a 2-d result, with closed rings that wind as RFC 7946 asks. */
export function writeGeoJson(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(collection(prepare(result, 'geojson', options).drawing()), '');
}

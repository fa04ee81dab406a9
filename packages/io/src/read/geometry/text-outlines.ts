import { parseError } from '../faults';
import { geoJsonOutlines } from './geojson-outlines';
import type { Outlines } from './outlines';
import { wktOutlines } from './wkt-outlines';

const GEOJSON_MARK = /"type"\s*:\s*"(?:Feature|Geometry|Topology|(?:Multi)?(?:Point|LineString|Polygon))/;
/** A table in JSON is two arrays deep. The coordinates of a Polygon are three, and those of a MultiPolygon four. */
const BARE_COORDINATES = /^\s*\[\s*\[\s*\[\s*(\[)?/;
/** RFC 8142 begins each line of a sequence with this. */
const RECORD_SEPARATOR = '\u001e';

/** One JSON value, or the list of those that have a line each. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    try {
      const lines = text.replaceAll(RECORD_SEPARATOR, '').split('\n');
      return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line));
    } catch {
      throw parseError(`It is not valid JSON: ${(cause as Error).message.replace(/\s+/g, ' ')}.`);
    }
  }
}

/** The lines and polygons in GeoJSON, its bare coordinates or WKT. Undefined for other text, such as rows of numbers. */
export function textOutlines(text: string): Outlines | undefined {
  const bare = BARE_COORDINATES.exec(text);
  if (bare) return geoJsonOutlines({ type: bare[1] ? 'MultiPolygon' : 'Polygon', coordinates: parseJson(text) });
  return GEOJSON_MARK.test(text) ? geoJsonOutlines(parseJson(text)) : wktOutlines(text);
}

import { parseError } from '@hull/io/internal';

/** An x, a y, and perhaps a height. */
export type Position = readonly number[];
export type Line = readonly Position[];

/** The lines and polygons of a file. Its lone points are left out. */
export interface Shapes {
  /** Each is an outline and then its holes. */
  readonly polygons: (readonly Line[])[];
  readonly lines: Line[];
}

/** For each type of GeoJSON, where it goes and how many arrays lie round a position. */
const GEOMETRIES: Readonly<Record<string, readonly [kind: keyof Shapes, depth: number]>> = {
  LineString: ['lines', 1],
  MultiLineString: ['lines', 2],
  Polygon: ['polygons', 2],
  MultiPolygon: ['polygons', 3],
};

const GEOJSON_MARK = /"type"\s*:\s*"(?:Feature|Geometry|Topology|(?:Multi)?(?:Point|LineString|Polygon))/;
/** A table in JSON is two arrays deep, and the coordinates of polygons are deeper. */
const NESTED_MARK = /^\s*\[\s*\[\s*\[/;
const WKT_OPENING = /\b(multi)?(polygon|linestring|point)\s*(zm|z|m)?\s*(?:\(|empty\b)/gi;
const COMMENT_LINE = /^[ \t]*#.*$/gm;

/** The shapes in GeoJSON, its bare coordinates, WKT or KML. Undefined for any other text, such as a table of numbers. */
export function parseShapes(text: string): Shapes | undefined {
  const shapes: Shapes = { polygons: [], lines: [] };
  const uncommented = text.replace(COMMENT_LINE, '');
  if (/^\s*</.test(text)) addKml(shapes, text);
  else if (NESTED_MARK.test(text)) addCoordinates(shapes, parseJson(text)[0]);
  else if (GEOJSON_MARK.test(text)) return shapesOf(parseJson(text));
  else if (uncommented.search(WKT_OPENING) >= 0) addWkt(shapes, uncommented);
  else return undefined;
  return shapes;
}

/** The shapes in GeoJSON objects. */
export function shapesOf(objects: readonly unknown[]): Shapes {
  const shapes: Shapes = { polygons: [], lines: [] };
  for (const object of objects) addGeoJson(shapes, object);
  return shapes;
}

function add(shapes: Shapes, type: string, coordinates: unknown): void {
  const [kind, depth] = GEOMETRIES[type];
  const check = (value: unknown, levels: number): void => {
    if (Array.isArray(value) && levels > 0) for (const item of value) check(item, levels - 1);
    else if (!Array.isArray(value) || value.length < 2 || !value.slice(0, 2).every(Number.isFinite)) {
      const expected = levels > 0 ? 'a list of positions' : 'an x and a y';
      throw parseError(`A ${type} has ${JSON.stringify(value)?.slice(0, 40)} where it needs ${expected}.`);
    }
  };
  check(coordinates, depth);
  for (const member of type.startsWith('Multi') ? (coordinates as unknown[]) : [coordinates]) {
    (shapes[kind] as unknown[]).push(member);
  }
}

/** One JSON value, or one on each line. */
function parseJson(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch (cause) {
    try {
      // RFC 8142 begins each line with a record separator.
      return text
        .replaceAll('\u001e', '')
        .trim()
        .split(/\s*\n\s*/)
        .map((line) => JSON.parse(line));
    } catch {
      throw parseError(`It is not valid JSON: ${(cause as Error).message.replace(/\s+/g, ' ')}.`);
    }
  }
}

function addCoordinates(shapes: Shapes, coordinates: unknown): void {
  add(shapes, Array.isArray((coordinates as unknown[][][])[0][0][0]) ? 'MultiPolygon' : 'Polygon', coordinates);
}

function addGeoJson(shapes: Shapes, object: unknown): void {
  const { type, coordinates, features, geometries, geometry } = Object(object);
  if (type === 'Topology') throw parseError('It is TopoJSON. Give its name the extension .topojson.');
  if (Object.hasOwn(GEOMETRIES, type)) add(shapes, type, coordinates);
  for (const member of [Array.isArray(object) ? object : (features ?? geometries ?? geometry ?? [])].flat()) {
    if (typeof member === 'object') addGeoJson(shapes, member);
  }
}

/** WKT nests its positions as GeoJSON does, so it is rewritten as that. It may be anywhere, such as in a table's cells. */
function addWkt(shapes: Shapes, text: string): void {
  for (const { 0: opening, 1: multi, 2: name, 3: axes, index } of text.matchAll(WKT_OPENING)) {
    if (!opening.endsWith('(') || /point/i.test(name)) continue;
    const start = index + opening.length - 1;
    let end = start + 1;
    for (let depth = 1; depth > 0 && end < text.length; end++) {
      if (text[end] === '(') depth++;
      if (text[end] === ')') depth--;
    }
    const width = /^m$/i.test(axes) ? 2 : 3;
    const json = text
      .slice(start, end)
      .replace(/[^\s(),][^(),]*/g, (position) => JSON.stringify(position.trim().split(/\s+/, width).map(Number)))
      .replaceAll('(', '[')
      .replaceAll(')', ']');
    const type = `${multi ? 'Multi' : ''}${/polygon/i.test(name) ? 'Polygon' : 'LineString'}`;
    try {
      add(shapes, type, JSON.parse(json));
    } catch {
      throw parseError(`The ${type} in line ${text.slice(0, index).split('\n').length} is not valid WKT.`);
    }
  }
}

function addKml(shapes: Shapes, text: string): void {
  for (const [, type, content] of text.matchAll(/<(?:\w+:)?(Polygon|LineString)\b(.*?)<\/(?:\w+:)?\1>/gs)) {
    const rings = Array.from(content.matchAll(/<(?:\w+:)?coordinates>([^<]*)/g), ([, list]) =>
      (list.replace(/\s*,\s*/g, ',').match(/\S+/g) ?? []).map((position) => position.split(',').map(Number)),
    );
    add(shapes, type, type === 'Polygon' ? rings : rings[0]);
  }
}

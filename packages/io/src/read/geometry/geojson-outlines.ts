import { describe } from '@hull/geom/internal';
import { parseError } from '../faults';
import { checkPosition, type Line, noOutlines, type Outlines, type Polygon } from './outlines';

function addGeometry({ polygons, lines }: Outlines, type: unknown, coordinates: unknown): void {
  const place = (): string => `A ${type}`;
  const listOf = (value: unknown): unknown[] => {
    if (Array.isArray(value)) return value;
    throw parseError(`${place()} has ${describe(value)} where it needs a list of positions. Correct it.`);
  };
  const lineOf = (value: unknown): Line => listOf(value).map((position) => checkPosition(position, place));
  const polygonOf = (value: unknown): Polygon => listOf(value).map(lineOf);

  if (type === 'LineString') lines.push(lineOf(coordinates));
  if (type === 'MultiLineString') for (const line of listOf(coordinates)) lines.push(lineOf(line));
  if (type === 'Polygon') polygons.push(polygonOf(coordinates));
  if (type === 'MultiPolygon') for (const polygon of listOf(coordinates)) polygons.push(polygonOf(polygon));
}

function addValue(outlines: Outlines, value: unknown): void {
  if (Array.isArray(value)) {
    for (const member of value) addValue(outlines, member);
  } else if (typeof value === 'object' && value !== null) {
    const { type, coordinates, features, geometries, geometry } = value as Record<string, unknown>;
    if (type === 'Topology') throw parseError('It is TopoJSON. Give its name the extension .topojson.');
    addGeometry(outlines, type, coordinates);
    addValue(outlines, features ?? geometries ?? geometry);
  }
}

/** The lines and polygons of a GeoJSON object, or of a list of such. */
export function geoJsonOutlines(value: unknown): Outlines {
  const outlines = noOutlines();
  addValue(outlines, value);
  return outlines;
}

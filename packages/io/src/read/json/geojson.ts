import { describe } from '@hull/geom/internal';
import { chooseColumns } from '../columns/choose';
import { numberFields } from '../columns/fields';
import { isLabelName } from '../columns/names';
import { parseError } from '../faults';
import type { PointSink } from '../sink';
import type { JsonPiece } from './parse';
import { isObject, numberOf, type Path, textOf } from './values';

/** For each type, the member that holds its content, and how many arrays lie round the next object or a position. */
const TYPES = new Map<unknown, readonly [member: string, depth: number]>([
  ['FeatureCollection', ['features', 1]],
  ['Feature', ['geometry', 0]],
  ['GeometryCollection', ['geometries', 1]],
  ['Point', ['coordinates', 0]],
  ['MultiPoint', ['coordinates', 1]],
  ['LineString', ['coordinates', 1]],
  ['MultiLineString', ['coordinates', 2]],
  ['Polygon', ['coordinates', 2]],
  ['MultiPolygon', ['coordinates', 3]],
]);

const ALTITUDE_WARNING =
  "Took longitude and latitude, and left out the altitudes. For 3-d, set the option 'columns' to 'all'.";

export function isGeoJson(value: unknown): boolean {
  if (!isObject(value)) return false;
  const [member] = TYPES.get(value.type) ?? [];
  return member !== undefined && member in value;
}

/** Reads every position of GeoJSON objects, in the order of the file. */
export class GeoJsonPoints {
  private readonly sink: PointSink;
  private readonly row = new Float64Array(3);
  private selected = false;
  private properties: Record<string, unknown> = {};
  private labelKey: string | undefined;

  constructor(sink: PointSink) {
    this.sink = sink;
    sink.format = 'geojson';
  }

  add(object: unknown, piece: JsonPiece, path: Path): void {
    const type = isObject(object) && TYPES.get(object.type);
    if (!type) {
      const what = isObject(object)
        ? `the type ${describe(object.type ?? null)}, which GeoJSON lacks`
        : 'no GeoJSON object';
      this.#reject(piece, path, object === null ? 'a feature without a geometry' : what);
      return;
    }
    const [member, depth] = type;
    if (member === 'geometry') this.properties = isObject(object.properties) ? object.properties : {};
    this.#descend(object[member], depth, member === 'coordinates', piece, [...path, member]);
    if (member === 'geometry') this.properties = {};
  }

  #descend(value: unknown, depth: number, toPositions: boolean, piece: JsonPiece, path: Path): void {
    if (depth === 0 && toPositions) this.#addPosition(value, piece, path);
    else if (depth === 0) this.add(value ?? null, piece, path);
    else if (!Array.isArray(value)) this.#reject(piece, path, 'no array where GeoJSON needs one');
    else
      for (const [position, item] of value.entries())
        this.#descend(item, depth - 1, toPositions, piece, [...path, position]);
  }

  #addPosition(value: unknown, piece: JsonPiece, path: Path): void {
    const { sink, row } = this;
    const position = Array.isArray(value) ? value : [];
    if (!this.selected) this.#select(position.length > 2);
    if (position.length > 2 && !sink.options.columns) sink.warn(ALTITUDE_WARNING);
    for (let axis = 0; axis < row.length; axis++) row[axis] = numberOf(position[axis], sink.options);
    if (sink.add(row)) sink.labels?.push(textOf(this.properties[this.labelKey ?? '']));
    else this.#reject(piece, path, 'a position with a coordinate that is missing or no finite number');
  }

  #select(hasAltitude: boolean): void {
    const { columns, labels = true } = this.sink.options;
    const keys = Object.keys(this.properties);
    this.labelKey =
      labels === false ? undefined : keys.find((key) => (labels === true ? isLabelName(key) : key === labels));
    if (typeof labels !== 'boolean' && this.labelKey === undefined && keys.length > 0) {
      throw parseError(`The first feature has no property '${labels}'. Give the option 'labels' one that it has.`);
    }
    const names = ['longitude', 'latitude', 'altitude'].slice(0, hasAltitude ? 3 : 2);
    const choice = chooseColumns(numberFields(names), { columns });
    this.sink.select({ ...choice, label: this.labelKey === undefined ? -1 : 0, warnings: [] });
    this.selected = true;
  }

  #reject(piece: JsonPiece, path: Path, what: string): void {
    this.sink.reject(`${this.sink.hasSkipped ? '' : piece.placeOf(path)} has ${what}.`);
  }

  finish(): void {
    if (!this.selected) this.#select(false);
  }
}

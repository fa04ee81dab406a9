import { describe } from '@hull/geom/internal';
import { listNames, namesAxes } from '../columns/names';
import { parseError } from '../faults';
import type { PointSink } from '../sink';
import { GeoJsonPoints, isGeoJson } from './geojson';
import type { JsonPiece } from './parse';
import { POINT_KEYS, Records } from './records';
import { isContainer, isObject, type Path } from './values';

/** Finds the points in each piece of a JSON file, whatever shape it has. */
export class JsonDocument {
  readonly #sink: PointSink;
  #source: Records | GeoJsonPoints | undefined;
  #outerRecords = 0;

  constructor(sink: PointSink) {
    this.#sink = sink;
  }

  add(piece: JsonPiece, outer: boolean): void {
    if (outer && isObject(piece.value) && this.#addWrapped(piece.value, piece, [])) return;
    this.#addRecord(piece.value, piece, []);
    if (outer && this.#source instanceof Records && this.#outerRecords++ === 0) this.#sink.format = 'jsonl';
  }

  #addRecord(value: unknown, piece: JsonPiece, path: Path): void {
    this.#source ??= isGeoJson(value) ? new GeoJsonPoints(this.#sink) : new Records(this.#sink);
    this.#source.add(value, piece, path);
  }

  #namesCoordinates(keys: readonly string[]): boolean {
    const { columns } = this.#sink.options;
    return namesAxes(keys) || (typeof columns === 'object' && columns.every((column) => keys.includes(`${column}`)));
  }

  /** Adds the points that an object holds, unless it is a point itself. */
  #addWrapped(object: Record<string, unknown>, piece: JsonPiece, path: Path): boolean {
    if (isGeoJson(object)) {
      this.#addRecord(object, piece, path);
      return true;
    }
    const keys = Object.keys(object);
    if (this.#namesCoordinates(keys.filter((key) => !isContainer(object[key])))) return false;
    const columns = keys.filter((key) => isContainer(object[key]) && !Object.values(object[key]).some(isContainer));
    if (this.#namesCoordinates(columns)) {
      this.#addColumns(object as Record<string, Record<string, unknown>>, columns, piece, path);
      return true;
    }
    const isList = (value: unknown, key: string): boolean =>
      Array.isArray(value) && (value.length === 0 ? POINT_KEYS.test(key) : value.some(isContainer));
    const lists = keys.filter((key) => isList(object[key], key));
    if (lists.length === 0) {
      const inner = keys.filter((key) => isObject(object[key]));
      return (
        inner.length === 1 &&
        this.#outerRecords === 0 &&
        this.#addWrapped(object[inner[0]] as typeof object, piece, [...path, inner[0]])
      );
    }
    const named = lists.includes('points') ? ['points'] : lists.filter((key) => POINT_KEYS.test(key));
    if (lists.length > 1 && named.length !== 1) {
      throw parseError(
        `${piece.placeOf(path)} holds several lists: ${listNames(lists)}. Name the one with the points 'points'.`,
      );
    }
    const key = named[0] ?? lists[0];
    if (lists.length > 1) this.#sink.warn(`Took the points from the list ${describe(key)}, and left out the others.`);
    // pandas writes the names of its rows' cells beside them.
    if (!this.#source && key === 'data' && Array.isArray(object.columns))
      this.#addRecord(object.columns.map(String), piece, path);
    for (const [position, item] of (object[key] as unknown[]).entries())
      this.#addRecord(item, piece, [...path, key, position]);
    return true;
  }

  /** Adds points that are stored by column, as arrays or as pandas' objects by index. */
  #addColumns(object: Record<string, Record<string, unknown>>, columns: string[], piece: JsonPiece, path: Path): void {
    const sizes = columns.map((key) => Object.keys(object[key]).length);
    const longest = columns[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)))];
    const rows = Object.keys(object[longest]);
    if (rows.length * columns.length > 4 * sizes.reduce((a, b) => a + b) + 1000) {
      throw parseError(
        `${piece.placeOf(path)} holds columns of very different lengths. Give each a value for every point.`,
      );
    }
    for (const row of rows) {
      const record = Object.fromEntries(columns.map((key) => [key, object[key][row]]));
      this.#addRecord(record, piece, [...path, longest, Array.isArray(object[longest]) ? Number(row) : row]);
    }
  }

  finish(): void {
    this.#source?.finish();
    if (this.#outerRecords !== 1 || this.#sink.rows !== 1) return;
    this.#sink.warn('Took the whole of the JSON for one point. For several, give an array of rows.');
  }
}

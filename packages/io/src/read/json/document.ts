import { describe } from '@hull/geom/internal';
import { namesAxes } from '../columns/axes';
import { parseError } from '../faults';
import type { PointSink } from '../sink';
import { GeoJsonPoints, isGeoJson } from './geojson';
import { isList, isOnly, likeliestLists, refuseForeignJson, severalLists } from './lists';
import type { Piece } from './parse';
import { POINT_KEYS, Records } from './records';
import { isContainer, isObject, type Path, valueAt } from './values';

const isPosition = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 1 && value.every((item) => typeof item === 'number');

/** Finds the points in each piece of a JSON file, whatever shape it has. */
export class JsonDocument {
  readonly #sink: PointSink;
  #source: Records | GeoJsonPoints | undefined;
  #outerRecords = 0;
  #hasColumnNames = false;

  constructor(sink: PointSink) {
    this.#sink = sink;
  }

  /** `outer` is false for an item of the file's outer array, which is always one record. */
  add(piece: Piece, outer: boolean): void {
    if (outer && isObject(piece.value) && this.#addWrapped(piece.value, piece, [])) return;
    this.#addRecord(piece.value, piece, []);
    if (outer && this.#source instanceof Records && this.#outerRecords++ === 0) this.#sink.format = 'jsonl';
  }

  /** Whether to stream the large list under `key`, of an object that has these members before it. */
  startList(members: Record<string, unknown>, key: string): boolean {
    refuseForeignJson(members);
    // The coordinates of GeoJSON mean nothing without its type, which may come later.
    const isKnown = key === 'features' || (POINT_KEYS.test(key) && key !== 'coordinates');
    if (!isKnown || !isOnly(likeliestLists({ ...members, [key]: [[]] }), key)) return false;
    this.#takeColumnNames(members, key);
    return true;
  }

  /** Adds a run of the items of that list. */
  addItems(piece: Piece): void {
    for (const [position, item] of (piece.value as unknown[]).entries()) this.#addRecord(item, piece, [position]);
  }

  /**
   * What takes the coordinates of a large geometry as they come, unless they must wait: for the properties that label
   * them, or because the file has held other records so far.
   */
  startCoordinates(feature: Record<string, unknown> | undefined): GeoJsonPoints | undefined {
    if (feature && !('properties' in feature) && this.#sink.options.labels !== false) return undefined;
    this.#source ??= new GeoJsonPoints(this.#sink);
    return this.#source instanceof GeoJsonPoints ? this.#source : undefined;
  }

  /** Checks, now that all of the object is known, that the list which was streamed is the one to take. */
  endList(piece: Piece, path: readonly string[]): void {
    const parent = path.slice(0, -1);
    const object = valueAt(piece.value, parent) as Record<string, unknown>;
    const key = path[path.length - 1];
    refuseForeignJson(object);
    if (isGeoJson(object) && key === 'features') return;
    const isLate = key === 'data' && Array.isArray(object.columns) && !this.#hasColumnNames;
    if (isLate) throw parseError(`${piece.placeOf([])} names its columns after its data. Put 'columns' first.`);
    if (this.#pickList(object, piece, parent) !== key) throw severalLists(object, piece, parent);
    const others = parent.some(
      (_, depth) => likeliestLists(valueAt(piece.value, path.slice(0, depth)) as typeof object).length > 0,
    );
    if (others) this.#sink.warn(`Took the points from the list ${describe(path.join('.'))}, and left out the others.`);
  }

  #addRecord(value: unknown, piece: Piece, path: Path): void {
    this.#source ??= isGeoJson(value) ? new GeoJsonPoints(this.#sink) : new Records(this.#sink);
    this.#source.add(value, piece, path);
  }

  #namesCoordinates(keys: readonly string[]): boolean {
    const { columns } = this.#sink.options;
    return namesAxes(keys) || (typeof columns === 'object' && columns.every((column) => keys.includes(`${column}`)));
  }

  /** Adds the points that an object holds, unless it is a point itself. */
  #addWrapped(object: Record<string, unknown>, piece: Piece, path: Path): boolean {
    if (isGeoJson(object)) {
      this.#addRecord(object, piece, path);
      return true;
    }
    refuseForeignJson(object);
    const keys = Object.keys(object);
    // Beside a list of points, keys such as origin_x say something about the list.
    const hasPoints = ['points', 'vertices'].some((key) => isList(object, key));
    if (!hasPoints && this.#namesCoordinates(keys.filter((key) => !isContainer(object[key])))) return false;
    const columns = keys.filter((key) => isContainer(object[key]) && !Object.values(object[key]).some(isContainer));
    if (this.#namesCoordinates(columns)) {
      this.#addColumns(object as Record<string, Record<string, unknown>>, columns, piece, path);
      return true;
    }
    const key = this.#pickList(object, piece, path);
    if (key === undefined) {
      const inner = keys.filter((key) => isObject(object[key]));
      return (
        inner.length === 1 &&
        this.#outerRecords === 0 &&
        this.#addWrapped(object[inner[0]] as typeof object, piece, [...path, inner[0]])
      );
    }
    this.#takeColumnNames(object, key);
    for (const [position, item] of (object[key] as unknown[]).entries())
      this.#addRecord(item, piece, [...path, key, position]);
    return true;
  }

  /** The key of the list that holds an object's points, if it has any list. */
  #pickList(object: Record<string, unknown>, piece: Piece, path: Path): string | undefined {
    const [key, ...rivals] = likeliestLists(object);
    if (rivals.length > 0) throw severalLists(object, piece, path);
    if (Object.keys(object).some((other) => other !== key && isList(object, other)))
      this.#sink.warn(`Took the points from the list ${describe(key)}, and left out the others.`);
    // The object may be one record of many, with a position of its own and a list of something else.
    const position = Object.keys(object).find((other) => POINT_KEYS.test(other) && isPosition(object[other]));
    if (key !== undefined && position !== undefined && !POINT_KEYS.test(key))
      this.#sink.warn(`Took the points from the list ${describe(key)}, and left out ${describe(position)}.`);
    return key;
  }

  /** pandas writes the names of its rows' cells beside them, and numbers the cells that have none. */
  #takeColumnNames({ columns }: Record<string, unknown>, key: string): void {
    this.#hasColumnNames = !this.#source && key === 'data' && Array.isArray(columns);
    if (this.#hasColumnNames) this.#source = new Records(this.#sink, columns as unknown[]);
  }

  /** Adds points that are stored by column, as arrays or as pandas' objects by index. */
  #addColumns(object: Record<string, Record<string, unknown>>, columns: string[], piece: Piece, path: Path): void {
    const keysOf = (key: string): readonly unknown[] =>
      Array.isArray(object[key]) ? object[key] : Object.keys(object[key]);
    const sizes = columns.map((key) => keysOf(key).length);
    const longest = columns[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)))];
    const rows = keysOf(longest);
    if (rows.length * columns.length > 4 * sizes.reduce((a, b) => a + b) + 1000) {
      throw parseError(
        `${piece.placeOf(path)} holds columns of very different lengths. Give each a value for every point.`,
      );
    }
    for (let position = 0; position < rows.length; position++) {
      const row = Array.isArray(object[longest]) ? position : `${rows[position]}`;
      const record = Object.fromEntries(columns.map((key) => [key, object[key][row]]));
      this.#addRecord(record, piece, [...path, longest, row]);
    }
  }

  finish(): void {
    this.#source?.finish();
    if (this.#outerRecords !== 1 || this.#sink.rows !== 1) return;
    this.#sink.warn('Took the whole of the JSON for one point. For several, give an array of rows.');
  }
}

import { describe } from '@hull/geom/internal';
import { Shapes } from '../geometry/shapes';
import type { PointSink } from '../sink';
import type { Piece } from './parse';
import { isObject, numberOf, type Path } from './values';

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

type Source = Pick<Piece, 'placeOf'>;

/** Stands in a geometry for coordinates that were streamed, and so have been read already. */
export const STREAMED: unique symbol = Symbol('streamed');

/** How many arrays lie around each position of a geometry; 0 for any other object. */
export function depthOfPositions({ type }: Record<string, unknown>): number {
  const [member, depth = 0] = TYPES.get(type) ?? [];
  return member === 'coordinates' ? depth : 0;
}

export function isGeoJson(value: unknown): boolean {
  if (!isObject(value)) return false;
  const [member] = TYPES.get(value.type) ?? [];
  return member !== undefined && (member in value || (value.type === 'Feature' && 'properties' in value));
}

/** Reads every position of GeoJSON objects, in the order of the file. */
export class GeoJsonPoints {
  readonly #sink: PointSink;
  readonly #shapes: Shapes;
  readonly #position = new Float64Array(3);
  /** The way from the source to the value in hand. */
  #path: (string | number)[] = [];
  #source: Source | undefined;
  readonly #place = (): string => this.#source?.placeOf(this.#path) ?? '';

  constructor(sink: PointSink) {
    this.#sink = sink;
    this.#shapes = new Shapes(sink, true);
    sink.format = 'geojson';
  }

  add(object: unknown, source: Source, path: Path): void {
    this.#source = source;
    this.#path = [...path];
    this.#addObject(object);
  }

  /** Adds some of the coordinates of a large geometry, whose positions lie within `depth` arrays. */
  addCoordinates(piece: Piece, depth: number, feature: Record<string, unknown> = {}): void {
    this.#source = piece;
    this.#path = [];
    this.#shapes.setProperties(propertiesOf(feature));
    this.#descend(piece.value, depth, true);
  }

  #addObject(object: unknown): void {
    const shapes = this.#shapes;
    const type = isObject(object) && TYPES.get(object.type);
    if (object === null || object === undefined) {
      shapes.addEmpty();
    } else if (!type) {
      shapes.reject(this.#place, describeStranger(object));
    } else {
      const [member, depth] = type;
      const isFeature = member === 'geometry';
      if (isFeature && this.#sink.options.labels !== false) shapes.setProperties(propertiesOf(object));
      this.#path.push(member);
      if (member !== 'features' && isEmpty(object[member])) shapes.addEmpty();
      else if (object[member] !== STREAMED) this.#descend(object[member], depth, member === 'coordinates');
      this.#path.pop();
      if (isFeature) shapes.setProperties({});
    }
  }

  #descend(value: unknown, depth: number, toPositions: boolean): void {
    if (depth === 0 && toPositions) this.#addPosition(value);
    else if (depth === 0) this.#addObject(value);
    else if (!Array.isArray(value)) this.#shapes.reject(this.#place, 'no array where GeoJSON needs one');
    else {
      for (let item = 0; item < value.length; item++) {
        this.#path.push(item);
        this.#descend(value[item], depth - 1, toPositions);
        this.#path.pop();
      }
    }
  }

  #addPosition(value: unknown): void {
    const numbers = Array.isArray(value) ? value : [];
    const width = Math.min(numbers.length, 3);
    for (let axis = 0; axis < width; axis++) this.#position[axis] = numberOf(numbers[axis], this.#sink.options);
    this.#shapes.add(this.#position, width, this.#place);
  }

  finish(): void {
    this.#shapes.finish();
  }
}

/** What is wrong with a value that stands where an object of GeoJSON belongs. */
function describeStranger(value: unknown): string {
  if (!isObject(value)) return 'no GeoJSON object';
  if (value.type === undefined) return "an object without the 'type' that GeoJSON needs";
  return `the type ${describe(value.type)}, which GeoJSON lacks`;
}

/** A feature's `id` stands beside its properties, and can label it as they can. */
function propertiesOf({ id, properties }: Record<string, unknown>): Record<string, unknown> {
  const own = isObject(properties) ? properties : {};
  return id === undefined ? own : { id, ...own };
}

/** Writers give an empty geometry as null, or as arrays with nothing in them. */
const isEmpty = (content: unknown): boolean => content === null || (Array.isArray(content) && content.every(isNothing));

const isNothing = (item: unknown): boolean => Array.isArray(item) && item.every(isNothing);

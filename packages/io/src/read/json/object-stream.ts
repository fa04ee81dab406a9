import { COMMA, QUOTE } from '../text/ascii';
import type { JsonDocument } from './document';
import { CLOSE_OBJECT, OPEN_ARRAY, OPEN_OBJECT, skipSpacing, valueEnd } from './extent';
import { depthOfPositions, STREAMED } from './geojson';
import { isLargeValue, ListStream, type Nested, type PieceParser, unexpected } from './list-stream';

const COLON = 58;

/** An object that is open, with its members so far. */
interface OpenObject {
  readonly members: Record<string, unknown>;
  key: string;
}

/**
 * Reads an object that is too large to hold. Its list of points, features or GeoJSON coordinates goes to the document a
 * run of items at a time, and large lists after that one are passed over. All else is kept, for the document to judge
 * at the end.
 */
export class ObjectStream {
  /** The outermost object, without the content of the lists that were streamed or passed over. */
  readonly members: Record<string, unknown> = Object.create(null);
  /** The keys that lead to the list that was streamed, if one was. */
  listPath: string[] | undefined;
  #keptBytes = 0;
  readonly #document: JsonDocument;
  readonly #parse: PieceParser;
  readonly #open: OpenObject[] = [{ members: this.members, key: '' }];
  #expected: 'key' | 'colon' | 'value' | 'comma' = 'key';
  /** The large list that is being read. */
  #list: ListStream | undefined;
  /** False for a feature or a geometry, whose other lists hold no points. */
  #mayHoldList = true;

  constructor(document: JsonDocument, parse: PieceParser) {
    this.#document = document;
    this.#parse = parse;
  }

  /** The bytes of all the values that are kept. */
  get keptBytes(): number {
    return this.#keptBytes + (this.#list?.keptBytes ?? 0);
  }

  get isClosed(): boolean {
    return this.#open.length === 0;
  }

  /** Reads one mark, key, value or run of items, and returns its end; -1 if that takes more bytes. */
  step(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    if (this.#list) {
      const end = this.#list.step(bytes, start, line, last);
      if (this.#list.isClosed) this.#list = undefined;
      return end;
    }
    const byte = bytes[start];
    const expected = this.#expected;
    const object = this.#open[this.#open.length - 1];
    if (expected === 'value') return this.#readValue(bytes, start, line, last);
    if (expected === 'key' && byte === QUOTE) {
      const end = valueEnd(bytes, start, line);
      if (end < 0) return -1;
      object.key = `${this.#parse(bytes.subarray(start, end), line).value}`;
      this.#expected = 'colon';
      return end;
    }
    if (expected === 'colon' && byte === COLON) {
      this.#expected = 'value';
    } else if (expected === 'comma' && byte === COMMA) {
      this.#expected = 'key';
    } else if (expected !== 'colon' && byte === CLOSE_OBJECT) {
      this.#open.pop();
      this.#expected = 'comma';
    } else {
      throw unexpected(byte, expected, line);
    }
    return start + 1;
  }

  #readValue(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    const { members, key } = this.#open[this.#open.length - 1];
    const isLarge = isLargeValue(bytes, start, line, last);
    if (isLarge === undefined) return -1;
    if (isLarge && bytes[start] === OPEN_OBJECT) {
      const inner = Object.create(null);
      members[key] = inner;
      this.#open.push({ members: inner, key: '' });
      this.#expected = 'key';
      return start + 1;
    }
    const isLargeList = isLarge && bytes[start] === OPEN_ARRAY;
    if (isLargeList && (this.#openCoordinates() || this.#openList(bytes[skipSpacing(bytes, start + 1)]))) {
      this.#expected = 'comma';
      return start + 1;
    }
    const end = valueEnd(bytes, start, line);
    if (end < 0) return -1;
    members[key] = this.#parse(bytes.subarray(start, end), line).value;
    this.#keptBytes += end - start;
    this.#expected = 'comma';
    return end;
  }

  /** Starts on a large list whose first item begins with the byte `first`, unless it must be held whole. */
  #openList(first: number): boolean {
    const { members, key } = this.#open[this.#open.length - 1];
    const holdsRecords = first === OPEN_ARRAY || first === OPEN_OBJECT;
    if (this.listPath) {
      this.#list = new ListStream(this.#parse, 1);
    } else if (this.#mayHoldList && holdsRecords && this.#document.startList(members, key)) {
      const openItem = key === 'features' ? (line: number) => this.#openFeature(line) : undefined;
      this.#list = new ListStream(this.#parse, 1, (piece) => this.#document.addItems(piece), openItem);
    } else {
      return false;
    }
    this.listPath ??= this.#open.map((object) => object.key);
    // What stands for the list shows whether it could have held points.
    members[key] = holdsRecords ? [[]] : [0];
    return true;
  }

  /** Starts on the large coordinates of a geometry that is this object or its feature's, if their type is known. */
  #openCoordinates(): boolean {
    const [outer, inner, deeper] = this.#open;
    const isFeature = inner && !deeper && outer.members.type === 'Feature' && outer.key === 'geometry';
    const { members, key } = isFeature ? inner : outer;
    const depth = key === 'coordinates' && (isFeature || !inner) && !this.listPath ? depthOfPositions(members) : 0;
    const feature = isFeature ? outer.members : undefined;
    const points = depth > 0 && this.#document.startCoordinates(feature);
    if (!points) return false;
    members[key] = STREAMED;
    this.#mayHoldList = false;
    this.#list = new ListStream(this.#parse, depth, (piece, levels) => points.addCoordinates(piece, levels, feature));
    return true;
  }

  /** A large item of a list of features is streamed in its turn. */
  #openFeature(line: number): Nested {
    const stream = new ObjectStream(this.#document, this.#parse);
    stream.#mayHoldList = false;
    const piece = { value: [stream.members], placeOf: () => `The feature at line ${line}` };
    return { stream, onClose: () => this.#document.addItems(piece) };
  }
}

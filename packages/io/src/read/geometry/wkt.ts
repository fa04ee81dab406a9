import { describe } from '@hull/geom/internal';
import { parseError } from '../faults';
import type { PointSink } from '../sink';
import { LineReader } from '../text/line-reader';
import { COMMENT } from '../text/sample';
import { Shapes } from './shapes';

const STRAIGHT = '(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|LINEARRING|TRIANGLE|TIN|POLYHEDRALSURFACE';
const CURVED = 'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE';
export const WKT_TYPES: string = `${STRAIGHT}|${CURVED}`;

/** The start of a geometry in well-known text, or in PostGIS's extension of it. */
export const WKT_START = /* @__PURE__ */ new RegExp(
  `^\\s*(?:SRID=\\d+;\\s*)?(?:${WKT_TYPES})\\s*(?:ZM?|M)?\\s*(?:\\(\\s*(?:$|[(\\d.+-]|[a-z]{3})|EMPTY\\b)`,
  'i',
);
const TYPE = /* @__PURE__ */ new RegExp(`^(${WKT_TYPES})?(ZM?|M)?$`);
/** x, y, z and a measure. */
const MOST_NUMBERS = 4;

/** Is told what a {@link WktParser} finds. */
export interface WktTarget {
  /** Takes the first `width` numbers of a position, which the next one overwrites. */
  add(position: Float64Array, width: number, place: () => string): void;
  /** Counts a whole geometry that is `EMPTY`. */
  addEmpty(): void;
  /** A parenthesis opens. `type` is the name before it, in capitals, if it has one. */
  open?(type: string | undefined): void;
  close?(): void;
}

/** Finds the positions in well-known text, which is fed to it a line or a cell at a time. */
export class WktParser {
  readonly #target: WktTarget;
  readonly #position = new Float64Array(MOST_NUMBERS);
  /** How many numbers the current position has so far. */
  #width = 0;
  #depth = 0;
  /** Whether a third number is a measure along a line, and no height. */
  #isMeasured = false;
  /** The type that has been named and still awaits its parenthesis. */
  #type: string | undefined;

  constructor(target: WktTarget) {
    this.#target = target;
  }

  /** Whether the text so far ends with a whole geometry. */
  get isWhole(): boolean {
    return this.#depth === 0 && this.#type === undefined;
  }

  feed(text: string, line: number): void {
    const place = (): string => `Line ${line}`;
    for (const [token] of text.replaceAll('\u2212', '-').matchAll(/[(),;]|[^\s(),;\p{Cc}]+/gu)) {
      if (/^[+-]?[.\d]/.test(token) && this.#hasRoomForNumber) {
        this.#position[this.#width++] = Number(token);
      } else if (token === '(' && this.#width === 0 && !this.isWhole) {
        this.#target.open?.(this.#type);
        this.#type = undefined;
        this.#depth++;
      } else if (token === ')' && this.#depth > 0) {
        this.#endPosition(place);
        this.#target.close?.();
        this.#depth--;
      } else if (token === ',' || (token === ';' && this.#depth === 0)) {
        this.#endPosition(place);
      } else {
        this.#takeWord(token, line);
      }
    }
  }

  get #hasRoomForNumber(): boolean {
    return this.#depth > 0 && this.#width < MOST_NUMBERS;
  }

  #endPosition(place: () => string): void {
    const width = this.#isMeasured ? Math.min(this.#width, 2) : this.#width;
    if (width > 0) this.#target.add(this.#position, width, place);
    this.#width = 0;
  }

  #takeWord(token: string, line: number): void {
    const word = token.toUpperCase();
    if (word.startsWith('CIRCULARSTRING')) {
      throw parseError(`Line ${line} has an arc, which bulges past its points. Convert the WKT to straight lines.`);
    }
    // The letters Z and M may be joined to the type, or be a word of their own.
    const [, type, letters] = (this.#width === 0 && TYPE.exec(word)) || [];
    if (type || letters) {
      // The members of a collection keep its kind of coordinates.
      if (letters || this.#depth === 0) this.#isMeasured = letters === 'M';
      this.#type = type ?? this.#type;
    } else if (word === 'EMPTY') {
      if (this.#depth === 0) this.#target.addEmpty();
      this.#type = undefined;
    } else if (/^[+-]?(?:NAN|INF)/.test(word) && this.#hasRoomForNumber) {
      this.#position[this.#width++] = Number.NaN;
    } else if (!/^SRID=\d+$/.test(word)) {
      throw parseError(`Line ${line} has ${describe(token)}, which does not belong at that place in WKT. Correct it.`);
    }
  }
}

/** Reads a file of geometries in well-known text, one after another. */
export class WktReader extends LineReader {
  readonly #shapes: Shapes;
  readonly #parser: WktParser;

  constructor(sink: PointSink) {
    super(sink);
    this.#shapes = new Shapes(sink, false);
    this.#parser = new WktParser(this.#shapes);
  }

  protected readLine(): boolean {
    const line = this.text.rest();
    if (!COMMENT.test(line)) this.#parser.feed(line, this.text.line);
    return true;
  }

  finish(): void {
    if (!this.#parser.isWhole) throw parseError('The file ends within a geometry of WKT. Get a whole copy.');
    this.#shapes.finish();
  }
}

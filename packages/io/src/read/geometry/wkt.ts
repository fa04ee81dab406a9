import { describe } from '@hull/geom/internal';
import { parseError } from '../faults';
import type { PointSink } from '../sink';
import { LineReader } from '../text/line-reader';
import { COMMENT } from '../text/sample';
import { Shapes } from './shapes';

const STRAIGHT = '(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|LINEARRING|TRIANGLE|TIN|POLYHEDRALSURFACE';
const CURVED = 'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE';

/** The start of a geometry in well-known text, or in PostGIS's extension of it. */
export const WKT_START = /* @__PURE__ */ new RegExp(
  `^\\s*(?:SRID=\\d+;\\s*)?(?:${STRAIGHT}|${CURVED})\\s*(?:ZM?|M)?\\s*(?:\\(\\s*(?:$|[(\\d.+-]|[a-z]{3})|EMPTY\\b)`,
  'i',
);
const TYPE = /* @__PURE__ */ new RegExp(`^(?:${STRAIGHT}|${CURVED})?(ZM?|M)?$`);

/** Finds the positions in well-known text, which is fed to it a line or a cell at a time. */
export class WktParser {
  readonly #shapes: Shapes;
  readonly #position = new Float64Array(4);
  #width = 0;
  #depth = 0;
  /** Whether a third number is a measure along a line, and no height. */
  #isMeasured = false;
  #hasType = false;

  constructor(shapes: Shapes) {
    this.#shapes = shapes;
  }

  /** Whether the text so far ends with a whole geometry. */
  get isWhole(): boolean {
    return this.#depth === 0 && !this.#hasType;
  }

  feed(text: string, line: number): void {
    const place = (): string => `Line ${line}`;
    for (const [token] of text.matchAll(/[(),;]|[^\s(),;\p{Cc}]+/gu)) {
      if (/^[+-]?[.\d]/.test(token) && this.#depth > 0 && this.#width < 4) {
        this.#position[this.#width++] = Number(token);
      } else if (token === '(' && this.#width === 0 && (this.#hasType || this.#depth > 0)) {
        this.#depth++;
        this.#hasType = false;
      } else if (token === ',' || (token === ')' && this.#depth > 0) || (token === ';' && this.#depth === 0)) {
        const width = this.#isMeasured ? Math.min(this.#width, 2) : this.#width;
        if (width > 0) this.#shapes.add(this.#position, width, place);
        this.#width = 0;
        if (token === ')') this.#depth--;
      } else {
        this.#takeWord(token, line);
      }
    }
  }

  #takeWord(token: string, line: number): void {
    const word = token.toUpperCase();
    const type = this.#width === 0 ? TYPE.exec(word) : null;
    if (word.startsWith('CIRCULARSTRING')) {
      throw parseError(`Line ${line} has an arc, which bulges past its points. Convert the WKT to straight lines.`);
    }
    if (type) {
      // The members of a collection keep its kind of coordinates.
      if (type[1] || this.#depth === 0) this.#isMeasured = type[1] === 'M';
      this.#hasType = true;
    } else if (word === 'EMPTY') {
      if (this.#depth === 0) this.#shapes.addEmpty();
      this.#hasType = false;
    } else if (/^[+-]?(?:NAN|INF)/.test(word) && this.#depth > 0 && this.#width < 4) {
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
    if (!COMMENT.test(line)) this.#parser.feed(line.replaceAll('\u2212', '-'), this.text.line);
    return true;
  }

  finish(): void {
    if (!this.#parser.isWhole) throw parseError('The file ends within a geometry of WKT. Get a whole copy.');
    this.#shapes.finish();
  }
}

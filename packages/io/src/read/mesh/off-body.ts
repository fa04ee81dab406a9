import { parseError } from '../faults';
import type { PointSink } from '../sink';
import type { Cursor } from '../text/cursor';
import type { OffHeader } from './off-layout';
import { readVertex } from './vertices';

const CLOSE_BRACE = 125;

/** The vertices and faces of one OFF object. The faces are only checked, which shows that the counts are right. */
export class OffBody {
  readonly header: OffHeader;
  /** Whether lines break anywhere. Otherwise each holds one vertex or face. */
  readonly isFree: boolean;
  /** How many are read. */
  vertices = 0;
  faces = 0;
  readonly #sink: PointSink;
  readonly #row: Float64Array;
  readonly #number = new Float64Array(1);
  /** Numbers of the vertex in hand that are read, and corners of the face in hand that are not. */
  #filled = 0;
  #cornersLeft = 0;

  constructor(sink: PointSink, header: OffHeader, isFree: boolean) {
    this.#sink = sink;
    this.header = header;
    this.isFree = isFree;
    this.#row = new Float64Array(isFree ? header.width : header.dimension);
  }

  get isWhole(): boolean {
    return this.vertices === this.header.vertices && this.faces === this.header.faces;
  }

  /** Reads one vertex or face, or as much of it as the line has. */
  read(text: Cursor): void {
    if (this.vertices === this.header.vertices) {
      this.#readFace(text);
    } else if (this.isFree) {
      this.#filled = text.numbers(this.#row, this.#row.length, this.#filled);
      if (this.#filled < this.#row.length) return;
      this.#filled = 0;
      this.vertices++;
      if (!this.#sink.add(this.#row)) this.#sink.rejectRow(this.#row, `Line ${text.line}`);
    } else {
      readVertex(text, this.#sink, this.#row);
      this.vertices++;
      skipColor(text);
    }
  }

  #readFace(text: Cursor): void {
    if (this.#cornersLeft === 0) {
      this.#cornersLeft = this.#readWholeNumber(text);
      if (this.isFree && this.#cornersLeft === 0) throw this.noFace(text.line);
    }
    for (; this.#cornersLeft > 0; this.#cornersLeft--) {
      if (this.isFree && text.isSpent()) return;
      const corner = this.#readWholeNumber(text);
      if (this.isFree && corner >= this.vertices) throw this.noFace(text.line);
    }
    this.faces++;
    if (!this.isFree || this.isWhole || !this.#startsFace(text)) skipColor(text);
  }

  #readWholeNumber(text: Cursor): number {
    const number = this.#number;
    // A brace may close the object right after its last number.
    if (!text.plainNumber(number, 0, CLOSE_BRACE) && text.numbers(number, 1) < 1) throw this.noFace(text.line);
    if (!Number.isInteger(number[0]) || number[0] < 0) throw this.noFace(text.line);
    return number[0];
  }

  /** Whether what follows a face on its line is another one, and not its color of up to four numbers. */
  #startsFace(text: Cursor): boolean {
    const { position } = text;
    const ahead = new Float64Array(5);
    const count = text.numbers(ahead, ahead.length);
    text.position = position;
    return count === ahead.length || (count === 4 && ahead[0] === 3);
  }

  noFace(line: number): Error {
    const { faces, vertices } = this.header;
    return parseError(
      `Line ${line} is not one of the ${faces} faces that should follow ${vertices} vertices. ` +
        'Correct it, or the counts in the header.',
    );
  }
}

/** Moves to the end of the line, or to a brace that closes the object there. */
function skipColor(text: Cursor): void {
  while (!text.atLineEnd() && text.peek() !== CLOSE_BRACE) text.position++;
}

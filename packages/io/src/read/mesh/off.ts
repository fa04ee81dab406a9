import { MAX_DIMENSION } from '@hull/geom/internal';
import { checkCount, cutShort, limitError, parseError } from '../faults';
import { wordsOf } from '../text/cursor';
import { chooseAxes, VertexReader } from './vertex-reader';

/** Some writers leave no blank between the keyword and the first count. */
export const OFF_KEYWORD = /^\s*(?:ST)?C?N?(4?)(n?)OFF(?=[\s\d#]|$)/;

/** Reads the vertices of the Object File Format, and checks that its faces are all there. */
export class OffReader extends VertexReader {
  /** The dimension, the counts of vertices and faces, and the unused count of edges, as far as they are read. */
  private readonly header: number[] = [];
  private started = false;
  private extraAxes = 0;
  private row: Float64Array | undefined;
  private readonly scratch = new Float64Array(1);
  private faces = 0;

  protected readLine(): boolean {
    const { text, sink, header, row } = this;
    if (text.isSpent()) return true;
    if (!row) this.#readHeader(text.rest());
    else if (sink.rows < header[1]) this.readVertex(row);
    else if (this.faces++ >= header[2] || !this.#isFace()) {
      throw parseError(
        `Line ${text.line} is not one of the ${header[2]} faces that should follow ${header[1]} vertices. ` +
          'Correct it, or the counts in the header.',
      );
    }
    return true;
  }

  #isFace(): boolean {
    const { text, scratch } = this;
    if (text.numbers(scratch, 1) < 1 || !Number.isInteger(scratch[0]) || scratch[0] < 0) return false;
    for (let left = scratch[0]; left > 0; left--) if (text.numbers(scratch, 1) < 1) return false;
    return true;
  }

  #readHeader(line: string): void {
    const { header } = this;
    const place = `Line ${this.text.line}`;
    const keyword = this.started ? null : OFF_KEYWORD.exec(line);
    if (!this.started && !keyword?.[2]) header.push(3);
    if (keyword?.[1]) this.extraAxes = 1;
    this.started = true;
    for (const word of wordsOf(line.slice(keyword?.[0].length))) {
      if (word === 'BINARY') throw parseError(`${place} declares binary OFF, which cannot be read. Save it as text.`);
      if (!/^\d+$/.test(word) || header.length === 4) {
        throw parseError(`${place} should hold the counts of vertices, faces and edges, and nothing else. Correct it.`);
      }
      header.push(checkCount(Number(word), header.length === 1 ? 'vertices' : 'items', place));
    }
    if (header.length < 3) return;
    const dimension = header[0] + this.extraAxes;
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw limitError(`${place} declares dimension ${dimension}, which must be from 1 to ${MAX_DIMENSION}.`);
    }
    this.row = new Float64Array(dimension);
    this.sink.select(chooseAxes(dimension, this.sink.options));
  }

  finish(): void {
    const [, vertices, faces] = this.header;
    if (!this.row) throw parseError('The file ends within its OFF header. Get a whole copy.');
    if (this.sink.rows < vertices) throw cutShort(this.sink.rows, vertices, 'vertices');
    if (this.faces < faces) throw cutShort(this.faces, faces, 'faces');
  }
}

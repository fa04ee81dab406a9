import { describe, MAX_DIMENSION } from '@hull/geom/internal';
import { checkCount, cutShort, limitError, parseError } from '../faults';
import type { PointSink } from '../sink';
import { LineReader } from '../text/line-reader';
import type { Sample } from '../text/sample';
import { OffBody } from './off-body';
import { breaksLinesFreely, OFF_KEYWORD } from './off-layout';
import { chooseAxes } from './vertices';

/** Reads the vertices of the Object File Format, alone or as the objects of Geomview's OOGL. */
export class OffReader extends LineReader {
  readonly #sample: Sample;
  #keyword: RegExpExecArray | null = null;
  /** The dimension, the counts of vertices and faces, and the unused count of edges, as far as they are read. */
  #counts: number[] | undefined;
  #body: OffBody | undefined;
  #dimension = 0;
  /** How many braces are open, and how many were when an appearance began that is being passed over. */
  #depth = 0;
  #appearanceDepth: number | undefined;
  #isWrapped = false;

  constructor(sink: PointSink, sample: Sample) {
    super(sink);
    this.#sample = sample;
  }

  protected readLine(): boolean {
    const { text } = this;
    while (!text.isSpent()) {
      if (this.#body && !this.#body.isWhole) this.#body.read(text);
      else if (this.#counts) this.#readCounts(this.#counts, text.word());
      else this.#readWrapping(text.word());
    }
    return true;
  }

  /** Takes a word that lies outside any object: a keyword, or the braces, lists and appearances of OOGL. */
  #readWrapping(word: string): void {
    const { line } = this.text;
    for (const part of word.match(/[{}]|[^{}]+/g) ?? []) {
      if (part === '{') this.#depth++;
      if (part === '}' && --this.#depth === this.#appearanceDepth) this.#appearanceDepth = undefined;
      if (part === 'appearance') this.#appearanceDepth = this.#depth;
      const isWrapping = /^(?:[{}=]|LIST)$/.test(part) || this.#appearanceDepth !== undefined;
      this.#isWrapped ||= isWrapping;
      if (isWrapping) continue;
      this.#keyword = OFF_KEYWORD.exec(part);
      if (this.#keyword || (!this.#body && !this.#isWrapped)) this.#startObject(part);
      else if (this.#body && !/^[a-z]/i.test(part)) throw this.#body.noFace(line);
      else throw parseError(`Line ${line} has ${describe(part)}, and of Geomview's objects only OFF can be read.`);
    }
  }

  #startObject(word: string): void {
    const keyword = this.#keyword;
    // Qhull writes the dimension alone on a line, in place of the keyword.
    const statesDimension = keyword ? keyword.groups?.anyDimension : this.text.isSpent();
    const counts = statesDimension ? [] : [3];
    this.#counts = counts;
    const rest = word.slice(keyword?.[0].length);
    if (rest !== '') this.#readCounts(counts, rest);
  }

  #readCounts(counts: number[], first: string): void {
    const { text } = this;
    const place = `Line ${text.line}`;
    const before = counts.length;
    for (let word = first; word !== ''; word = counts.length < 4 ? text.word() : '') {
      if (word === 'BINARY') throw parseError(`${place} declares binary OFF, which cannot be read. Save it as text.`);
      if (!/^\d+$/.test(word)) {
        throw parseError(`${place} should hold the counts of vertices, faces and edges of OFF. Correct it.`);
      }
      counts.push(checkCount(Number(word), counts.length === 1 ? 'vertices' : 'items', place));
    }
    // The count of edges may be left off a line that has the other two.
    if (counts.length === 4 || (counts.length === 3 && before < 2)) this.#openBody(counts, place);
  }

  #openBody([declared, vertices, faces]: number[], place: string): void {
    const { text, sink } = this;
    const { texture, colors, normals, extraAxis } = this.#keyword?.groups ?? {};
    const dimension = declared + (extraAxis ? 1 : 0);
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw limitError(`${place} declares dimension ${dimension}, which must be from 1 to ${MAX_DIMENSION}.`);
    }
    if (!this.#body) sink.select(chooseAxes(dimension, sink.options));
    else if (dimension !== this.#dimension) throw parseError(`${place} starts an OFF object of another dimension.`);
    this.#dimension = dimension;
    const width = dimension + (normals ? declared : 0) + (texture ? 2 : 0);
    const header = { dimension, width, hasColors: Boolean(colors), vertices, faces };
    const isFree = !text.isSpent() || (this.#body?.isFree ?? breaksLinesFreely(this.#sample, text.line, header));
    this.#body = new OffBody(sink, header, isFree);
    this.#counts = undefined;
  }

  finish(): void {
    const body = this.#body;
    if (this.#counts || !(body || this.#isWrapped)) {
      throw parseError('The file ends within its OFF header. Get a whole copy.');
    }
    if (body && body.vertices < body.header.vertices) throw cutShort(body.vertices, body.header.vertices, 'vertices');
    if (body && body.faces < body.header.faces) throw cutShort(body.faces, body.header.faces, 'faces');
    if (this.#depth > 0) throw parseError('The file ends with a brace of OOGL open. Get a whole copy.');
  }
}

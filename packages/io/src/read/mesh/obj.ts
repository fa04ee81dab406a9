import { describe } from '@hull/geom/internal';
import type { PointSink } from '../sink';
import { BACKSLASH, HASH, isBlank } from '../text/ascii';
import { wordsOf } from '../text/cursor';
import { LineReader } from '../text/line-reader';
import { OPEN_NOTATION, readSpelled } from '../text/spelling';
import { addVertex, chooseAxes, readVertex } from './vertices';

const STATEMENTS =
  'v vt vn vp f fo l p o g s mg mtllib usemtl usemap maplib cstype deg bmat step curv curv2 surf parm trim hole scrv ' +
  'sp end con bevel c_interp d_interp lod shadow_obj trace_obj ctech stech call csh vc';

const isStatement = (word: string): boolean => ` ${STATEMENTS} `.includes(` ${word} `);

/** Whether lines are OBJ, and not a table whose labels happen to be letters such as f and v. */
export function looksLikeObj(lines: readonly string[]): boolean {
  const statements = lines.map(wordsOf).filter((words) => words.length > 0);
  const first = statements.find(
    ([word], line) => /^v[nt]?$/.test(word) || (word.length === 1 && /^[\d.-]+$/.test(statements[line][2] ?? '')),
  );
  if (!first?.[0].startsWith('v') || !/\d/.test(first[1] ?? '')) return false;
  return 2 * statements.filter(([word]) => isStatement(word)).length > statements.length;
}

/** Reads the vertices of Wavefront OBJ. */
export class ObjReader extends LineReader {
  readonly #row = new Float64Array(3);
  /** Whether a backslash has carried a statement over to this line. */
  #continued = false;
  /** The words so far of a vertex that goes on over several lines. */
  #words: string[] | undefined;

  constructor(sink: PointSink) {
    super(sink);
    sink.select(chooseAxes(3, sink.options));
  }

  protected readLine(): boolean {
    const { text } = this;
    const end = text.lineEnd();
    let last = end - 1;
    while (isBlank(text.bytes[last])) last--;
    const goesOn = text.bytes[last] === BACKSLASH && !text.bytes.subarray(text.position, last).includes(HASH);
    if (!this.#continued && this.#startsVertex()) {
      if (goesOn) this.#words = [];
      else readVertex(text, this.sink, this.#row);
    }
    this.#words?.push(...wordsOf(text.rest().replace(/\\\s*$/, '')).slice(0, 3));
    if (!goesOn) this.finish();
    this.#continued = goesOn;
    text.position = end;
    return true;
  }

  #startsVertex(): boolean {
    const { text } = this;
    if (text.keyword('v')) return true;
    if (text.atLineEnd() || text.keyword('f') || text.keyword('vn') || text.keyword('vt')) return false;
    const word = text.word();
    if (word && !isStatement(word))
      this.sink.reject(`Line ${text.line} starts with ${describe(word)}, which is no OBJ statement.`);
    return word === 'v';
  }

  /** Ends a vertex that went on over several lines. */
  finish(): void {
    const words = this.#words?.slice(0, 3);
    if (!words) return;
    this.#words = undefined;
    this.#row.set(words.map((word) => readSpelled(word, OPEN_NOTATION)));
    addVertex(this.sink, this.#row, words.length, this.text.line);
  }
}

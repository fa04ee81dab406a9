import { describe } from '@hull/geom/internal';
import type { PointSink } from '../sink';
import { BACKSLASH, HASH } from '../text/ascii';
import { wordsOf } from '../text/cursor';
import { chooseAxes, VertexReader } from './vertex-reader';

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
export class ObjReader extends VertexReader {
  readonly #row = new Float64Array(3);
  /** Whether a backslash has carried a statement over to this line. */
  #continued = false;

  constructor(sink: PointSink) {
    super(sink);
    sink.select(chooseAxes(3, sink.options));
  }

  protected readLine(): boolean {
    const { text } = this;
    if (!this.#continued && text.keyword('v')) {
      this.readVertex(this.#row);
      return true;
    }
    const isComment = text.peek() === HASH;
    if (!(this.#continued || text.atLineEnd() || text.keyword('f') || text.keyword('vn') || text.keyword('vt'))) {
      const word = text.word();
      if (word === 'v') this.readVertex(this.#row);
      else if (word && !isStatement(word))
        this.sink.reject(`Line ${text.line} starts with ${describe(word)}, which is no OBJ statement.`);
    }
    const end = text.lineEnd();
    this.#continued = text.bytes[end - 1] === BACKSLASH && !isComment;
    text.position = end;
    return true;
  }

  finish(): void {}
}

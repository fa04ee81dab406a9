import { cutShort, parseError } from '../faults';
import type { PointSink } from '../sink';
import { wordsOf } from '../text/cursor';
import { LineReader } from '../text/line-reader';
import { type Sample, withoutComments } from '../text/sample';
import type { PlyHeader, PlySection } from './ply-header';

/** Whether a line has just the numbers of one record. */
function holdsOneRecord(line: string, { properties }: PlySection): boolean {
  const words = wordsOf(line);
  let width = 0;
  for (const { length } of properties) width += length ? 1 + Number(words[width]) : 1;
  return width === words.length;
}

/**
 * Whether records break their lines freely, as the format allows. Where most have a line each, they are read by
 * lines, so that a short one is reported where it stands and shifts nothing.
 */
function breaksLinesFreely(sample: Sample, headerLines: number, sections: readonly PlySection[]): boolean {
  const content = withoutComments(sample.lines);
  const body = content.filter(({ number }) => number > headerLines);
  const records = sections.reduce((sum, { count }) => sum + count, 0);
  const isIrregular = sections.some((section) => {
    const lines = body.splice(0, section.count);
    return 2 * lines.filter(({ text }) => holdsOneRecord(text, section)).length < lines.length;
  });
  const above = content.filter(({ number }) => number <= headerLines).length;
  return (isIrregular && sample.countContentLines() !== above + records) || (content.length === above && !sample.whole);
}

/** Reads the body of PLY text. */
export class PlyReader extends LineReader {
  readonly #headerLines: number;
  /** Those that are not finished, the current one last. */
  readonly #sections: PlySection[];
  readonly #isFree: boolean;
  readonly #row: Float64Array;
  readonly #number = new Float64Array(1);
  /** Records of the section that are read, properties of the record that are begun, and items left of a list. */
  #done = 0;
  #field = 0;
  #itemsLeft = 0;

  constructor(sink: PointSink, { lines, sections }: PlyHeader, points: PlySection, sample: Sample) {
    super(sink);
    this.#headerLines = lines;
    const filled = sections.filter(({ count, properties }) => count > 0 && properties.length > 0);
    this.#isFree = breaksLinesFreely(sample, lines, filled);
    this.#sections = filled.reverse();
    this.#row = new Float64Array(points.properties.length);
  }

  protected readLine(): boolean {
    const { text } = this;
    if (text.line <= this.#headerLines) return true;
    while (!text.isSpent()) {
      const section = this.#sections.at(-1);
      if (!section)
        throw parseError(`Line ${text.line} goes on past all that the header declares. Correct its counts.`);
      const isWhole = this.#readRecord(section);
      if (isWhole || !this.#isFree) this.#endRecord(section, isWhole);
      if (!this.#isFree) break;
    }
    return true;
  }

  /** Reads on in the record in hand, a point's into the row. False if the line ends first. */
  #readRecord({ properties, isPoints }: PlySection): boolean {
    const number = this.#number;
    while (this.#field < properties.length || this.#itemsLeft > 0) {
      if (this.text.numbers(number, 1) < 1) return false;
      if (this.#itemsLeft > 0) {
        this.#itemsLeft--;
        continue;
      }
      if (isPoints) this.#row[this.#field] = number[0];
      if (properties[this.#field++].length) this.#itemsLeft = number[0];
    }
    return true;
  }

  #endRecord(section: PlySection, isWhole: boolean): void {
    const { text, sink } = this;
    if (!isWhole || (section.isPoints && !this.#isFree && !text.isSpent())) {
      const fault = `Line ${text.line} has ${isWhole ? 'more' : 'fewer'} numbers than the header gives the ${section.name}.`;
      if (!section.isPoints) throw parseError(`${fault} Correct the file, or get a whole copy.`);
      sink.reject(fault);
    } else if (section.isPoints && !sink.add(this.#row)) {
      sink.rejectRow(this.#row, `Line ${text.line}`);
    }
    this.#field = 0;
    this.#itemsLeft = 0;
    if (++this.#done < section.count) return;
    this.#sections.pop();
    this.#done = 0;
  }

  finish(): void {
    const section = this.#sections.at(-1);
    if (section) throw cutShort(this.#done, section.count, section.name);
  }
}

import { RecordReader } from '../binary/records';
import { chooseColumns } from '../columns/choose';
import { cutShort, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import type { PointSink } from '../sink';
import { LineReader } from '../text/line-reader';
import { type PlyHeader, type PlySection, parsePlyHeader } from './ply-header';

/** Reads the body of PLY text, a record a line. */
class PlyReader extends LineReader {
  private readonly headerLines: number;
  /** Those that are not finished, the current one last. */
  private readonly sections: PlySection[];
  private readonly row: Float64Array;
  private readonly scratch = new Float64Array(1);
  private done = 0;

  constructor(sink: PointSink, { lines, sections }: PlyHeader, points: PlySection) {
    super(sink);
    this.headerLines = lines;
    this.sections = sections.filter(({ count, properties }) => count > 0 && properties.length > 0).reverse();
    this.row = new Float64Array(points.properties.length);
  }

  protected readLine(): boolean {
    const { text, sink, row } = this;
    if (text.line <= this.headerLines || text.isSpent()) return true;
    const section = this.sections.at(-1);
    if (!section) throw parseError(`Line ${text.line} goes on past all that the header declares. Correct its counts.`);
    const whole = this.#readRecord(section);
    if (!whole || (section.isPoints && !text.isSpent())) {
      const fault = `Line ${text.line} has ${whole ? 'more' : 'fewer'} numbers than the header gives the ${section.name}.`;
      if (!section.isPoints) throw parseError(`${fault} Correct the file, or get a whole copy.`);
      sink.reject(fault);
    } else if (section.isPoints && !sink.add(row)) {
      sink.rejectRow(row, `Line ${text.line}`);
    }
    if (++this.done === section.count) {
      this.sections.pop();
      this.done = 0;
    }
    return true;
  }

  /** Reads the numbers of one record, those of a point into the row. False if the line ends too soon. */
  #readRecord({ properties, isPoints }: PlySection): boolean {
    const { text, scratch } = this;
    for (let field = 0; field < properties.length; field++) {
      if (text.numbers(scratch, 1) < 1) return false;
      if (isPoints) this.row[field] = scratch[0];
      if (!properties[field].length) continue;
      for (let left = scratch[0]; left > 0; left--) if (text.numbers(scratch, 1) < 1) return false;
    }
    return true;
  }

  finish(): void {
    const section = this.sections.at(-1);
    if (section) throw cutShort(this.done, section.count, section.name);
  }
}

/** Opens PLY, as text or in either byte order, to read its vertices and check that the rest is whole. */
export function openPly(head: Uint8Array, sink: PointSink): FormatReader {
  const header = parsePlyHeader(head);
  const points = header.sections.find(({ isPoints }) => isPoints);
  if (!points) throw parseError("The PLY header declares no element 'vertex', so the file holds no points.");
  const fields = points.properties.map(
    ({ name, length, value }) => ({ name, kind: length ? 'empty' : 'number', isSingle: value.isSingle }) as const,
  );
  const choice = chooseColumns(fields, { columns: sink.options.columns });
  const list = choice.picks.find((pick) => points.properties[pick].length);
  if (list !== undefined)
    throw parseError(`Property ${fields[list].name} is a list. Choose numbers with the option 'columns'.`);
  // Colours and normals are so usual here that leaving them out needs no warning.
  sink.select({ ...choice, warnings: [] });
  return header.ascii ? new PlyReader(sink, header, points) : new RecordReader(sink, header.length, header.sections);
}

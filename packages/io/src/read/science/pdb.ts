import { parseError } from '../faults';
import { chooseAxes } from '../mesh/vertices';
import type { PointSink } from '../sink';
import { LineReader } from '../text/line-reader';
import { OPEN_NOTATION, readSpelled } from '../text/spelling';

/** The coordinates fill three fields of eight characters, and may run into each other. */
const COORDINATES_AT = 30;
const FIELD_WIDTH = 8;
/** The atom's name, and its residue's name, chain and number. */
const LABEL_START = 12;
const LABEL_END = 27;
const ATOM = /^(?:ATOM [ \d]|HETATM)/;
/** Such a record is not passed over, but refused for coordinates that are out of their columns. */
const SHIFTED_ATOM = /^(?!REMARK).{0,8}(?:ATOM|HETATM)\s*\d+\s.*\d\.\d{3}/i;

export function looksLikePdb(lines: readonly string[]): boolean {
  if (!/^(?:HEADER|TITLE|COMPND|REMARK|CRYST1|MODEL|AUTHOR|ATOM|HETATM)/.test(lines[0] ?? '')) return false;
  return lines.some((line) => /^(?:(?:ATOM {2}|HETATM).{24}(?:[ \d-]{4}\.\d{3}){3}|REMARK [ \d]{2}\d )/.test(line));
}

/** Reads the atoms of the first model in a Protein Data Bank file, labeled by name, residue and chain. */
export class PdbReader extends LineReader {
  readonly #row = new Float64Array(3);
  #isPastModel = false;

  constructor(sink: PointSink) {
    super(sink);
    sink.select({ ...chooseAxes(3, sink.options), label: sink.options.labels === false ? -1 : 0 });
  }

  protected readLine(): boolean {
    const { text, sink } = this;
    const line = text.rest().replaceAll('\u00a0', ' ');
    this.#isPastModel ||= /^END(?:MDL|\s|$)/.test(line) && sink.rows > 0;
    if (!ATOM.test(line) && !SHIFTED_ATOM.test(line)) return true;
    if (this.#isPastModel) {
      sink.warn('Took the first model, and left out those after it.');
      return true;
    }
    for (let axis = 0; axis < 3; axis++) {
      const start = COORDINATES_AT + axis * FIELD_WIDTH;
      const field = line.slice(start, start + FIELD_WIDTH);
      // A field that is cut short, or shifted out of its columns, is not the number that was meant.
      const isInPlace = field.length === FIELD_WIDTH && /^(?:[+-]?\d*\.\d{3}| +\S+)$/.test(field);
      this.#row[axis] = isInPlace ? readSpelled(field, OPEN_NOTATION) : Number.NaN;
    }
    if (sink.add(this.#row)) sink.labels?.push(line.slice(LABEL_START, LABEL_END).trim().replace(/ +/g, ' '));
    else sink.reject(`Line ${text.line} lacks the three coordinates that PDB has in columns 31 to 54.`);
    return true;
  }

  finish(): void {
    if (this.sink.rows === 0) throw parseError("The file has none of PDB's ATOM or HETATM records.");
  }
}

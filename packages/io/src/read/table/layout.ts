import { describe } from '@hull/geom/internal';
import { extensionOf } from '../../extension';
import { type Angle, findAngles, notesOnAngles } from '../columns/angles';
import { namesAxes } from '../columns/axes';
import { type Choice, chooseColumns, NO_CHOICE, namedLabel } from '../columns/choose';
import { type Field, kindOf } from '../columns/fields';
import { limitError, parseError } from '../faults';
import { HEAD_BYTES, MAX_COLUMNS } from '../limits';
import type { ReadOptions } from '../options';
import type { Declared } from '../qhull/layout';
import { LEGACY_WARNING } from '../text/encoding';
import { SAMPLE_LINES, type Sample, type SampleLine } from '../text/sample';
import type { Notation } from '../text/spelling';
import { isCount } from './body';
import { BLANKS, MARKED_LABEL } from './cells';
import { doubtsAbout } from './doubts';
import { chooseAtoms, firstFrame } from './frames';
import { divideRows, type Parts } from './header';
import { findNotation } from './notation';
import { findDelimiter, splitRows } from './rows';

export interface TableLayout {
  readonly format: 'columns' | 'csv' | 'tsv';
  readonly delimiter: string;
  readonly notation: Notation;
  /** The line of the first row of data. */
  readonly firstLine: number;
  /** A row has at most `width` cells, and at least `leastWidth`: only text at its end can be left off. */
  readonly width: number;
  readonly leastWidth: number;
  /** The header's cells, to know it again in files that were joined. */
  readonly names: readonly string[];
  readonly declared: Declared | undefined;
  /** Whether further blocks of rows are later frames of one molecule, and not more scans of one scene. */
  readonly isMolecule: boolean;
  /** Whether it is our own table of a polyhedron, whose first column tells vertices from rays and lines. */
  readonly isPolyhedron: boolean;
  /** For each coordinate, how it is signed if it is a longitude or a latitude. */
  readonly angles: readonly (Angle | undefined)[];
  /** A count of rows that would show the first to be a header of Qhull's. */
  readonly suspect: Declared | undefined;
  readonly choice: Choice;
  readonly skipInvalid: boolean;
}

/** Excel's way to name the delimiter, on the first line. */
const SEPARATOR_HINT = /^"?sep=([\t -~])"?[,;]*$/i;

function fieldsOf({ header, body, width }: Parts): Field[] {
  const count = Math.max(width, header?.cells.length ?? 0);
  return Array.from({ length: count }, (_, column) => ({
    name: header && (header.cells[column] ?? ''),
    kind: kindOf(body.map(({ cells }) => cells[column] ?? '')),
  }));
}

function choose(fields: readonly Field[], parts: Parts, sample: Sample, options: ReadOptions): Choice {
  const { header, preamble, body } = parts;
  if (body.length > 0 || (header && namesAxes(header.cells))) {
    // Scanners put colours and normals after the three coordinates.
    const scanned = /^(?:xyz|xyzn|xyzrgb|pts)$/.test(extensionOf(options.fileName)) && !header;
    const label = namedLabel(fields, options);
    const numbers = fields.flatMap(({ kind }, column) => (kind === 'number' && column !== label ? [column] : []));
    return chooseColumns(fields, options, scanned && numbers.length > 3 ? numbers.slice(0, 3) : undefined);
  }
  if (!sample.whole && sample.lines.length === 0) {
    throw limitError(`No line ends within the first ${HEAD_BYTES >> 20} MiB. Put one point on each line.`);
  }
  const first = preamble[0] ?? header;
  if (!first && sample.whole) return NO_CHOICE;
  throw parseError(
    `No row of numbers was found from line ${first?.line ?? 1}, which starts with ${describe(first?.cells[0] ?? '#')}. ` +
      "Check that the file holds points, or set the option 'delimiter' or the option 'format'.",
  );
}

/** Where only lines such as "#ff0000,1,2" have numbers, they are the rows and no comments. */
function revealRows(lines: readonly SampleLine[]): readonly SampleLine[] {
  if (lines.some(({ text, comment }) => !comment && /\d/.test(text))) return lines;
  return lines
    .map((line) => (MARKED_LABEL.test(line.text) ? { ...line, comment: false } : line))
    .slice(0, SAMPLE_LINES);
}

/** Settles how a table is read from its first lines. */
export function settleTable(sample: Sample, options: ReadOptions, suspect?: Declared): TableLayout {
  const hint = SEPARATOR_HINT.exec(sample.lines[0]?.text ?? '')?.[1];
  const frame = firstFrame(sample);
  const lines = revealRows(frame.lines.slice(hint ? 1 : 0));
  const delimiter =
    options.delimiter ?? hint ?? (options.format === 'tsv' ? '\t' : findDelimiter(lines, options.decimal));
  const rows = splitRows(lines, delimiter);
  const wide = rows.find(({ cells, comment }) => cells.length > MAX_COLUMNS && !comment);
  if (wide) throw limitError(`Line ${wide.line} has more than ${MAX_COLUMNS} columns. Put one point on each line.`);

  const parts = divideRows(rows, delimiter, options);
  const { preamble, header, body } = parts;
  const fields = fieldsOf(parts);
  const choice = chooseAtoms(fields, parts, frame, options) ?? choose(fields, parts, sample, options);
  const names = fields.map(({ name }) => name);
  const angles = findAngles(names, choice.picks, (column) => body.map(({ cells }) => cells[column] ?? ''));
  const notes = [
    ...doubtsAbout(parts, choice, options),
    ...choice.warnings,
    ...notesOnAngles(angles, names, choice.picks),
  ];
  const above = [header?.line, preamble.at(-1)?.line, frame.molecule?.titleLine, hint ? sample.lines[0].number : 0];
  const count = preamble.find(isCount);
  const legacy = sample.legacy && header?.cells.some((cell) => /[^ -~]/.test(cell)) ? [LEGACY_WARNING] : [];
  return {
    format: delimiter === BLANKS ? 'columns' : delimiter === '\t' ? 'tsv' : 'csv',
    delimiter,
    notation: options.decimal
      ? { mark: options.decimal, certainty: 'grouped' }
      : findNotation(body, choice.picks, delimiter),
    firstLine: Math.max(...above.map((line) => line ?? 0)) + 1,
    width: fields.length,
    leastWidth: fields.findLastIndex(({ kind }, column) => kind === 'number' || choice.picks.includes(column)) + 1,
    names: header?.cells ?? [],
    declared: count && { count: Number(count.cells[0]), line: count.line },
    isMolecule: frame.molecule !== undefined || fields[0]?.kind === 'text',
    isPolyhedron: names[0] === 'kind' && body.every(({ cells }) => /^(?:vertex|ray|line)$/.test(cells[0])),
    angles,
    suspect,
    choice: { ...choice, warnings: [...notes, ...legacy] },
    skipInvalid: options.skipInvalid ?? false,
  };
}

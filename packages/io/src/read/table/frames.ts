import { namesAxes } from '../columns/axes';
import { type Choice, chooseColumns } from '../columns/choose';
import type { Field } from '../columns/fields';
import type { ReadOptions } from '../options';
import { wordsOf } from '../text/cursor';
import { type Sample, type SampleLine, withoutComments } from '../text/sample';
import { isNumber } from '../text/spelling';
import type { Parts } from './header';

/** The first of the blocks of rows, each below its count, that a file may have several of. */
export interface Frame {
  /** The lines of that block alone. */
  readonly lines: readonly SampleLine[];
  /** Set for chemistry's XYZ: the line of its title, and the column where extended XYZ says that x is. */
  readonly molecule?: { readonly titleLine: number; readonly positionAt: number | undefined };
}

const HEAVIEST_ELEMENT = 118;

const isAtomicNumber = (cell: string): boolean => /^\d+$/.test(cell) && Number(cell) <= HEAVIEST_ELEMENT;

/** Whether a line holds nothing but a whole number. */
export const isCountLine = (text: string): boolean => /^\s*\d+\s*$/.test(text);

const countOn = (line: SampleLine | undefined): number | undefined =>
  line && isCountLine(line.text) ? Number(line.text) : undefined;

/** Extended XYZ lists its columns as name, type and width: `Properties=species:S:1:pos:R:3`. */
function positionColumn(title: string): number | undefined {
  const [, before] = /Properties="?((?:\w+:\w:\d+:)*?)pos:R:3/i.exec(title) ?? [];
  if (before === undefined) return undefined;
  const widths = before.match(/(?<=:)\d+(?=:)/g)?.map(Number) ?? [];
  return widths.reduce((sum, width) => sum + width, 0);
}

/** A count, one line of title that may hold anything or nothing, and a line for each atom. */
function asMolecule({ lines, whole }: Sample, count: number): Frame | undefined {
  const titleLine = lines[0].number + 1;
  const title = lines[1].number === titleLine ? lines[1].text : '';
  const atoms = lines.filter(({ number }) => number > titleLine && number <= titleLine + count);
  const next = lines.find(({ number }) => number > titleLine + count);
  const rows = atoms.map(({ text }) => wordsOf(text));
  const isAtom = (words: string[]): boolean => words.length >= 4 && words.filter(isNumber).length >= 3;
  if (rows.length === 0 || !rows.every(isAtom) || (next && countOn(next) === undefined)) return undefined;
  if (atoms.length < count && (whole || next)) return undefined;
  const words = wordsOf(title);
  // A title that is a header, or has the very form of the rows, shows an ordinary table below a count.
  const isRow = isAtom(words) && isNumber(words[0]) === isNumber(rows[0][0]);
  if (words.length === rows[0].length && (isRow || namesAxes(words))) return undefined;
  return { lines: [lines[0], ...atoms], molecule: { titleLine, positionAt: positionColumn(title) } };
}

/** Cuts a sample down to its first frame or scan, so that the counts and titles of later ones do not pass for rows. */
export function firstFrame(sample: Sample): Frame {
  const { lines } = sample;
  const count = countOn(lines[0]);
  if (count === undefined || lines.length < 2) return { lines };
  const content = withoutComments(lines);
  const isScan = count > 0 && countOn(content[count + 1]) !== undefined && countOn(content[1]) === undefined;
  return asMolecule(sample, count) ?? { lines: isScan ? content.slice(0, count + 1) : lines };
}

/** An atom's element comes first, as a symbol or a number, and forces or charges may follow its position. */
export function chooseAtoms(
  fields: readonly Field[],
  { body }: Parts,
  { molecule }: Frame,
  options: ReadOptions,
): Choice | undefined {
  const isElement = fields[0]?.kind !== 'number' || body.every(({ cells }) => isAtomicNumber(cells[0]));
  const first = molecule?.positionAt ?? (isElement ? 1 : undefined);
  if (!molecule || first === undefined) return undefined;
  const usual = [first, first + 1, first + 2];
  if (usual.some((column) => fields[column]?.kind !== 'number')) return undefined;
  return chooseColumns(fields, options, usual);
}

import type { FlatPoints } from '@hull/geom';
import { parseError } from '../error';
import type { Command, Warn } from '../options/command';
import { Scanner } from './scanner';
import { piecesOf, type Source } from './source';

export interface Input {
  /** Points, or halfspaces with the offset last. */
  readonly rows: FlatPoints;
  /** The interior point that precedes the halfspaces, if any. */
  readonly interior?: number[];
  readonly title: string;
}

const BEGIN = /^\s*begin/i;
const END = /^end/i;
/** The array of numbers starts large: memory costs nothing until it is written, while growing it takes a copy. */
const FIRST_CAPACITY = 2 ** 22;
/** When the bulk reader stops at a line, this many rows are read number by number before it is tried again. */
const ROWS_BETWEEN_TRIES = 256;

function readSize(scanner: Scanner): number {
  const size = scanner.number();
  if (size === undefined) throw parseError('The input ends before its dimension and its number of points.');
  if (Number.isInteger(size) && size >= 0) return size;
  throw parseError(`Line ${scanner.line} has ${size} where the dimension and the number of points belong.`);
}

const readSizes = (scanner: Scanner): number[] => [readSize(scanner), readSize(scanner)];

/** Reads up to `limit` numbers. The array grows with the input, whatever its header claims. */
function readNumbers(scanner: Scanner, limit: number, width: number, stop?: RegExp): Float64Array {
  let numbers = new Float64Array(Math.min(limit, FIRST_CAPACITY));
  let length = 0;
  for (let singles = 0; length < limit; singles++) {
    if (singles % (ROWS_BETWEEN_TRIES * width) === 0) length += scanner.plainLines(width, numbers.subarray(length));
    if (length === limit) break;
    const value = scanner.number(stop);
    if (value === undefined) break;
    if (length === numbers.length) {
      const full = numbers;
      numbers = new Float64Array(2 * length);
      numbers.set(full);
    }
    numbers[length++] = value;
  }
  return numbers.subarray(0, length);
}

/** cdd puts the constant first: a point is `1 x…`, and `b a…` is the halfspace b + a·x ≥ 0. */
function fromCdd({ coordinates, dimension: width, count }: FlatPoints, halfspaces: boolean): FlatPoints {
  const dimension = halfspaces ? width : width - 1;
  const plain = new Float64Array(count * dimension);
  for (let i = 0; i < count; i++) {
    const constant = coordinates[i * width];
    if (!halfspaces && constant !== 1) throw parseError(`Point ${i} starts with ${constant}. In cdd's format it is 1.`);
    plain.set(coordinates.subarray(i * width + 1, (i + 1) * width), i * dimension);
    if (halfspaces) plain[(i + 1) * dimension - 1] = constant;
  }
  return { coordinates: halfspaces ? plain.map((x) => -x) : plain, dimension, count };
}

function readRows(scanner: Scanner, command: Command, warn: Warn): FlatPoints {
  const sizes = readSizes(scanner);
  const cdd = command.has('Fd');
  // The smaller number is the dimension, since a hull needs more points than dimensions.
  const [dimension, claimed] = cdd ? sizes.toReversed() : sizes.toSorted((a, b) => a - b);
  const least = cdd || command.mode === 'halfspace' ? 3 : 2;
  if (dimension < least) {
    throw parseError(`The dimension is ${dimension}, the smaller number of the header. It must be at least ${least}.`);
  }
  const numbers = readNumbers(scanner, Infinity, dimension, cdd ? END : undefined);
  const found = Math.floor(numbers.length / dimension);
  if (numbers.length !== claimed * dimension) {
    const spare = numbers.length % dimension ? ` and ${numbers.length % dimension} more numbers` : '';
    const cut = scanner.cutLine ? ` Line ${scanner.cutLine} turns into a comment in the middle of a word.` : '';
    const fault = `The header promises ${claimed} rows of ${dimension} numbers, but there are ${found}${spare}.${cut}`;
    if (!command.has('Qa')) throw parseError(`${fault} Correct it, or allow it with 'Qa'.`);
    warn(fault);
  }
  if (scanner.cutNumberLine) {
    warn(
      `Line ${scanner.cutNumberLine} has a number such as 1,5 or 1/2, which is read only up to its mark. Write it as a plain decimal with a point.`,
    );
  }
  const count = Math.min(found, claimed);
  const rows = { coordinates: numbers.subarray(0, count * dimension), dimension, count };
  return cdd ? fromCdd(rows, command.mode === 'halfspace') : rows;
}

/** Whether the input starts as the output of `FV` does: a dimension, and 1 for the number of points. */
function startsWithPoint(pieces: readonly Uint8Array[]): boolean {
  const scanner = new Scanner(pieces.values());
  return scanner.number(BEGIN) !== undefined && scanner.number(BEGIN) === 1;
}

function readInterior(scanner: Scanner): number[] {
  const [dimension] = readSizes(scanner);
  return [...readNumbers(scanner, dimension, dimension)];
}

/** Reads Qhull's input format, or cdd's under `Fd`. */
export function readInput(source: Source, command: Command, warn: Warn): Input {
  const isCdd = command.has('Fd');
  // Halfspaces are kept whole, since their start is read twice.
  const kept = command.mode === 'halfspace' ? Array.from(piecesOf(source), (piece) => piece.slice()) : undefined;
  const scanner = new Scanner(kept?.values() ?? piecesOf(source));
  const interior = kept && startsWithPoint(kept) ? readInterior(scanner) : undefined;
  if (isCdd && !scanner.skipThrough(BEGIN)) {
    throw parseError("The input has no data after a line 'begin', as cdd's format needs. Leave out 'Fd'.");
  }
  const textBeforeRows = scanner.title;
  const rows = readRows(scanner, command, warn);
  // The word `real` or `integer` after cdd's sizes is skipped as a comment, but is no title.
  const title = isCdd ? textBeforeRows : scanner.title;
  return { rows, interior, title: title ?? '' };
}

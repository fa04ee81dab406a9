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
/** Pages that are never written cost nothing, and each copy to a larger array costs fresh ones. */
const FIRST_CAPACITY = 2 ** 22;
/** After a line that is not plain, this many rows are read number by number, so that tries in bulk cost little. */
const ROWS_BETWEEN_TRIES = 256;

function readSize(scanner: Scanner): number {
  const size = scanner.number();
  if (size === undefined) throw parseError('The input ends before its dimension and its number of points.');
  if (Number.isInteger(size) && size >= 0) return size;
  throw parseError(`Line ${scanner.line} has ${size} where the dimension and the number of points belong.`);
}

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

function readRows(scanner: Scanner, sizes: number[], command: Command, warn: Warn): FlatPoints {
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
  const count = Math.min(found, claimed);
  const rows = { coordinates: numbers.subarray(0, count * dimension), dimension, count };
  return cdd ? fromCdd(rows, command.mode === 'halfspace') : rows;
}

/** Whether the input starts as the output of `FV` does: a dimension, and 1 for the number of points. */
function startsWithPoint(pieces: readonly Uint8Array[]): boolean {
  const scanner = new Scanner(pieces.values());
  return scanner.number(BEGIN) !== undefined && scanner.number(BEGIN) === 1;
}

/** Reads Qhull's input format, or cdd's under `Fd`. */
export function readInput(source: Source, command: Command, warn: Warn): Input {
  // Halfspaces are kept whole, since their start is read twice.
  const kept = command.mode === 'halfspace' ? Array.from(piecesOf(source), (piece) => piece.slice()) : undefined;
  const scanner = new Scanner(kept?.values() ?? piecesOf(source));
  const readSizes = (): number[] => [readSize(scanner), readSize(scanner)];
  const hasInterior = kept && startsWithPoint(kept);
  const readPoint = (dimension: number): number[] => [...readNumbers(scanner, dimension, dimension)];
  const interior = hasInterior ? readPoint(readSizes()[0]) : undefined;
  if (command.has('Fd') && !scanner.skipThrough(BEGIN)) {
    throw parseError("The input has no data after a line 'begin', as cdd's format needs. Leave out 'Fd'.");
  }
  const titleOfCdd = command.has('Fd') ? (scanner.title ?? '') : undefined;
  const rows = readRows(scanner, readSizes(), command, warn);
  return { rows, interior, title: titleOfCdd ?? scanner.title ?? '' };
}

import { isNumber, isWord } from '../text/spelling';

/** A column of a table, a key of objects or a property of vertices. */
export interface Field {
  /** Absent where the file has no names. */
  readonly name?: string;
  /** `doubtful` is text that looks like numbers with something attached, such as `12 cm`. `position` holds whole points. */
  readonly kind: 'number' | 'text' | 'doubtful' | 'position' | 'empty';
  /** Whether the file declares its numbers in single precision or less. */
  readonly isSingle?: boolean;
}

const DECORATED = /^[^\p{L}\d]{0,3}\d[\d.,]*(?:e[+-]?\d+)?(?:\s?[^\d\s]{1,4}|[+-]|\s?°.*|(?: [+-]?[\d.,]+)+)?$/iu;

/** A point in one cell: a pair in brackets, GeoJSON, or well-known binary in hexadecimal. */
const POSITION = /^[([]\s*[+-]?[\d.]+\s*[,; ]\s*[+-]?[\d.]+[^a-z]*[)\]]$|^\{.*"coordinates"|^010[1-7]0000[\da-f]{34}/is;

/** What a column holds, by most of a sample of its cells. A few bad cells do not turn coordinates into labels. */
export function kindOf(cells: readonly string[]): Field['kind'] {
  const numbers = cells.filter(isNumber).length;
  const words = cells.filter(isWord);
  if (numbers > 0 && numbers >= words.length) return 'number';
  if (words.length === 0) return cells.some((cell) => /nan|inf/i.test(cell)) ? 'number' : 'empty';
  if (words.every((word) => POSITION.test(word))) return 'position';
  const decorated = words.filter((word) => word.length < 64 && DECORATED.test(word)).length;
  return 2 * (numbers + decorated) >= numbers + words.length ? 'doubtful' : 'text';
}

/** Fields of numbers with these names. */
export const numberFields = (names: readonly (string | undefined)[]): Field[] =>
  names.map((name) => ({ name, kind: 'number' }));

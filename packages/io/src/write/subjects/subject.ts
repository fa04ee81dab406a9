import type { WriteOptions } from '../options';
import type { Drawing } from '../shape/drawing';
import { eachList, type Lists } from '../shape/lists';
import type { Mesh } from '../shape/mesh';

export type Fact = readonly [name: string, value: number | string];

/** Rows for CSV. Strings are text, and may come from the input. */
export interface Table {
  readonly header: readonly string[];
  readonly rows: Iterable<readonly (number | string)[]>;
}

/** A result in the few neutral forms that the formats are written from. */
export interface Subject {
  /** As in "a convex hull". */
  readonly name: string;
  readonly dimension: number;
  readonly rank: number;
  /** The dimension of the pieces, where it is not `rank`. */
  readonly pieceRank?: number;
  /** Whether it is one convex region of flat space, as cdd's formats need. */
  readonly isPolyhedron?: boolean;
  /** The coordinates of each of `points()`, where that is not `dimension`. */
  readonly pointDimension?: number;
  /** What went in, as a noun, and how many where the result knows it. */
  readonly input: readonly [noun: string, count?: number];
  /** The lines of the summary. */
  facts(): Fact[];
  /** The lists of indexes that the format `facets` writes. */
  facets(): Lists;
  /** Flat coordinates. */
  points(): ArrayLike<number>;
  /** What the format `json` writes. */
  data(): object;
  table(): Table;
  /** Up to 4-d, unless it is open. */
  mesh(): Mesh;
  /** In 2-d. */
  drawing(): Drawing;
  /** If some part has no end, a sentence on how to give it one. */
  howToClose?(): string | undefined;
}

/** The tolerance of a result, unless it is exact. */
export const toleranceFacts = ({ tolerance }: { readonly tolerance?: number }): Fact[] =>
  tolerance ? [['tolerance', tolerance]] : [];

/** What the content of a solid of this rank is called. */
export const measureName = (rank: number): string => (rank === 1 ? 'length' : rank === 2 ? 'area' : 'volume');

/** The input's own names for the coordinates, or else x, y, z, or x1, x2 and so on. */
export function axisNames(dimension: number, { columns }: WriteOptions = {}): string[] {
  if (columns?.length === dimension && columns.every((column) => typeof column === 'string')) return [...columns];
  return Array.from({ length: dimension }, (_, axis) => (dimension > 3 ? `x${axis + 1}` : 'xyz'[axis]));
}

/** The cells that say which input point a row is about, and their names. */
export function indexColumns({ labels }: WriteOptions): { header: string[]; of(index: number): (number | string)[] } {
  return labels
    ? { header: ['index', 'label'], of: (index) => [index, String(labels[index] ?? '')] }
    : { header: ['index'], of: (index) => [index] };
}

/** A table of simplices that have `width` vertices each. */
export function simplexTable(simplices: Lists, width: number): Table {
  return { header: Array.from({ length: width }, (_, k) => `vertex${k + 1}`), rows: eachList(simplices) };
}

export function* rowsOf<Row>(count: number, rowAt: (position: number) => Row): Generator<Row, void, undefined> {
  for (let position = 0; position < count; position++) yield rowAt(position);
}

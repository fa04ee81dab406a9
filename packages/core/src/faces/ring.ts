import type { Boundary } from '../boundary';
import type { Groups } from './groups';
import { followOutline, forEachOutlineEdge } from './outline';

/** The outline of a face that grows by whole cells, on a hull of rank 3. It stays a simple polygon. */
export class Ring {
  readonly #boundary: Boundary;
  readonly #cells: Groups;
  /** For each vertex on the outline, the next and the one before, counter-clockwise from outside. */
  readonly #next = new Map<number, number>();
  readonly #previous = new Map<number, number>();

  constructor(boundary: Boundary, cells: Groups) {
    this.#boundary = boundary;
    this.#cells = cells;
  }

  start(cell: number): void {
    this.#next.clear();
    this.#previous.clear();
    this.#link(this.#edgesOf(cell));
  }

  /** Takes in the cell if it touches the outline along one run of edges and, given `isLeft`, keeps it convex. */
  join(cell: number, isLeft?: (a: number, b: number, c: number) => boolean): boolean {
    const next = this.#next;
    const previous = this.#previous;
    const edges = this.#edgesOf(cell);
    // An edge that the cell shares with the outline runs the other way there. The rest will replace the shared ones.
    const fresh = edges.filter(([from, to]) => next.get(to) !== from);
    const starts = fresh.filter(([from]) => next.has(from));
    const end = fresh.find(([, to]) => next.has(to));
    if (starts.length !== 1 || !end) return false;
    const [start] = starts;
    if (isLeft) {
      const after = new Map([...fresh, [end[1], next.get(end[1]) as number]]);
      if (!isLeft(previous.get(start[0]) as number, start[0], start[1])) return false;
      if (!fresh.every(([from, to]) => isLeft(from, to, after.get(to) as number))) return false;
    }
    for (const [from, to] of edges) if (next.get(to) === from) next.delete(to);
    this.#link(fresh);
    return true;
  }

  vertices(): number[] {
    const [first] = this.#next.keys();
    return followOutline(first, (vertex) => this.#next.get(vertex) as number);
  }

  #link(edges: readonly [number, number][]): void {
    for (const [from, to] of edges) {
      this.#next.set(from, to);
      this.#previous.set(to, from);
    }
  }

  #edgesOf(cell: number): [number, number][] {
    const edges: [number, number][] = [];
    forEachOutlineEdge(this.#boundary, this.#cells, cell, (from, to) => edges.push([from, to]));
    return edges;
  }
}

import type { MemoryBudget } from '@hull/geom/internal';
import { GHOST, TWIN } from './cells';

/** Up to this many corners, the table of edges takes no more than 4 MiB. */
const MOST_CORNERS = 1024;

/**
 * Joins the new tetrahedra around a point to each other. Each is (point, a, b, c), and its sides 1, 2 and 3 stand on
 * the edges b → c, c → a and a → b of the cavity's surface. A side's twin stands on the same edge, reversed.
 */
export class StarLinker {
  /** For each vertex, after the ghost, one of the corners of the current surface at which it appears. */
  private readonly labels: Int32Array;
  /** The side that stands on each directed edge, by the labels of its ends. No entry is read before it is written. */
  private edges = new Int32Array(0);

  constructor(pointCount: number, budget: MemoryBudget) {
    this.labels = new Int32Array(budget.allocate('the cavity', 4 * (pointCount + 1)));
  }

  link(cells: Int32Array, star: Int32Array, size: number): void {
    const { labels } = this;
    const corners = 3 * size;
    for (let i = 0; i < size; i++) {
      const cell = star[i];
      labels[cells[cell + 1] - GHOST] = 3 * i;
      labels[cells[cell + 2] - GHOST] = 3 * i + 1;
      labels[cells[cell + 3] - GHOST] = 3 * i + 2;
    }
    if (corners > MOST_CORNERS) {
      this.#linkLarge(cells, star, size);
      return;
    }
    if (corners * corners > this.edges.length) this.edges = new Int32Array(Math.min(2 * corners, MOST_CORNERS) ** 2);

    const { edges } = this;
    for (let i = 0; i < size; i++) {
      const cell = star[i];
      const a = labels[cells[cell + 1] - GHOST];
      const b = labels[cells[cell + 2] - GHOST];
      const c = labels[cells[cell + 3] - GHOST];
      edges[b * corners + c] = cell + 1;
      edges[c * corners + a] = cell + 2;
      edges[a * corners + b] = cell + 3;
      // Until the next pass, each side holds the place in the table of its twin.
      cells[cell + 1 + TWIN] = c * corners + b;
      cells[cell + 2 + TWIN] = a * corners + c;
      cells[cell + 3 + TWIN] = b * corners + a;
    }
    for (let i = 0; i < size; i++) {
      const twins = star[i] + TWIN;
      cells[twins + 1] = edges[cells[twins + 1]];
      cells[twins + 2] = edges[cells[twins + 2]];
      cells[twins + 3] = edges[cells[twins + 3]];
    }
  }

  #linkLarge(cells: Int32Array, star: Int32Array, size: number): void {
    const { labels } = this;
    const waiting = new Map<number, number>();
    for (let i = 0; i < size; i++) {
      for (let k = 1; k <= 3; k++) {
        const side = star[i] + k;
        const from = labels[cells[star[i] + 1 + (k % 3)] - GHOST];
        const to = labels[cells[star[i] + 1 + ((k + 1) % 3)] - GHOST];
        const edge = Math.min(from, to) * 3 * size + Math.max(from, to);
        const twin = waiting.get(edge);
        if (twin === undefined) {
          waiting.set(edge, side);
        } else {
          waiting.delete(edge);
          cells[side + TWIN] = twin;
          cells[twin + TWIN] = side;
        }
      }
    }
  }
}

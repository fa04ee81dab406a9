import { NONE } from '../mesh';

/**
 * The sets of edges that run along one side. A number below `edgeCount` is that edge alone, and each higher number is
 * the union of two lower ones, so joining costs the same however many edges overlap.
 */
export class Bundles {
  readonly #edgeCount: number;
  /** Two bundles for each union. */
  readonly #parts: number[] = [];

  constructor(edgeCount: number) {
    this.#edgeCount = edgeCount;
  }

  /** The union of two bundles, of which the first may be NONE. */
  join(a: number, b: number): number {
    if (a === NONE) return b;
    const union = this.#edgeCount + this.#parts.length / 2;
    this.#parts.push(a, b);
    return union;
  }

  /** One edge of a bundle. */
  anyEdge(bundle: number): number {
    let edge = bundle;
    while (edge >= this.#edgeCount) edge = this.#parts[2 * (edge - this.#edgeCount) + 1];
    return edge;
  }

  /** All the edges of a bundle. */
  edgesOf(bundle: number): number[] {
    const edges = [bundle];
    for (let k = 0; k < edges.length; k++) {
      while (edges[k] >= this.#edgeCount) {
        const at = 2 * (edges[k] - this.#edgeCount);
        edges[k] = this.#parts[at];
        edges.push(this.#parts[at + 1]);
      }
    }
    return edges;
  }
}

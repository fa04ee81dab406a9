/** The cells of a sieve along one axis. Cells 1 to `count` lie strictly within a range; 0 and `count + 1` are the rest. */
export class Steps {
  /** Where each cell starts. */
  readonly edges: Float64Array;
  /** The mean width of a cell; not positive if the range is too short. */
  readonly width: number;
  private readonly start: number;

  /** The cells are of equal width, or else hold equal shares of `sorted`. They keep `padding` from the range's ends. */
  constructor(values: Float64Array, count: number, padding: number, sorted?: Float64Array) {
    const start = values.reduce((a, b) => Math.min(a, b)) + padding;
    const end = values.reduce((a, b) => Math.max(a, b)) - padding;
    this.start = start;
    this.width = (end - start) / count;
    this.edges = new Float64Array(count + 2).map((_, cell) =>
      sorted && cell > 1 && cell <= count
        ? Math.min(Math.max(sorted[Math.floor(((cell - 1) / count) * sorted.length)], start), end)
        : start + (cell - 1) * this.width,
    );
  }

  /** The terms that give a point's position in mean widths, if these factors give its value. */
  terms(...factors: number[]): number[] {
    return [...factors.map((factor) => factor / this.width), 1 - this.start / this.width];
  }

  /** The edges as such positions, in the order of a search tree. There must be a power of two of them. */
  get knots(): Float64Array {
    const { edges, start, width } = this;
    return edges.map(
      (_, node) =>
        1 + (edges[(2 * node + 1) * (edges.length >> (32 - Math.clz32(node))) - edges.length] - start) / width,
    );
  }
}

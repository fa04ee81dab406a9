interface Node {
  /** The node holds `order[start]` up to `order[end]`. */
  readonly start: number;
  readonly end: number;
  /** The least and then the greatest value, for each axis in turn. */
  readonly box: number[];
  /** Empty for a leaf, undefined until a search first enters the node. */
  children?: Node[];
}

/** A hierarchy of boxes that finds the points furthest in a direction. Nodes split when a search first needs them. */
export class BoxTree {
  /** After a search, the greatest value of direction · point, or the floor if no point is above it. */
  best = 0;
  readonly #points: Float64Array;
  readonly #width: number;
  readonly #order: Uint32Array;
  readonly #root: Node;
  #bestPoint = 0;

  constructor(points: Float64Array, width: number) {
    this.#points = points;
    this.#width = width;
    this.#order = new Uint32Array(points.length / width).map((_, i) => i);
    this.#root = this.#enclose(0, this.#order.length);
  }

  /** The points within `slack` of the furthest, in no order. Without slack, it finds none unless one is above `floor`. */
  search(direction: Float64Array, slack = 0, floor = -Infinity): number[] {
    const found: number[] = [];
    this.best = floor;
    this.#descend(this.#root, Infinity, direction, slack, found);
    return found.filter((point) => this.valueAt(point, direction) >= this.best - slack);
  }

  /** A point that comes within `slack` of the furthest. It allocates nothing but the nodes that it is first to enter. */
  furthest(direction: Float64Array, slack = 0): number {
    this.best = -Infinity;
    this.#bestPoint = 0;
    this.#descend(this.#root, Infinity, direction, -slack, undefined);
    return this.#bestPoint;
  }

  /**
   * Visits the points whose values exceed `best - slack`, of which `bound` is the most that the node can hold. A negative
   * slack passes over points that would improve on the best by too little.
   */
  #descend(node: Node, bound: number, direction: Float64Array, slack: number, found: number[] | undefined): void {
    if (bound <= this.best - slack) return;
    node.children ??= this.#split(node);
    if (node.children.length > 0) {
      const left = this.#boundOf(node.children[0], direction);
      const right = this.#boundOf(node.children[1], direction);
      const first = left > right ? 0 : 1;
      this.#descend(node.children[first], Math.max(left, right), direction, slack, found);
      this.#descend(node.children[1 - first], Math.min(left, right), direction, slack, found);
      return;
    }
    for (let i = node.start; i < node.end && bound > this.best - slack; i++) {
      const value = this.valueAt(this.#order[i], direction);
      if (value <= this.best - slack) continue;
      found?.push(this.#order[i]);
      if (value > this.best) this.#bestPoint = this.#order[i];
      this.best = Math.max(this.best, value);
    }
  }

  valueAt(point: number, direction: Float64Array): number {
    const points = this.#points;
    const width = this.#width;
    let value = 0;
    for (let k = 0; k < width; k++) value += direction[k] * points[point * width + k];
    return value;
  }

  /** The value at the box's furthest corner. Rounding is monotonic, so it bounds the computed values of its points too. */
  #boundOf({ box }: Node, direction: Float64Array): number {
    let bound = 0;
    for (let k = 0; k < this.#width; k++) bound += direction[k] * box[direction[k] > 0 ? 2 * k + 1 : 2 * k];
    return bound;
  }

  #enclose(start: number, end: number): Node {
    const points = this.#points;
    const width = this.#width;
    const order = this.#order;
    const box: number[] = [];
    for (let k = 0; k < width; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start; i < end; i++) {
        const x = points[order[i] * width + k];
        if (x < low) low = x;
        if (x > high) high = x;
      }
      box.push(low, high);
    }
    return { start, end, box, children: undefined };
  }

  /** Halves the box across its longest side. Boxes prune less with each dimension, so leaves grow with it. */
  #split({ start, end, box }: Node): Node[] {
    const points = this.#points;
    const width = this.#width;
    const order = this.#order;
    if (end - start <= 2 ** Math.max(4, width)) return [];
    let axis = 0;
    for (let k = 1; k < width; k++) if (box[2 * k + 1] - box[2 * k] > box[2 * axis + 1] - box[2 * axis]) axis = k;
    const middle = box[2 * axis] / 2 + box[2 * axis + 1] / 2;
    let cut = start;
    for (let i = start; i < end; i++) {
      const point = order[i];
      if (points[point * width + axis] >= middle) continue;
      order[i] = order[cut];
      order[cut++] = point;
    }
    return cut > start && cut < end ? [this.#enclose(start, cut), this.#enclose(cut, end)] : [];
  }
}

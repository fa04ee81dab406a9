// The support function h(a) of a region is the greatest a·x in it. It is convex, so interpolating between its values at
// the nodes of a grid gives an upper bound. The grid covers the faces of the cube where a's largest entry is 1 or -1.

/**
 * Each value is raised by this share of the largest vertex, and a ray must point away by this much. That is hundreds of
 * times the rounding of the vertices, of a row's place in the grid and of the interpolation, a few units of 2⁻⁵³ each.
 */
const MARGIN = 2 ** -40;
/** Covers underflow. */
const LEAST_MARGIN = 1e-300;
/** The table takes about this many dot products for each row that it will be asked about. */
const PRODUCTS_PER_ROW = 4;
const MOST_NODES = 4096;

function greatestProduct(vectors: Float64Array, direction: Float64Array): number {
  let greatest = -Infinity;
  for (let start = 0; start < vectors.length; start += direction.length) {
    let product = 0;
    for (let k = 0; k < direction.length; k++) product += direction[k] * vectors[start + k];
    if (product > greatest) greatest = product;
  }
  return greatest;
}

/** Upper bounds on the support function of a region in two dimensions or more. */
export class SupportTable {
  readonly #dimension: number;
  /** How many cells lie along an edge of the cube. The count is even, so that the axes pass through nodes. */
  readonly #cells: number;
  /** For each face, the bound at each node; infinite where the region may be open. The last axis varies fastest. */
  readonly #bounds: Float64Array;
  /** From the first corner of a cell to each of its corners, as steps in `#bounds`. */
  readonly #cornerSteps: Int32Array;
  readonly #shares: Float64Array;
  readonly #values: Float64Array;

  /** Takes the region's rounded vertices, its rays at unit length, and how many rows will be tested. */
  constructor(vertices: Float64Array, rays: Float64Array, dimension: number, rowCount: number) {
    const affordable = Math.min(MOST_NODES, (PRODUCTS_PER_ROW * rowCount * dimension) / vertices.length);
    const cells = 2 * Math.ceil((affordable / (2 * dimension)) ** (1 / (dimension - 1)) / 2);
    const nodesPerFace = (cells + 1) ** (dimension - 1);
    this.#dimension = dimension;
    this.#cells = cells;
    this.#shares = new Float64Array(dimension - 1);
    this.#values = new Float64Array(2 ** (dimension - 1));
    let steps = [0];
    for (let step = 1; step < nodesPerFace; step *= cells + 1) steps = [...steps, ...steps.map((at) => at + step)];
    this.#cornerSteps = Int32Array.from(steps);

    const size = dimension * vertices.reduce((largest, x) => Math.max(largest, Math.abs(x)), 0);
    const normal = new Float64Array(dimension);
    this.#bounds = new Float64Array(2 * dimension * nodesPerFace).map((_, node) => {
      const face = Math.floor(node / nodesPerFace);
      const faceAxis = Math.floor(face / 2);
      normal[faceAxis] = face % 2 === 0 ? 1 : -1;
      for (let axis = dimension - 1, rest = node; axis >= 0; axis--) {
        if (axis === faceAxis) continue;
        normal[axis] = (2 * (rest % (cells + 1))) / cells - 1;
        rest = Math.floor(rest / (cells + 1));
      }
      if (size === Infinity || greatestProduct(rays, normal) > -MARGIN) return Infinity;
      return greatestProduct(vertices, normal) + MARGIN * size + LEAST_MARGIN;
    });
  }

  /** Whether the row `[...a, b]` that begins at `start` certainly neither cuts nor bounds the region. */
  isRedundant(entries: Float64Array, start: number): boolean {
    const dimension = this.#dimension;
    const cells = this.#cells;
    const shares = this.#shares;
    let faceAxis = 0;
    for (let k = 1; k < dimension; k++) {
      if (Math.abs(entries[start + k]) > Math.abs(entries[start + faceAxis])) faceAxis = k;
    }
    const largest = Math.abs(entries[start + faceAxis]);
    const offset = entries[start + dimension];
    if (largest === 0) return offset <= 0;

    let node = 2 * faceAxis + (entries[start + faceAxis] > 0 ? 0 : 1);
    for (let axis = 0, k = 0; axis < dimension; axis++) {
      if (axis === faceAxis) continue;
      const place = 0.5 * cells * (entries[start + axis] / largest + 1);
      const cell = Math.min(cells - 1, Math.floor(place));
      shares[k++] = place - cell;
      node = node * (cells + 1) + cell;
    }
    // An infinite bound makes the left side infinite or NaN, and the row is kept.
    return this.#interpolate(node) < -offset / largest;
  }

  /** Interpolates along one axis at a time, in the cell whose first corner is `node`. */
  #interpolate(node: number): number {
    const values = this.#values;
    const shares = this.#shares;
    for (let corner = 0; corner < values.length; corner++) {
      values[corner] = this.#bounds[node + this.#cornerSteps[corner]];
    }
    for (let k = 0, half = values.length >> 1; half > 0; k++, half >>= 1) {
      for (let i = 0; i < half; i++) values[i] = (1 - shares[k]) * values[i] + shares[k] * values[i + half];
    }
    return values[0];
  }
}

import { Cones, type Surface } from './cones';
import { Landmarks } from './landmarks';

/** What {@link ConeWalker.side} gives where floating point cannot tell. */
const IN_DOUBT = 0;
/** After this many steps a walk may be going round in circles, and picks its exits at random. */
const GREEDY_STEPS = 24;
/** A walk this long is among many narrow cones, which the grid cannot tell apart. It starts again from a landmark. */
const JUMP_STEP = 64;
/** On fewer facets, a walk from any of them is short. */
const FEWEST_FOR_LANDMARKS = 32;
/** The grid of starting facets spans this many axes at most. */
const GRID_AXES = 5;
/** The finest grid has at most this many cells. */
const MOST_CELLS = 2 ** 18;

/** Which of some equal parts of the range from -1 to 1 holds x, or is nearest to it. NaN gets the first. */
const partOf = (x: number, divisions: number): number =>
  x > -1 ? Math.trunc(Math.min(divisions - 1, ((x + 1) / 2) * divisions)) : 0;

/**
 * Finds the facet that a point lies over, as seen from the center of a hull of full rank, by stepping across the walls
 * of its {@link Cones}. It allocates nothing, and claims only what its error bounds prove.
 */
export class ConeWalker {
  readonly cones: Cones;
  /** The facet at which the last walk ended, and the weights of its corners for the point. */
  facet = 0;
  readonly weights: Float64Array;
  /** The sum of the weights, which is over 1 above the facet, and how far each weight may be off. */
  total = 0;
  error = 0;
  /** The last point's spoke. */
  readonly spoke: Float64Array;
  readonly #neighbors: Int32Array;
  readonly #vertexCount: number;
  /** For grids of 1, 2, 4… cells a side, the facet over the middle of each cell, or -1 until it is needed. */
  readonly #starts: Int32Array[] = [];
  readonly #middle: Float64Array;
  #landmarks: Landmarks | undefined;
  /** The state of a linear congruential generator. Each walk resets it, so that no answer depends on earlier ones. */
  #random = 1;

  /** `expected` is how many points will be asked about. Each cell of the grid costs a walk, and must repay it. */
  constructor(boundary: Surface, expected = Infinity) {
    const { dimension, neighbors, vertices } = boundary;
    const axes = Math.min(dimension, GRID_AXES);
    this.cones = new Cones(boundary);
    this.weights = new Float64Array(dimension);
    this.spoke = new Float64Array(dimension);
    this.#neighbors = neighbors;
    this.#vertexCount = vertices.length;
    this.#middle = new Float64Array(dimension);
    const mostCells = Math.min(MOST_CELLS, 1024 + 16 * neighbors.length, 1 + expected / 4);
    for (let cells = 1; cells <= mostCells; cells *= 2 ** axes) this.#starts.push(new Int32Array(cells).fill(-1));
    this.#starts[0][0] = 0;
  }

  /**
   * 1 if the point at `source[from]` is surely outside, -1 if surely inside, or else 0. The bounds hold for
   * points in the hull's bounding box. With `goesOn`, a walk does not end at the first facet that the point is above.
   */
  side(source: Float64Array, from: number, goesOn: boolean): number {
    if (!this.cones.isUsable) return IN_DOUBT;
    this.cones.spokeTo(source, from, this.spoke, 0);
    return this.#walk(this.spoke, this.#startAt(this.#starts.length - 1), true, !goesOn);
  }

  /** A facet from which the walk to a spoke is short, if the hull has landmarks. */
  landmarkFor(spoke: Float64Array): number | undefined {
    const facetCount = this.#neighbors.length / spoke.length;
    if (spoke.length > 3 || facetCount < FEWEST_FOR_LANDMARKS) return undefined;
    this.#landmarks ??= new Landmarks(facetCount, (facet) => this.cones.spokesOf(facet));
    return this.#landmarks.nearest(spoke);
  }

  /** The corner opposite a wall of the facet's cone that `spoke` lies beyond, -1 if none, or undefined if in doubt. */
  exitFrom(facet: number): number | undefined {
    if (!this.cones.isUsable) return undefined;
    this.facet = facet;
    const lightest = this.#weigh(this.spoke);
    const weight = this.weights[lightest];
    if (!(Math.abs(weight) > this.error)) return undefined;
    return weight < 0 ? lightest : -1;
  }

  /**
   * Steps from `start` toward the cone that holds the spoke, and returns the side that it proved on the way. The flags
   * let it end as soon as it has proved that side.
   */
  #walk(spoke: Float64Array, start: number, endsInside: boolean, endsOutside: boolean): number {
    const { weights } = this;
    const dimension = weights.length;
    const mostSteps = JUMP_STEP + this.#neighbors.length / dimension;
    let side = IN_DOUBT;
    let previous = -1;
    this.facet = start;
    this.#random = 1;
    for (let step = 0; ; step++) {
      const lightest = dimension === 3 ? this.#weighThree(spoke) : this.#weigh(spoke);
      const { total, error } = this;
      if (total - dimension * error > 1) side = 1;
      else if (endsInside && total + error < 1 && this.#isSurelyInside()) return -1;
      // A cone too flat to invert gives weights without a bound.
      const isFlat = !(error < Infinity);
      const hasArrived = !isFlat && weights[lightest] >= -error;
      if (hasArrived || (side > 0 && endsOutside) || step > mostSteps) return side;
      if (isFlat) this.#faceAwayFrom(previous);
      const exit = isFlat || step >= GREEDY_STEPS ? this.#randomExit() : lightest;
      previous = this.facet;
      this.facet = this.#neighbors[previous * dimension + exit];
      if (step === JUMP_STEP) this.facet = this.landmarkFor(spoke) ?? this.facet;
    }
  }

  /** The start for the current point on one grid. It is found from the coarser grids, and never from earlier points. */
  #startAt(level: number): number {
    const { spoke } = this;
    const axes = Math.min(spoke.length, GRID_AXES);
    const divisions = 1 << level;
    let cell = 0;
    for (let k = 0; k < axes; k++) cell = cell * divisions + partOf(spoke[k], divisions);
    const starts = this.#starts[level];
    if (starts[cell] < 0) {
      const coarser = this.#startAt(level - 1);
      for (let k = 0; k < axes; k++) this.#middle[k] = (2 * partOf(spoke[k], divisions) + 1) / divisions - 1;
      this.#walk(this.#middle, coarser, false, false);
      starts[cell] = this.facet;
    }
    return starts[cell];
  }

  /** Sets the weights for the current facet, and returns the position of the least. */
  #weigh(spoke: Float64Array): number {
    const { weights } = this;
    const { inverses } = this.cones;
    let at = this.cones.inverseOf(this.facet);
    let lightest = 0;
    let total = 0;
    let size = 1;
    for (let i = 0; i < weights.length; i++) {
      let weight = 0;
      for (let k = 0; k < spoke.length; k++) weight += inverses[at++] * spoke[k];
      weights[i] = weight;
      total += weight;
      size += Math.abs(weight);
      if (weight < weights[lightest]) lightest = i;
    }
    this.total = total;
    this.error = inverses[at] * size;
    return lightest;
  }

  /** The same without loops, which cost more than the arithmetic in 3-d. */
  #weighThree(spoke: Float64Array): number {
    const { weights } = this;
    const { inverses } = this.cones;
    const at = this.cones.inverseOf(this.facet);
    const x = spoke[0];
    const y = spoke[1];
    const z = spoke[2];
    const a = inverses[at] * x + inverses[at + 1] * y + inverses[at + 2] * z;
    const b = inverses[at + 3] * x + inverses[at + 4] * y + inverses[at + 5] * z;
    const c = inverses[at + 6] * x + inverses[at + 7] * y + inverses[at + 8] * z;
    weights[0] = a;
    weights[1] = b;
    weights[2] = c;
    this.total = a + b + c;
    this.error = inverses[at + 9] * (1 + Math.abs(a) + Math.abs(b) + Math.abs(c));
    if (a <= b) return a <= c ? 0 : 2;
    return b <= c ? 1 : 2;
  }

  /**
   * Whether the point is a mean of the center and the vertices with positive weights. The spokes of all vertices sum to
   * zero, so a negative weight on one can be written as a positive weight on each of the others.
   */
  #isSurelyInside(): boolean {
    const { weights, error } = this;
    let total = 0;
    for (let i = 0; i < weights.length; i++) {
      if (weights[i] + error > 0) total += weights[i] + error;
      if (!(weights[i] >= error)) total += this.#vertexCount * (error - weights[i]);
    }
    return total < 1;
  }

  /** Rounding can turn a flat cone inside out. The point lies beyond the wall that was just crossed, which tells. */
  #faceAwayFrom(previous: number): void {
    const { weights } = this;
    let entry = 0;
    while (entry < weights.length && this.#neighbors[this.facet * weights.length + entry] !== previous) entry++;
    if (entry === weights.length || !(weights[entry] < 0)) return;
    for (let i = 0; i < weights.length; i++) weights[i] = -weights[i];
  }

  /** A corner with a negative weight, looking from a random one on; that one if there is none. */
  #randomExit(): number {
    const { weights } = this;
    this.#random = (Math.imul(this.#random, 1103515245) + 12345) & 0x3fffffff;
    const first = (this.#random >> 14) % weights.length;
    for (let i = 0; i < weights.length; i++) {
      const exit = (first + i) % weights.length;
      if (weights[exit] < 0) return exit;
    }
    return first;
  }
}

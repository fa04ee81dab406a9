import {
  BOUND_SLACK,
  ERROR,
  exactDot,
  type IntegerRow,
  type MemoryBudget,
  PRECISE,
  signOf,
  UNDERFLOW,
} from '@hull/geom/internal';
import { type Gap, gapOf } from './gap';
import { Lists } from './lists';
import type { ConeSystem } from './system';
import { FINE, RayVectors } from './vectors';

/** How many integers of exact rays are kept. Beyond that the cache starts afresh, so that it takes little memory. */
const CACHED_INTEGERS = 2 ** 14;

/**
 * The extreme rays of a pointed cone, and the edges between them. A ray is defined by the rows that are tight on it. Its
 * vector is held in precise numbers, and is found in integers only when those leave a doubt.
 */
export class Rays {
  readonly system: ConeSystem;
  readonly width: number;
  /** For each ray, the ascending rows that are tight on it. Rows that the cone does not need may be missing. */
  readonly tight: Lists;
  readonly neighbors: Lists;
  readonly vectors: RayVectors;
  /** Every ray has a number below this. */
  end = 0;
  readonly #budget: MemoryBudget;
  readonly #vacant: number[] = [];
  readonly #integers = new Map<number, IntegerRow>();
  readonly #errors: Float64Array;
  #gap: Gap | undefined;

  constructor(system: ConeSystem, budget: MemoryBudget) {
    const { width } = system.pointed;
    this.system = system;
    this.width = width;
    this.tight = new Lists(budget, width - 1);
    this.neighbors = new Lists(budget, width - 1);
    this.vectors = new RayVectors(system, budget);
    this.#budget = budget;
    this.#errors = new Float64Array(width);
  }

  get count(): number {
    return this.end - this.#vacant.length;
  }

  get gap(): Gap {
    this.#gap ??= gapOf(this.system.pointed);
    return this.#gap;
  }

  /** Sets memory aside for this many rays, which spares growing to it. */
  expect(count: number): void {
    this.vectors.makeRoomFor(count, 1);
    this.tight.expect(count);
    this.neighbors.expect(count);
  }

  /** A ray with no rows, no neighbors and no vector yet. */
  create(): number {
    const ray = this.#vacant.pop() ?? this.end++;
    this.vectors.makeRoomFor(ray);
    this.tight.clear(ray);
    this.neighbors.clear(ray);
    return ray;
  }

  remove(ray: number): void {
    this.#vacant.push(ray);
    if (this.#integers.size > 0) this.#integers.delete(ray);
  }

  link(a: number, b: number): void {
    this.neighbors.push(a, b);
    this.neighbors.push(b, a);
  }

  areLinked(a: number, b: number): boolean {
    const { neighbors } = this;
    if (neighbors.length(a) > neighbors.length(b)) return this.areLinked(b, a);
    for (let at = neighbors.start(a), end = neighbors.end(a); at < end; at++)
      if (neighbors.items[at] === b) return true;
    return false;
  }

  /** The numbers of all rays, ascending. */
  list(): Int32Array {
    this.#budget.reserve(5 * this.end, 'the vertices of the region');
    const isVacant = new Uint8Array(this.end);
    for (const ray of this.#vacant) isVacant[ray] = 1;
    const rays = new Int32Array(this.count);
    for (let ray = 0, at = 0; ray < this.end; ray++) if (!isVacant[ray]) rays[at++] = ray;
    return rays;
  }

  /** The ascending rows that are tight on every one of some rays. */
  commonRows(rays: ArrayLike<number>): number[] {
    let common = Array.from(this.tight.view(rays[0]));
    for (let i = 1; i < rays.length && common.length > 0; i++) {
      common = common.filter((row) => this.tight.has(rays[i], row));
    }
    return common;
  }

  /** The exact sign of `row · ray`, which is positive if the row cuts the ray off. */
  side(ray: number, row: number): number {
    const { vectors } = this;
    if (vectors.multiply(ray, row)) return vectors.height > 0 ? 1 : -1;
    return this.tight.has(ray, row) ? 0 : this.#doubtfulSide(ray, row);
  }

  exact(ray: number): IntegerRow {
    let integers = this.#integers.get(ray);
    if (!integers) {
      if (this.#integers.size * this.width > CACHED_INTEGERS) this.#integers.clear();
      integers = this.system.exactPointedRay(this.vectors.independentOf(this.tight.view(ray)));
      this.#integers.set(ray, integers);
    }
    return integers;
  }

  /** The exact ray in the whole cone, at right angles to its lines. */
  whole(ray: number): IntegerRow {
    if (this.system.lines.length === 0) return this.exact(ray);
    return this.system.exactRay(this.vectors.independentOf(this.tight.view(ray)));
  }

  /** Finds a ray's vector from its rows, with errors within a share of its largest entry. */
  solve(ray: number, share: number = FINE): void {
    const { vectors } = this;
    if (!vectors.solve(ray, this.tight.view(ray)) || !vectors.isWithin(ray, share))
      vectors.setExact(ray, this.exact(ray));
  }

  /** Renews a ray's bounds unless they are within `share`, and says whether it did. Its neighbors must have vectors. */
  refine(ray: number, share: number = FINE): boolean {
    if (this.vectors.isWithin(ray, share)) return false;
    if (!this.#boundByNeighbors(ray) || !this.vectors.isWithin(ray, FINE)) this.solve(ray);
    return true;
  }

  #doubtfulSide(ray: number, row: number): number {
    const { vectors } = this;
    for (let attempt = 0; attempt < 2; attempt++) {
      if (vectors.multiplyPrecisely(ray, row)) return vectors.height > 0 ? 1 : -1;
      const { share, units } = this.gap;
      if (Math.abs(vectors.height) + vectors.heightError < share * vectors.sizeOf(ray) * units[row]) return 0;
      if (attempt > 0) break;
      if (this.#isOnCopyOf(ray, row)) return 0;
      if (!this.refine(ray)) break;
    }
    return signOf(exactDot(this.system.exactPointed(row), this.exact(ray)));
  }

  /** Whether a ray is tight on a row that repeats this one or is its opposite. */
  #isOnCopyOf(ray: number, row: number): boolean {
    const { tight, width } = this;
    const { entries } = this.system.pointed;
    for (let at = tight.start(ray), end = Math.min(tight.end(ray), at + 2 * width); at < end; at++) {
      const other = tight.items[at];
      for (let sign = -1; sign <= 1; sign += 2) {
        let k = 0;
        while (k < width && entries[row * width + k] === sign * entries[other * width + k]) k++;
        if (k === width) return true;
      }
    }
    return false;
  }

  /**
   * Running bounds grow with each cut, though the true errors hardly do. A simple ray W and its neighbors Ui, each of
   * which is on all of its rows but ai, are a basis. So its vector is a multiple of W plus Σ βi Ui, where βi is the
   * vector's residual on ai over ai · Ui. That bounds its errors afresh, with no elimination.
   */
  #boundByNeighbors(ray: number): boolean {
    const { tight, neighbors, vectors, width } = this;
    if (tight.length(ray) !== width - 1 || neighbors.length(ray) !== width - 1) return false;
    const { numbers } = vectors;
    const errors = this.#errors.fill(0);
    vectors.clearErrors(ray);
    for (let i = neighbors.start(ray); i < neighbors.end(ray); i++) {
      const neighbor = neighbors.items[i];
      const row = tight.firstNotIn(ray, neighbor);
      if (!vectors.multiply(neighbor, row) && !vectors.multiplyPrecisely(neighbor, row)) return false;
      const slack = Math.abs(vectors.height) - vectors.heightError;
      vectors.multiplyPrecisely(ray, row);
      const weight = (Math.abs(vectors.height) + vectors.heightError) / slack + UNDERFLOW;
      for (let k = 0, at = vectors.start(neighbor); k < width; k++, at += PRECISE) {
        errors[k] += weight * (Math.abs(numbers[at]) + numbers[at + ERROR]);
      }
    }
    for (let k = 0; k < width; k++)
      numbers[vectors.start(ray) + k * PRECISE + ERROR] = errors[k] * BOUND_SLACK + UNDERFLOW;
    return true;
  }
}

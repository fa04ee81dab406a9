// The double description method (Motzkin, Raiffa, Thompson and Thrall, 1953; Fukuda and Prodon, 1996) cuts a cone by
// one row at a time. It never triangulates, so a ray on very many rows costs no more than its list of them. Here it
// keeps the edges too, and each waiting row knows a ray that it cuts off, as a point in Quickhull knows a facet. A cut
// then touches only what it changes, and a redundant row is dropped early.

import type { JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { FacetEdges } from './facet-edges';
import { grown, NONE } from './lists';
import type { Rays } from './rays';
import { WaitingRows } from './waiting-rows';

/** Rays made between two reports of progress: some milliseconds of work. */
const REPORT_INTERVAL = 2 ** 13;

/** Bounds on a vector's errors, as shares of its largest entry: enough to show which way it points, and to cut it again. */
const USABLE = 2 ** -10;
const GOOD = 2 ** -40;

/** What is known of a ray during a cut. */
const UNSEEN = 0;
const CUT_OFF = 1;
const ON_PLANE = 2;
const INSIDE = 3;

class Cutter {
  /** The rays that the last row cut off. */
  readonly removed: number[] = [];
  /** The rays on the last row's plane, old and new. */
  readonly facet: number[] = [];
  readonly #inside: number[] = [];
  readonly #rays: Rays;
  readonly #edges: FacetEdges;
  readonly #budget: MemoryBudget;
  #states: Int32Array = new Int32Array(0);

  constructor(rays: Rays, budget: MemoryBudget) {
    this.#rays = rays;
    this.#edges = new FacetEdges(rays, budget);
    this.#budget = budget;
  }

  /** Cuts the cone by a row that cuts off the ray `seed`. The caller removes the rays in `removed`. */
  cut(row: number, seed: number): void {
    const { removed, facet } = this;
    const rays = this.#rays;
    this.#classify(row, seed);
    const isFlattened = removed.length + facet.length === rays.count;
    for (const ray of facet) {
      this.#unlinkRemoved(ray);
      rays.tight.insert(ray, row);
    }
    for (const ray of removed) this.#splitEdges(ray, row);
    if (isFlattened) this.#edges.flattenTo(facet);
    else this.#edges.link(facet, row, removed);
    for (const ray of facet) if (!rays.vectors.isWithin(ray, GOOD)) rays.refine(ray);
    for (const ray of removed) this.#states[ray] = UNSEEN;
    for (const ray of this.#inside) this.#states[ray] = UNSEEN;
    for (const ray of facet) if (ray < this.#states.length) this.#states[ray] = UNSEEN;
  }

  /** The rays that a row cuts off are connected, and each ray on its plane is next to one of them. */
  #classify(row: number, seed: number): void {
    const { removed, facet } = this;
    const rays = this.#rays;
    const { neighbors } = rays;
    if (this.#states.length < rays.end) this.#states = grown(this.#budget, this.#states, rays.end);
    const states = this.#states;
    removed.length = 0;
    facet.length = 0;
    this.#inside.length = 0;
    removed.push(seed);
    states[seed] = CUT_OFF;
    for (const ray of removed) {
      for (let at = neighbors.start(ray), end = neighbors.end(ray); at < end; at++) {
        const neighbor = neighbors.items[at];
        if (states[neighbor] !== UNSEEN) continue;
        const side = rays.side(neighbor, row);
        states[neighbor] = side > 0 ? CUT_OFF : side < 0 ? INSIDE : ON_PLANE;
        (side > 0 ? removed : side < 0 ? this.#inside : facet).push(neighbor);
      }
    }
  }

  #unlinkRemoved(ray: number): void {
    const { neighbors } = this.#rays;
    const { items } = neighbors;
    const start = neighbors.start(ray);
    let kept = start;
    for (let at = start, end = neighbors.end(ray); at < end; at++) {
      if (this.#states[items[at]] !== CUT_OFF) items[kept++] = items[at];
    }
    neighbors.truncate(ray, kept - start);
  }

  /** Makes a ray on each edge from one that is cut off to one that is inside. */
  #splitEdges(outer: number, row: number): void {
    const rays = this.#rays;
    const { neighbors } = rays;
    for (let at = neighbors.start(outer), end = neighbors.end(outer); at < end; at++) {
      const inner = neighbors.items[at];
      if (this.#states[inner] !== INSIDE) continue;
      const ray = rays.create();
      this.#inheritRows(ray, inner, outer);
      rays.tight.insert(ray, row);
      rays.vectors.interpolate(ray, inner, outer, row);
      if (!rays.vectors.isWithin(ray, USABLE)) rays.solve(ray, GOOD);
      neighbors.replace(inner, outer, ray);
      neighbors.push(ray, inner);
      this.facet.push(ray);
    }
  }

  #inheritRows(ray: number, a: number, b: number): void {
    const { tight } = this.#rays;
    const aEnd = tight.end(a);
    const bEnd = tight.end(b);
    for (let i = tight.start(a), j = tight.start(b); i < aEnd && j < bEnd; ) {
      const first = tight.items[i];
      const second = tight.items[j];
      if (first === second) tight.push(ray, first);
      if (first <= second) i++;
      if (second <= first) j++;
    }
  }
}

/** The cone of the basis alone: each ray is on all of its rows but one, and next to every other ray. */
function startWithBasis(rays: Rays): number[] {
  const basis = [...rays.system.basis].sort((a, b) => a - b);
  return basis.map((omitted) => {
    const ray = rays.create();
    for (const row of basis) if (row !== omitted) rays.tight.push(ray, row);
    rays.solve(ray, GOOD);
    for (let other = 0; other < ray; other++) rays.link(ray, other);
    return ray;
  });
}

/** Finds the extreme rays by cutting. */
export function raysByCutting(rays: Rays, budget: MemoryBudget, onProgress?: JobOptions['onProgress']): void {
  const waiting = new WaitingRows(rays, startWithBasis(rays), budget);
  const cutter = new Cutter(rays, budget);
  const total = rays.system.rows.count;
  let work = REPORT_INTERVAL;
  for (let row = waiting.next(); row !== NONE; row = waiting.next()) {
    if (work >= REPORT_INTERVAL) {
      onProgress?.({ done: total - waiting.count, total });
      work = 0;
    }
    cutter.cut(row, waiting.rayOf(row));
    waiting.reassign(row, cutter.removed, cutter.facet);
    for (const ray of cutter.removed) rays.remove(ray);
    work += cutter.facet.length;
  }
  onProgress?.({ done: total, total });
}

import type { Scaled } from '../engine/scaled';
import { simplexOf } from '../quickhull/span';
import type { Task } from '../task';
import { cornersOf, facetsIn, outsideOf } from './facets';

/** Tells `onStart` and `onStep` of a run, in the caller's indexes. The points must be neither culled nor sorted. */
export class StepReporter {
  readonly #run: Scaled;
  readonly #task: Task;
  #partitioned = 0;
  #discarded = 0;

  constructor(run: Scaled, task: Task) {
    this.#run = run;
    this.#task = task;
  }

  /** The first simplex stands. */
  started(): void {
    const run = this.#run;
    const first = facetsIn(run, run.kernel.coneFacets());
    this.#task.options.onStart?.({
      simplex: this.#labeled(simplexOf(run)),
      facets: first.map((facet) => this.#labeled(cornersOf(run, facet))),
      outside: first.map((facet) => this.#labeled(outsideOf(run, facet))),
    });
    this.#takeCounts();
  }

  /** A point has been added, and its visible facets can still be read. */
  added(apex: number): void {
    const { onStep } = this.#task.options;
    if (!onStep) return;
    const run = this.#run;
    const { kernel } = run;
    const [point] = this.#labeled([apex]);
    const created = facetsIn(run, kernel.coneFacets());
    const cone = created.map((facet) => this.#labeled(cornersOf(run, facet)));
    const visible = facetsIn(run, kernel.visibleFacets()).map((facet) => this.#labeled(cornersOf(run, facet)));
    onStep({
      point,
      visible,
      horizon: cone.map((corners) => corners.filter((corner) => corner !== point)),
      cone,
      outside: created.map((facet) => this.#labeled(outsideOf(run, facet))),
      ...this.#takeCounts(),
      remaining: kernel.remainingCount(),
      facetCount: kernel.liveFacetCount() - visible.length,
    });
  }

  #labeled(points: number[]): number[] {
    const { labels } = this.#task;
    return labels ? points.map((point) => labels[point]) : points;
  }

  /** The counts since the last call. */
  #takeCounts(): { partitioned: number; discarded: number } {
    const { kernel } = this.#run;
    const partitioned = kernel.partitionedCount() - this.#partitioned;
    const discarded = kernel.discardedCount() - this.#discarded;
    this.#partitioned += partitioned;
    this.#discarded += discarded;
    return { partitioned, discarded };
  }
}

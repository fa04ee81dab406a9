import type { Cone } from '../quickhull/cone';
import { type FacetStore, NONE } from '../quickhull/facet-store';
import { IntList } from '../quickhull/int-list';
import { OutsideSets, PURPOSE } from '../quickhull/outside-sets';
import type { VertexLog } from '../quickhull/vertex-log';
import type { Ruler } from './ruler';

/** The paper's second partition rule: a point goes to the new facet that it is furthest above. */
export class FurthestPartition extends OutsideSets {
  private readonly ruler: Ruler;
  /** The points bound for each target form a list: its first position in `pending`, and then the next of each. */
  private readonly firsts: IntList;
  private readonly nexts: Int32Array;
  private readonly bestHeights: Float64Array;

  constructor(facets: FacetStore, log: VertexLog, ruler: Ruler) {
    super(facets, log);
    this.ruler = ruler;
    this.firsts = new IntList(facets.budget);
    this.nexts = facets.budget.borrow(PURPOSE, Int32Array, facets.points.count);
    this.bestHeights = facets.budget.borrow(PURPOSE, Float64Array, facets.points.count);
  }

  protected override assign(targets: IntList): void {
    if (this.waiting === 0) return;
    const { pending, above, heights, nexts, bestHeights } = this;
    const facets = targets.toArray();
    const slopes = facets.map((facet) => this.ruler.slope(facet) || 1);
    const firsts = this.firsts.reserve(facets.length).fill(NONE, 0, facets.length);
    for (let i = this.waiting - 1; i >= 0; i--) {
      const target = this.#furthestTarget(facets, slopes, i);
      if (target === NONE) continue;
      nexts[i] = firsts[target];
      firsts[target] = i;
    }
    facets.forEach((facet, target) => {
      let count = 0;
      for (let i = firsts[target]; i !== NONE; i = nexts[i], count++) {
        above[count] = pending[i];
        heights[count] = bestHeights[i];
      }
      this.fill(facet, count);
    });
  }

  #furthestTarget(facets: readonly number[], slopes: readonly number[], position: number): number {
    const point = this.pending[position];
    let best = NONE;
    for (let target = 0, furthest = -1; target < facets.length; target++) {
      const height = this.facets.height(facets[target], point);
      if (height === 0 && this.log.noteIfTwin(facets[target], point)) return NONE;
      if (height <= 0 || height / slopes[target] <= furthest) continue;
      best = target;
      furthest = height / slopes[target];
      this.bestHeights[position] = height;
    }
    return best;
  }
}

/** The paper's third rule: the facets beyond the horizon give up their points too, and compete for all of them. */
export class HorizonPartition extends FurthestPartition {
  private readonly targets = new IntList(this.facets.budget);

  override repartition(cone: Cone, apex: number): void {
    const beyond = new Set(cone.created.toArray().map((_, ridge) => cone.beyond(ridge)));
    for (const facet of [...cone.visible.toArray(), ...beyond]) this.empty(facet, apex);
    this.targets.length = 0;
    for (const facet of [...cone.created.toArray(), ...beyond]) this.targets.push(facet);
    this.partition(this.targets);
  }
}

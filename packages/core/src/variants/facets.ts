// Reads the facets of a run, between its steps. A facet is a number that only the kernel can interpret.
import { type Kernel, NO_FACET } from '../engine/engine';
import type { Scaled } from '../engine/scaled';

/** A copy of one of the kernel's lists of facets. */
export function facetsIn({ engine, kernel }: Scaled, list: ReturnType<Kernel['coneFacets']>): number[] {
  const count = kernel.itemCount(list);
  return count === 0 ? [] : Array.from(engine.words(kernel.itemsOf(list), count));
}

export function cornersOf({ kernel, dimension }: Scaled, facet: number): number[] {
  return Array.from({ length: dimension }, (_, slot) => kernel.cornerAt(facet, slot));
}

export function neighborsOf({ kernel, dimension }: Scaled, facet: number): number[] {
  return Array.from({ length: dimension }, (_, slot) => kernel.neighborAt(facet, slot));
}

/** A facet's outside set, its furthest point first. */
export function outsideOf({ kernel }: Scaled, facet: number): number[] {
  return Array.from({ length: kernel.outsideCount(facet) }, (_, position) => kernel.outsideAt(facet, position));
}

/** Every facet that a point is above. The kernel must have tracked the points' owners. */
export function facetsBelow(run: Scaled, point: number): number[] {
  const { kernel } = run;
  const owner = kernel.ownerOf(point);
  if (owner === NO_FACET) return [];
  kernel.findVisible(owner, point);
  return facetsIn(run, kernel.visibleFacets());
}
